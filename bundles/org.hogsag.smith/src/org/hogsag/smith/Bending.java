package org.hogsag.smith;

/**
 * The direction of a run, as axes about the elastic centroid: u points to the side that the moment
 * compresses, v across. The shortening is then {@code axial + curvature * u + lateral * v}, with
 * the curvature always positive.
 *
 * @param cos the vertical share of the moment
 * @param sin the horizontal share of the moment
 */
record Bending(Direction direction, double cos, double sin, boolean free) {
  static Bending fixedAxis(Direction direction) {
    return new Bending(direction, direction.sign(), 0, false);
  }

  static Bending freeAxis(Direction direction, double heelDeg) {
    double heel = Math.toRadians(heelDeg % 360);
    return new Bending(
        direction, direction.sign() * Math.cos(heel), -direction.sign() * Math.sin(heel), true);
  }

  double u(double y, double z) {
    return y * sin - z * cos;
  }

  double v(double y, double z) {
    return y * cos + z * sin;
  }

  /** A state in ship axes. */
  CurvePoint point(State state, SmithSection section) {
    double vertical = state.curvature() * cos - state.lateral() * sin;
    double horizontal = state.curvature() * sin + state.lateral() * cos;
    double y = section.centroidYM();
    double z = section.centroidZM();
    double shift = state.axial() / (vertical * vertical + horizontal * horizontal);
    double angle = horizontal == 0 ? 0 : Math.toDegrees(Math.atan(horizontal / vertical));
    return new CurvePoint(
        direction.sign() * state.curvature(),
        direction.sign() * state.moment(),
        state.moment() * cos - state.lateralMoment() * sin,
        state.moment() * sin + state.lateralMoment() * cos,
        new NeutralAxis(y - shift * horizontal, z + shift * vertical, angle),
        -state.force(),
        new StrainPlane(-state.axial() - vertical * z + horizontal * y, vertical, horizontal));
  }
}
