package org.hogsag.loadcases.cases;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.hogsag.core.InputException;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.LoadFormula;
import org.hogsag.loadcases.cases.Target.Station;
import org.hogsag.loadcases.spaces.Assumptions;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;

/**
 * The hull girder targets of CSR-BC Ch 7 Sec 2. Wave loads are those of the wave cases' rule set;
 * the permissible still-water loads are the ship's, as its own rule set reads them.
 */
final class Targets {
  /** A target with the formulas behind it. */
  record Traced(Target target, Set<Formula> formulas) {}

  private final GirderLoads waves;
  private final GirderLoads limits;
  private final Bay bay;
  private final Assumptions assumed;

  Targets(Ship ship, String waveRuleSet, Bay bay, Assumptions assumed) {
    waves = GirderLoads.of(ship, RuleSets.byId(waveRuleSet));
    limits = GirderLoads.of(ship);
    this.bay = bay;
    this.assumed = assumed;
  }

  static Figure given(double value) {
    return Figure.of("", value, "", "given");
  }

  static Figure times(double factor, Figure figure) {
    return given(factor * figure.value() + 0.0).using(figure.formulas());
  }

  double xM(Station station) {
    return bay.centreXM() - station.inward() * bay.lengthM() / 2;
  }

  Figure permissibleMoment(Condition condition, Station station, Sense sense) {
    double xM = xM(station);
    StillWater limit =
        limits
            .stillWaterMoment(condition, xM, sense)
            .orElseThrow(() -> new InputException(limits.whyNoMoment(condition, xM, sense)));
    if (limit.origin() != StillWater.Origin.LIMITS && station == Station.CENTRE) {
      assumed.add(
          String.format(
              Locale.ROOT,
              "The permissible %s %s moment is taken as %,.0f kNm (%s).",
              condition.label(),
              sense.ofMoment(),
              limit.value(),
              limit.figure().source()));
    }
    return limit.figure();
  }

  Optional<Figure> permissibleShear(Station station, Sense sense) {
    return limits.stillWaterShear(Condition.SEAGOING, xM(station), sense).map(StillWater::figure);
  }

  String whyNoShear(Station station, Sense sense) {
    return limits.whyNoShear(Condition.SEAGOING, xM(station), sense);
  }

  /** M_sw + C_WV M_wv and C_WH M_wh. f_p never touches the still water (KC 673). */
  Traced bending(Figure stillWater, DesignWave wave, Level level, double draughtM) {
    double xM = xM(Station.CENTRE);
    Figure horizontal = given(0);
    if (wave.horizontalMomentFactor() != 0) {
      horizontal =
          times(
              level.factor() * wave.horizontalMomentFactor(),
              waves.horizontalWaveMoment(xM, draughtM).orElseThrow());
    }
    return traced(
        Station.CENTRE,
        stillWater,
        times(level.factor(), waveMoment(wave, xM)),
        given(0),
        horizontal);
  }

  /** M_sw + 0.4 M_wv (KC 1026). */
  Traced harbour(Figure stillWater, Sense sense) {
    Figure wave = waves.waveMoment(Condition.HARBOUR, xM(Station.CENTRE), sense);
    return traced(Station.CENTRE, stillWater, wave, given(0), given(0));
  }

  /** Q_sw + C_QW Q_wv, with 0.8 M_sw + 0.65 C_WV M_wv. */
  Traced shear(Station station, Figure stillWater, Figure stillWaterShear, DesignWave wave) {
    double xM = xM(station);
    double factor = wave.shearFactor(xM);
    Figure waveShear =
        times(Math.abs(factor), waves.waveShear(Condition.SEAGOING, xM, Sense.of(factor)));
    Figure shear =
        given(stillWaterShear.value() + waveShear.value())
            .using(stillWaterShear.formulas())
            .using(waveShear.formulas());
    return traced(
        station, times(0.8, stillWater), times(0.65, waveMoment(wave, xM)), shear, given(0));
  }

  private Figure waveMoment(DesignWave wave, double xM) {
    double factor = wave.verticalMomentFactor();
    return factor == 0
        ? given(0)
        : times(Math.abs(factor), waves.waveMoment(Condition.SEAGOING, xM, Sense.of(factor)))
            .using(List.of(LoadFormula.WAVE_MOMENT_CHOICE));
  }

  private Traced traced(
      Station station, Figure stillWater, Figure wave, Figure shear, Figure horizontal) {
    Set<Formula> formulas = new HashSet<>(Set.of(LoadFormula.FE_TARGETS));
    List.of(stillWater, wave, shear, horizontal)
        .forEach(figure -> formulas.addAll(figure.formulas()));
    double referenceKNm =
        waves.waveMoment(Condition.SEAGOING, bay.centreXM(), Sense.HOGGING).value();
    return new Traced(
        new Target(
            station,
            xM(station),
            stillWater.value(),
            wave.value(),
            shear.value(),
            horizontal.value(),
            referenceKNm),
        formulas);
  }
}
