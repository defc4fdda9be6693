package org.hogsag.templates;

import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.Sense;

/**
 * Hull girder loads of the size that such ships have, as magnitudes. The wave loads only size the
 * template; a check takes its own from the rule set.
 */
record DraftLoads(Dimensions size, double shearKN) {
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

  /** A shear force for ships that are loaded evenly. */
  static DraftLoads even(Dimensions size) {
    return new DraftLoads(size, 4.5 * new DraftLoads(size, 0).hoggingKNm() / size.lengthM());
  }

  double hoggingKNm() {
    return stillWaterKNm(Sense.HOGGING);
  }

  double saggingKNm() {
    return 0.92 * stillWaterKNm(Sense.SAGGING);
  }

  /** Still water and waves together. */
  double totalKNm() {
    return hoggingKNm() + rules().waves().moment(ship(), midshipsM(), Sense.HOGGING).magnitude();
  }

  double totalShearKN() {
    // The wave shear force is greatest in the fore body.
    return shearKN
        + rules().waves().shear(ship(), 0.75 * size.lengthM(), Sense.POSITIVE).magnitude();
  }

  double leastInertiaM4() {
    return 1.074 * rules().yieldRule().minimumInertia(ship()).magnitude();
  }

  StillWaterLimits limits(LimitCondition condition, double momentShare, double shearShare) {
    StillWaterLimits limits = ShipFactory.eINSTANCE.createStillWaterLimits();
    limits.setCondition(condition);
    limits.setInvented(true);
    for (double[] shares : STATIONS) {
      LimitStation station = ShipFactory.eINSTANCE.createLimitStation();
      station.setXM(Sketch.round(shares[0] * size.lengthM(), 0.001));
      station.setSaggingKNm(-roundedUp(momentShare * shares[1] * saggingKNm()));
      if (condition != LimitCondition.HOMOGENEOUS_FULL_LOAD) {
        station.setHoggingKNm(roundedUp(momentShare * shares[1] * hoggingKNm()));
        station.setPositiveShearKN(roundedUp(shearShare * shares[2] * shearKN));
        station.setNegativeShearKN(-station.getPositiveShearKN());
      }
      limits.getStations().add(station);
    }
    return limits;
  }

  /** To three digits. */
  private static double roundedUp(double value) {
    double step = Math.pow(10, Math.floor(Math.log10(value)) - 2);
    return Math.ceil(value / step) * step;
  }

  private double stillWaterKNm(Sense sense) {
    return rules().stillWater().orElseThrow().seagoing(ship(), midshipsM(), sense).magnitude();
  }

  /** Its still-water moments are meant for early design. */
  private static RuleSet rules() {
    return RuleSets.byId("CSR-BC");
  }

  private MainDimensions ship() {
    return new MainDimensions(
        size.lengthM(), size.breadthM(), size.depthM(), size.blockCoefficient());
  }

  private double midshipsM() {
    return size.lengthM() / 2;
  }
}
