package org.hogsag.rulesets.csrh;

import static org.hogsag.rules.Distribution.through;

/**
 * How the wave pressure of Ch 4 Sec 5 varies over the hull: k_a, k_p, f_yz and f_nl.
 *
 * @param f f_T
 * @param u x / L, from 0 to 1
 * @param b 2 |y| over the breadth at the waterline, at most 1
 * @param w z / T_LC, at most 1
 * @param weather whether the point is on the weather side
 */
record PressureShape(double f, double u, double b, double w, boolean weather) {
  /** f_nl. */
  double nonlinearity(Sea sea, boolean exchange) {
    return switch (sea) {
      case HSM, HSA -> exchange ? along(0.85, 0.95, 0.8) : along(0.7, 0.9, 0.6);
      case FSM -> exchange ? 0.95 : 0.9;
      case BSR -> 1;
      case BSP -> along(0.6, 0.8, 0.6);
      case OST -> exchange ? 0.9 : 0.8;
      case OSA -> exchange ? along(0.75, 0.9, 0.8) : along(0.5, 0.8, 0.6);
    };
  }

  double headSeaMoment(double blockCoefficient) {
    return headSea(blockCoefficient)
        * through(
                0,
                -0.25 * f * (1 + b),
                0.3 - 0.1 * f,
                -1,
                0.35 - 0.1 * f,
                1,
                0.8 - 0.2 * f,
                1,
                0.9 - 0.2 * f,
                -1)
            .at(u);
  }

  double headSeaAcceleration(double blockCoefficient) {
    return headSea(blockCoefficient)
        * through(
                0,
                1.5 - f - 0.5 * b,
                0.3 - 0.1 * f,
                -1,
                0.5 - 0.2 * f,
                1,
                0.8 - 0.2 * f,
                1,
                0.9 - 0.2 * f,
                -1)
            .at(u);
  }

  double followingSea() {
    double amplitude = 1 + (1 - b) * ((3.75 - 2 * f) * aft() + 20 * Math.max(0, u - 0.9));
    double ends = -0.75 - 0.25 * b;
    return amplitude
        * through(0, ends, 0.35 - 0.1 * f, -1, 0.5 - 0.2 * f, 1, 0.75, 1, 0.8, -1, 1, ends).at(u)
        * (w + b + 1);
  }

  /** For 2 |y| / B. */
  double beamSea(double across) {
    return weather ? 2 * w + 2.5 * across + 0.5 : 2 * w / 3 + 0.5 * across + 0.5;
  }

  double obliqueTorque() {
    if (weather) {
      return (1 + 3.5 * (1 - b) * aft())
          * (5 * w + 3.5 * b + 1.5)
          * through(
                  0.2,
                  1,
                  0.4,
                  -1,
                  0.5,
                  -1,
                  0.7,
                  -0.1 + (1.6 * f - 1.5) * b,
                  0.9,
                  0.8 + 0.2 * b,
                  1,
                  -1 + b)
              .at(u);
    }
    double amplitude =
        1 + (3.5 - (4 * f - 0.5) * b) * aft() + 4 * (1 - f) * Math.max(0, 5 * u - 4) * b;
    double middle = -1 + (1.75 - 0.5 * f) * b;
    return amplitude
        * (1.5 * w + 1.5)
        * through(
                0,
                1,
                0.2,
                1 + (0.75 - 1.5 * f) * b,
                0.4,
                middle,
                0.5,
                middle,
                0.7,
                -0.1 + (0.25 - 0.3 * f) * b,
                0.9,
                0.8 - (0.9 * f + 0.85) * b,
                1,
                -1 + (0.5 - 0.5 * f) * b)
            .at(u);
  }

  double obliqueAcceleration() {
    double fore = Math.max(0, u - 0.8) * (22 - 15 * f + 3 * (22 * (u - 0.8) - 0.25 * (2 - f)));
    if (weather) {
      return (1 + (1 - b) * (3 * (2 - f) * aft() + fore))
          * (5.5 * w + 5.3 * b + 2.2)
          * through(
                  0,
                  0.75 - 0.5 * b,
                  0.2,
                  f - 0.25 + (1.25 - f) * b,
                  0.4,
                  1,
                  0.5,
                  1.25 - 0.5 * f + (0.5 * f - 0.25) * b,
                  0.6,
                  1.5 - f + (f - 1.07) * b,
                  0.85,
                  0.5 * f - 1.25 + (0.25 - 0.5 * f) * b)
              .at(u);
    }
    double amplitude;
    if (u <= 0.2) {
      amplitude = 1 + 3 * (2 - f) * aft() + (28 * u - 5 + 3 * f * aft()) * b;
    } else {
      amplitude = 1 + (u <= 0.5 ? 1 - 2 * u : 1.5 * (2 * u - 1)) * b + fore * (1 - b);
    }
    return amplitude
        * (0.9 * w + 0.4 * b + 2.2)
        * through(
                0,
                0.75,
                0.2,
                f - 0.25 + (0.35 * f - 0.47) * b,
                0.4,
                1 + (2.7 * f - 3.2) * b,
                0.5,
                1.25 - 0.5 * f + (2.7 * f - 3.2) * b,
                0.6,
                1.5 - f + (2.68 * f - 3.19) * b,
                0.85,
                0.5 * f - 1.25 + (0.2 - 0.1 * f) * b)
            .at(u);
  }

  /** All of HSM and HSA but k_p. */
  private double headSea(double blockCoefficient) {
    double amplitude = 1;
    if (u < 0.15) {
      amplitude =
          (0.5 + f) * (3 - 2 * Math.sqrt(b) - 20.0 / 9 * u * (7 - 6 * Math.sqrt(b)))
              + 2.0 / 3 * (1 - f);
    } else if (u > 0.7) {
      amplitude +=
          (u - 0.7)
              * (40 * f / 3
                  - 5
                  + 2 * (1 - b) * (18 / blockCoefficient * f * (u - 0.7) - 0.25 * (2 - f)));
    }
    return (1.21 - 0.66 * f) * amplitude * (w + b + 1);
  }

  /** Falls from 1 at the aft end to 0 at 0.2 L. */
  private double aft() {
    return Math.max(0, 1 - 5 * u);
  }

  private double along(double aftEnd, double middle, double foreEnd) {
    return through(0, aftEnd, 0.3, middle, 0.7, middle, 1, foreEnd).at(u);
  }
}
