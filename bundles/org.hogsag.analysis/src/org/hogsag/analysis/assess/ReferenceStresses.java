package org.hogsag.analysis.assess;

import java.util.Arrays;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.hogsag.buckling.Stresses;

/**
 * The stresses that stand for a panel, from those at its elements' centres: UR S35 App 1. The fits
 * are linear in the stresses, so their weights are found once for all cases.
 */
final class ReferenceStresses {
  /** A compression below this is round-off, and has no edge stress ratio. */
  private static final double NO_STRESS_MPA = 1e-6;

  /** The plate takes the peak of the stress along it; the stiffeners take its mean. */
  record Pair(Stresses plate, Stresses stiffener) {}

  private final double[] shares;
  private final double breadth;

  /** For each power of x / a, the weight of each element. They are empty if it is irregular. */
  private final double[][] parabola;

  private final double[][] line;

  /**
   * @param along where each centre lies, as a share of the length
   * @param breadth b / a
   */
  ReferenceStresses(double[] along, double[] areasM2, double breadth, boolean regular) {
    this.breadth = breadth;
    double areaM2 = Arrays.stream(areasM2).sum();
    shares = Arrays.stream(areasM2).map(part -> part / areaM2).toArray();
    parabola = regular ? fit(along, 3) : new double[0][];
    line = regular ? fit(along, 2) : new double[0][];
  }

  double mean(double[] values) {
    return dot(shares, values);
  }

  /** Compression is positive. */
  Pair of(double[] xMPa, double[] yMPa, double[] shearMPa) {
    if (parabola.length == 0) {
      Stresses mean = Stresses.of(mean(xMPa), mean(yMPa), mean(shearMPa));
      return new Pair(mean, mean);
    }
    double f = dot(parabola[0], xMPa);
    double d = dot(parabola[1], xMPa);
    double c = dot(parabola[2], xMPa);
    double b = breadth;
    double peak =
        Math.max(c * b * b / 3 + d * b / 2 + f, c * (1 - b + b * b / 3) + d * (1 - b / 2) + f);
    double vertex = -d / (2 * c);
    if (vertex >= b / 2 && vertex <= 1 - b / 2) {
      peak = Math.max(peak, c * b * b / 12 - d * d / (4 * c) + f);
    }
    double start = dot(line[0], yMPa);
    double end = start + dot(line[1], yMPa);
    double across = Math.max(start, end);
    double psi = across > NO_STRESS_MPA ? Math.min(start, end) / across : 1;
    double shear = mean(shearMPa);
    return new Pair(
        new Stresses(peak, across, shear, 1, psi), new Stresses(mean(xMPa), across, shear, 1, psi));
  }

  /** Least squares, weighted by area. */
  private double[][] fit(double[] along, int terms) {
    RealMatrix powers = MatrixUtils.createRealMatrix(along.length, terms);
    RealMatrix weighted = MatrixUtils.createRealMatrix(terms, along.length);
    for (int i = 0; i < along.length; i++) {
      for (int k = 0; k < terms; k++) {
        powers.setEntry(i, k, Math.pow(along[i], k));
        weighted.setEntry(k, i, shares[i] * Math.pow(along[i], k));
      }
    }
    return new QRDecomposition(weighted.multiply(powers)).getSolver().solve(weighted).getData();
  }

  private static double dot(double[] weights, double[] values) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += weights[i] * values[i];
    }
    return sum;
  }
}
