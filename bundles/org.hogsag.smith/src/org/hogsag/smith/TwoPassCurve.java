package org.hogsag.smith;

import java.util.List;

/**
 * KC 519, answer 1: the plating and the stiffener each follow the curve of an element made all of
 * their own steel.
 */
final class TwoPassCurve extends ElementCurve {
  private final ElementCurve plating;
  private final ElementCurve stiffener;
  private final double plateShare;

  TwoPassCurve(CurveInput.StiffenerElement element, SmithSettings settings) {
    super(StiffenerCurve.equivalentYield(element), settings.youngsModulusMPa());
    plating = StiffenerCurve.allOf(element.plating().yieldMPa(), element, settings);
    stiffener = StiffenerCurve.allOf(element.stiffener().yieldMPa(), element, settings);
    plateShare =
        element.plating().areaMm2() / (element.plating().areaMm2() + element.stiffener().areaMm2());
  }

  @Override
  public List<FailureMode> modes() {
    return plating.modes();
  }

  @Override
  public double compressionMPa(double shortening) {
    return mean(plating.compressionMPa(shortening), stiffener.compressionMPa(shortening));
  }

  @Override
  public double compressionMPa(FailureMode mode, double shortening) {
    return mean(
        plating.compressionMPa(mode, shortening), stiffener.compressionMPa(mode, shortening));
  }

  @Override
  double fullYieldStrain() {
    return Math.max(plating.yieldStrain(), stiffener.yieldStrain());
  }

  @Override
  List<Share> shares() {
    return List.of(new Share(plating, plateShare), new Share(stiffener, 1 - plateShare));
  }

  private double mean(double plateStress, double barStress) {
    return plateShare * plateStress + (1 - plateShare) * barStress;
  }
}
