package org.hogsag.smith;

/** A curve with one yield strain: the edge function Phi times a critical stress. */
abstract sealed class SingleYieldCurve extends ElementCurve
    permits HardCornerCurve, StiffenerCurve, PlateCurve {
  SingleYieldCurve(double yieldMPa, double modulusMPa) {
    super(yieldMPa, modulusMPa);
  }

  @Override
  public final double compressionMPa(double shortening) {
    double relative = shortening / yieldStrain();
    return relative <= 0 ? elastoPlastic(relative) : edge(relative) * lowestMPa(relative);
  }

  @Override
  public final double compressionMPa(FailureMode mode, double shortening) {
    if (!modes().contains(mode)) {
      throw new IllegalArgumentException(
          mode + " does not apply to an element that has " + modes());
    }
    double relative = shortening / yieldStrain();
    return relative <= 0 || mode == FailureMode.ELASTO_PLASTIC
        ? elastoPlastic(relative)
        : edge(relative) * criticalMPa(mode, relative);
  }

  /** A buckling curve without Phi, at a positive relative strain. */
  abstract double criticalMPa(FailureMode mode, double relative);

  /** The lowest of ReHA and every {@link #criticalMPa}. */
  abstract double lowestMPa(double relative);

  private double elastoPlastic(double relative) {
    return edge(relative) * yieldMPa();
  }

  /** Phi. */
  private static double edge(double relative) {
    if (relative > 1) {
      return 1;
    }
    return relative < -1 ? -1 : relative;
  }
}
