package org.hogsag.rules;

import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/** A factor along the ship: linear between values of x/L, and constant beyond the last. */
public final class Distribution {
  private final PolynomialSplineFunction line;
  private final double first;
  private final double last;

  public Distribution(double[] positions, double[] values) {
    line = new LinearInterpolator().interpolate(positions, values);
    first = positions[0];
    last = positions[positions.length - 1];
  }

  public double at(double position) {
    return line.value(Math.max(first, Math.min(last, position)));
  }
}
