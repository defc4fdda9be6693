package org.hogsag.smith;

import java.util.List;

/** Elasto-plastic both ways, CSR-BC Ch 5 App 1 [2.2.3]. */
final class HardCornerCurve extends SingleYieldCurve {
  HardCornerCurve(double yieldMPa, double modulusMPa) {
    super(yieldMPa, modulusMPa);
  }

  @Override
  public List<FailureMode> modes() {
    return List.of(FailureMode.ELASTO_PLASTIC);
  }

  @Override
  double criticalMPa(FailureMode mode, double relative) {
    return yieldMPa();
  }

  @Override
  double lowestMPa(double relative) {
    return yieldMPa();
  }
}
