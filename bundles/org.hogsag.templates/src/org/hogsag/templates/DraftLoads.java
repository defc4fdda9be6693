package org.hogsag.templates;

import java.util.List;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.Sense;
import org.hogsag.rules.WaveRule;

/**
 * Still water and waves together, as magnitudes. The wave loads only size the template; a check
 * takes its own from the rule set.
 */
record DraftLoads(double totalKNm, double totalShearKN, double leastInertiaM4) {
  /** A flooded ship may be stressed nearer to its limit, as its collapse has more in hand. */
  private static final double FLOODED_SHARE = 0.93;

  private static final double INERTIA_MARGIN = 1.074;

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

  /** Those that evenly loaded ships of this size have. */
  static DraftLoads usual(Dimensions size) {
    MainDimensions ship = main(size);
    WaveRule waves = rules().waves();
    return new DraftLoads(
        stillWaterKNm(size, Sense.HOGGING)
            + waves.moment(ship, size.lengthM() / 2, Sense.HOGGING).magnitude(),
        // The wave shear force is greatest in the fore body.
        stillWaterKN(size) + waves.shear(ship, 0.75 * size.lengthM(), Sense.POSITIVE).magnitude(),
        INERTIA_MARGIN * rules().yieldRule().minimumInertia(ship).magnitude());
  }

  /** The greatest along a ship that has limits, at sea or flooded. */
  static DraftLoads of(Ship ship) {
    GirderLoads loads = GirderLoads.of(ship, rules());
    double momentKNm = 0;
    double shearKN = 0;
    for (Condition condition : List.of(Condition.SEAGOING, Condition.FLOODED)) {
      double share = condition == Condition.FLOODED ? FLOODED_SHARE : 1;
      for (double xM : loads.cornersXM()) {
        for (Sense sense : Sense.values()) {
          double stillKNm =
              loads.momentLimit(condition, xM, sense).map(Figure::magnitude).orElse(0.0);
          double stillKN =
              loads.manual().shearLimit(condition, xM, sense).map(Figure::magnitude).orElse(0.0);
          momentKNm =
              Math.max(
                  momentKNm,
                  share * (stillKNm + loads.waveMoment(condition, xM, sense).magnitude()));
          shearKN = Math.max(shearKN, stillKN + loads.waveShear(condition, xM, sense).magnitude());
        }
      }
    }
    return new DraftLoads(
        momentKNm,
        shearKN,
        INERTIA_MARGIN * rules().yieldRule().minimumInertia(loads.dimensions()).magnitude());
  }

  /** Limits for a ship without holds, whose loading is not known. */
  static StillWaterLimits invented(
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
