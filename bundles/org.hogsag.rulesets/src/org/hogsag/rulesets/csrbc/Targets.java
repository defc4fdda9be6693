package org.hogsag.rulesets.csrbc;

import static org.hogsag.rulesets.csr.StillWaterTargets.given;
import static org.hogsag.rulesets.csr.StillWaterTargets.times;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.cases.Acceptance;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.loadcases.girder.Target.Station;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Sense;
import org.hogsag.rulesets.csr.CaseList.Aim;
import org.hogsag.rulesets.csr.HoldDesign;
import org.hogsag.rulesets.csr.StillWaterMoment;
import org.hogsag.rulesets.csr.StillWaterTargets;

/** The hull girder targets of Ch 7 Sec 2: the wave loads of CSR-BC on a given still-water load. */
final class Targets {
  private static final Acceptance ACCEPTANCE =
      new Acceptance(1, 1, 1, BulkLoadFormula.FE_YIELD_CRITERION);

  private final GirderLoads waves;
  private final Bay bay;

  Targets(HoldDesign design) {
    waves = GirderLoads.of(design.setting().ship(), new CsrBc());
    bay = design.region().midBay();
  }

  /** M_sw + C_WV M_wv and C_WH M_wh. f_p never touches the still water (KC 673). */
  Aim bending(StillWaterMoment stillWater, DesignWave wave, Level level, double draughtM) {
    double xM = bay.centreXM();
    Figure horizontal = given(0);
    if (wave.horizontalMomentFactor() != 0) {
      horizontal =
          times(
              level.factor() * wave.horizontalMomentFactor(),
              waves.horizontalWaveMoment(xM, draughtM).orElseThrow());
    }
    return aim(
        Station.CENTRE,
        stillWater.at(xM),
        times(level.factor(), waveMoment(wave, xM)),
        given(0),
        horizontal);
  }

  /** M_sw + 0.4 M_wv (KC 1026). */
  Aim harbour(StillWaterMoment stillWater) {
    Figure still = stillWater.at(bay.centreXM());
    return aim(
        Station.CENTRE,
        still,
        waves.waveMoment(Condition.HARBOUR, bay.centreXM(), Sense.of(still.value())),
        given(0),
        given(0));
  }

  /** Q_sw + C_QW Q_wv, with 0.8 M_sw + 0.65 C_WV M_wv. */
  Aim shear(Station station, StillWaterMoment stillWater, Figure stillWaterShear, DesignWave wave) {
    double xM = station.xM(bay);
    double factor = wave.shearFactor(xM);
    Figure waveShear =
        times(Math.abs(factor), waves.waveShear(Condition.SEAGOING, xM, Sense.of(factor)));
    return aim(
        station,
        times(0.8, stillWater.at(xM)),
        times(0.65, waveMoment(wave, xM)),
        StillWaterTargets.sum(stillWaterShear, waveShear),
        given(0));
  }

  private Figure waveMoment(DesignWave wave, double xM) {
    double factor = wave.verticalMomentFactor();
    return factor == 0
        ? given(0)
        : times(Math.abs(factor), waves.waveMoment(Condition.SEAGOING, xM, Sense.of(factor)))
            .using(List.of(BulkLoadFormula.WAVE_MOMENT_CHOICE));
  }

  private Aim aim(
      Station station, Figure stillWater, Figure wave, Figure shear, Figure horizontal) {
    Set<Formula> formulas = new HashSet<>(Set.of(BulkLoadFormula.FE_TARGETS));
    List.of(stillWater, wave, shear, horizontal)
        .forEach(figure -> formulas.addAll(figure.formulas()));
    Target.Scales scales =
        new Target.Scales(
            waves.waveMoment(Condition.SEAGOING, bay.centreXM(), Sense.HOGGING).value(),
            waves.waveShear(Condition.SEAGOING, bay.centreXM(), Sense.POSITIVE).value(),
            0);
    return new Aim(
        new Target(
            station,
            station.xM(bay),
            stillWater.value(),
            wave.value(),
            OptionalDouble.of(shear.value()),
            horizontal.value(),
            OptionalDouble.empty(),
            scales),
        new BulkAdjustment(),
        ACCEPTANCE,
        formulas);
  }
}
