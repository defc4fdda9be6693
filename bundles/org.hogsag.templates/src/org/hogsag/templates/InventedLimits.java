package org.hogsag.templates;

import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.Sense;

/** Still-water limits for a ship without holds, whose loading is not known. */
final class InventedLimits {

  /** For each station: x over L, then the shares of the midship moment and shear force. */
  private static final double[][] STATIONS = {
    {0, 0.2, 0.3},
    {0.1, 0.5, 0.9},
    {0.15, 0.65, 1},
    {0.3, 1, 1},
    {0.7, 1, 1},
    {0.9, 0.5, 1},
    {1, 0.2, 0.3}
  };

  private InventedLimits() {}

  static StillWaterLimits of(
      Dimensions size, LimitCondition condition, double momentShare, double shearShare) {
    StillWaterLimits limits = ShipFactory.eINSTANCE.createStillWaterLimits();
    limits.setCondition(condition);
    limits.setInvented(true);
    for (double[] shares : STATIONS) {
      LimitStation station = ShipFactory.eINSTANCE.createLimitStation();
      station.setXM(Sketch.round(shares[0] * size.lengthM(), 0.001));
      double share = momentShare * shares[1];
      station.setHoggingKNm(roundedUp(share * stillWaterKNm(size, Sense.HOGGING)));
      station.setSaggingKNm(-roundedUp(0.92 * share * stillWaterKNm(size, Sense.SAGGING)));
      station.setPositiveShearKN(roundedUp(shearShare * shares[2] * stillWaterKN(size)));
      station.setNegativeShearKN(-station.getPositiveShearKN());
      limits.getStations().add(station);
    }
    return limits;
  }

  /** To three digits. */
  private static double roundedUp(double value) {
    double step = Math.pow(10, Math.floor(Math.log10(value)) - 2);
    return Math.ceil(value / step) * step;
  }

  private static double stillWaterKNm(Dimensions size, Sense sense) {
    return rules()
        .stillWater()
        .orElseThrow()
        .seagoing(main(size), size.lengthM() / 2, sense)
        .magnitude();
  }

  private static double stillWaterKN(Dimensions size) {
    return 4.5 * stillWaterKNm(size, Sense.HOGGING) / size.lengthM();
  }

  /** Its still-water moments are meant for early design. */
  private static RuleSet rules() {
    return RuleSets.byId("CSR-BC");
  }

  private static MainDimensions main(Dimensions size) {
    return new MainDimensions(
        size.lengthM(), size.breadthM(), size.depthM(), size.blockCoefficient());
  }
}
