package org.hogsag.smith;

import java.util.List;
import org.apache.commons.math3.analysis.interpolation.LinearInterpolator;
import org.apache.commons.math3.analysis.polynomials.PolynomialSplineFunction;

/**
 * Straight lines through given points in compression, and elasto-plastic in tension. Past the last
 * point the stress goes on falling as the same power of the strain, and never rises.
 */
final class ComputedCurve extends ElementCurve {

  private final PolynomialSplineFunction shares;
  private final double lastStrain;
  private final double lastShare;
  private final double power;

  ComputedCurve(CurveInput.Computed input, double modulusMPa) {
    super(input.yieldMPa(), modulusMPa);
    double[] strains = input.strains().stream().mapToDouble(Double::doubleValue).toArray();
    double[] stresses = input.stresses().stream().mapToDouble(Double::doubleValue).toArray();
    shares = new LinearInterpolator().interpolate(strains, stresses);
    int last = strains.length - 1;
    lastStrain = strains[last];
    lastShare = stresses[last];
    power =
        lastShare > 0 && lastShare < stresses[last - 1]
            ? Math.log(lastShare / stresses[last - 1]) / Math.log(lastStrain / strains[last - 1])
            : 0;
  }

  /** FE does not tell the rule's modes apart. */
  @Override
  public List<FailureMode> modes() {
    return List.of(FailureMode.ELASTO_PLASTIC);
  }

  @Override
  public double compressionMPa(double shortening) {
    double relative = shortening / yieldStrain();
    if (relative <= 0) {
      return yieldMPa() * Math.max(-1, relative);
    }
    return yieldMPa()
        * (relative <= lastStrain
            ? shares.value(relative)
            : lastShare * Math.pow(relative / lastStrain, power));
  }

  @Override
  public double compressionMPa(FailureMode mode, double shortening) {
    return compressionMPa(shortening);
  }
}
