package org.hogsag.smith;

/**
 * The section's forces and tangent stiffness for a plane of shortening, during one run.
 *
 * <p>Each fibre lies on one straight segment of its table, so the forces are linear in the plane,
 * with nine sums as coefficients. A new plane costs two comparisons a fibre, and only a fibre that
 * changes segment touches the sums.
 */
final class Response {
  private final Fibres fibres;
  private final boolean free;
  private final int[] segment;
  private final double[] low;
  private final double[] high;
  private final double[] intercept;
  private final double[] slope;

  private double force0;
  private double moment0;
  private double lateral0;
  private double k;
  private double ku;
  private double kv;
  private double kuu;
  private double kuv;
  private double kvv;

  Response(Fibres fibres, boolean free) {
    this.fibres = fibres;
    this.free = free;
    int count = fibres.count();
    segment = new int[count];
    low = new double[count];
    high = new double[count];
    intercept = new double[count];
    slope = new double[count];
    for (int i = 0; i < count; i++) {
      moveTo(i, CurveTable.ELASTIC_TENSION);
    }
  }

  /**
   * The forces, from the tables or, if {@code exact}, from the formulas. The stiffness is always
   * the tables'.
   */
  State at(double curvature, double axial, double lateral, boolean exact) {
    if (free) {
      followFree(curvature, axial, lateral);
    } else {
      followFixed(curvature, axial);
    }
    if (exact) {
      return summed(curvature, axial, lateral);
    }
    return new State(
        curvature,
        axial,
        lateral,
        force0 + k * axial + ku * curvature + kv * lateral,
        moment0 + ku * axial + kuu * curvature + kuv * lateral,
        lateral0 + kv * axial + kuv * curvature + kvv * lateral,
        false);
  }

  /** Force by axial shortening, at the last plane. */
  double axialStiffness() {
    return k;
  }

  /** Force by lateral curvature, and lateral moment by axial shortening. */
  double coupling() {
    return kv;
  }

  /** Lateral moment by lateral curvature. */
  double lateralStiffness() {
    return kvv;
  }

  private void followFixed(double curvature, double axial) {
    double[] u = fibres.u;
    for (int i = 0; i < u.length; i++) {
      double shortening = axial + curvature * u[i];
      if (shortening > high[i] || shortening < low[i]) {
        moveTo(i, fibres.table[i].segment(shortening, segment[i]));
      }
    }
  }

  private void followFree(double curvature, double axial, double lateral) {
    double[] u = fibres.u;
    double[] v = fibres.v;
    for (int i = 0; i < u.length; i++) {
      double shortening = axial + curvature * u[i] + lateral * v[i];
      if (shortening > high[i] || shortening < low[i]) {
        moveTo(i, fibres.table[i].segment(shortening, segment[i]));
      }
    }
  }

  private void moveTo(int i, int next) {
    CurveTable table = fibres.table[i];
    segment[i] = next;
    low[i] = table.strain(next);
    high[i] = table.strain(next + 1);
    double newSlope = (table.stress(next + 1) - table.stress(next)) / (high[i] - low[i]);
    double newIntercept = table.stress(next) - newSlope * low[i];
    double force = fibres.area[i] * (newIntercept - intercept[i]);
    double stiffness = fibres.area[i] * (newSlope - slope[i]);
    intercept[i] = newIntercept;
    slope[i] = newSlope;
    double u = fibres.u[i];
    double v = fibres.v[i];
    force0 += force;
    moment0 += force * u;
    lateral0 += force * v;
    k += stiffness;
    ku += stiffness * u;
    kv += stiffness * v;
    kuu += stiffness * u * u;
    kuv += stiffness * u * v;
    kvv += stiffness * v * v;
  }

  private State summed(double curvature, double axial, double lateral) {
    double force = 0;
    double moment = 0;
    double lateralMoment = 0;
    for (int i = 0; i < fibres.count(); i++) {
      double shortening = axial + curvature * fibres.u[i] + lateral * fibres.v[i];
      double load = fibres.area[i] * fibres.table[i].curve().compressionMPa(shortening);
      force += load;
      moment += load * fibres.u[i];
      lateralMoment += load * fibres.v[i];
    }
    return new State(curvature, axial, lateral, force, moment, lateralMoment, true);
  }
}
