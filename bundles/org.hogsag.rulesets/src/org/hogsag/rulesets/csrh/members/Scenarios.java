package org.hogsag.rulesets.csrh.members;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.analysis.members.GirderState;
import org.hogsag.idealisation.layout.Levels;
import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Family;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.Sailing;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;
import org.hogsag.rulesets.csrh.CsrH;
import org.hogsag.rulesets.csrh.DynamicCases;

/** The ship in each draught and wave, with its hull girder loads (Ch 4; Ch 6 Sec 2 [1.1]). */
final class Scenarios {
  /** One wave, or calm water, with the sea's pressure on the shell and on the deck. */
  record Scenario(
      Condition condition,
      DesignWave wave,
      double draughtM,
      double waveShare,
      double waterlineBreadthM) {
    boolean dynamic() {
      return waveShare > 0;
    }

    String name(String set) {
      return dynamic() ? set + ", " + wave.name() : set;
    }

    Pressure sea() {
      return (at, normal) ->
          wave.seaPressureKPa(at.getX(), at.getY(), at.getZ(), waterlineBreadthM);
    }
  }

  private record Girder(
      double hogging,
      double sagging,
      double positive,
      double negative,
      double[] waveMoments,
      double[] waveShears) {}

  private final SectionRun run;
  private final Tally tally;
  private final Hull hull;
  private final GirderLoads waves;
  private final WaveRules cases = new DynamicCases();
  private final Map<List<Object>, List<Scenario>> known = new HashMap<>();
  private final Map<List<Object>, Girder> girders = new HashMap<>();
  private final Map<List<Double>, Double> horizontalKNm = new HashMap<>();

  /** Waves are those of CSR-H, and still-water loads those of the ship's own rule set. */
  Scenarios(SectionRun run, Tally tally) {
    this.run = run;
    this.tally = tally;
    // CSR-H's loads do not depend on the speed.
    hull = Hull.of(run.ship(), 0);
    waves = GirderLoads.of(run.ship(), new CsrH());
    tally.used(List.of(MemberFormula.DESIGN_LOAD_SETS, MemberFormula.MEMBER_GIRDER_STRESS));
  }

  Hull hull() {
    return hull;
  }

  /** The 22 dynamic load cases. */
  List<Scenario> atSea(Condition condition, Family family, double draughtM, Level level) {
    return known.computeIfAbsent(
        List.of(condition, family, draughtM, level),
        key -> {
          Sailing sailing = cases.usualSailing(hull, family, draughtM);
          double breadthM = waterlineBreadthM(draughtM);
          List<Scenario> all = new ArrayList<>();
          for (WaveRules.WaveCase each : cases.cases()) {
            DesignWave wave = each.factory().meet(hull, sailing, level);
            tally.used(wave.formulas());
            all.add(
                new Scenario(
                    condition, wave, draughtM, level.factor() * wave.headingFactor(), breadthM));
          }
          return all;
        });
  }

  List<Scenario> calm(Condition condition, double draughtM) {
    return List.of(new Scenario(condition, new CalmSea(draughtM), draughtM, 0, hull.breadthM()));
  }

  GirderState girder(Scenario scenario, double xM) {
    Girder loads =
        girders.computeIfAbsent(
            List.of(scenario.condition(), xM), key -> girder(scenario.condition(), xM));
    DesignWave wave = scenario.wave();
    double vertical = scenario.waveShare() * wave.verticalMomentFactor();
    double shear = scenario.waveShare() * wave.shearFactor(xM);
    double waveKN = shear * loads.waveShears[Sense.of(shear).ordinal()];
    double horizontal = scenario.waveShare() * wave.horizontalMomentFactor();
    return new GirderState(
        xM,
        scenario.condition(),
        scenario.dynamic(),
        loads.hogging,
        loads.sagging,
        vertical * loads.waveMoments[Sense.of(vertical).ordinal()],
        horizontal == 0
            ? 0
            : horizontal
                * horizontalKNm.computeIfAbsent(
                    List.of(xM, scenario.draughtM()),
                    key -> used(waves.horizontalWaveMoment(xM, scenario.draughtM()).orElseThrow())),
        Math.max(Math.abs(loads.positive + waveKN), Math.abs(loads.negative + waveKN)));
  }

  private Girder girder(Condition condition, double xM) {
    GirderLoads own = run.loads();
    double[] moments = new double[2];
    double[] shears = new double[2];
    double[] waveMoments = new double[2];
    double[] waveShears = new double[2];
    for (Sense sense : Sense.values()) {
      int at = sense.ordinal();
      moments[at] =
          given(
              own.stillWaterMoment(condition, xM, sense),
              condition,
              () -> own.whyNoMoment(condition, xM, sense));
      shears[at] =
          given(
              own.stillWaterShear(condition, xM, sense),
              condition,
              () -> own.whyNoShear(condition, xM, sense));
      waveMoments[at] = used(waves.waveMoment(Condition.SEAGOING, xM, sense));
      waveShears[at] = used(waves.waveShear(Condition.SEAGOING, xM, sense));
    }
    return new Girder(moments[0], moments[1], shears[0], shears[1], waveMoments, waveShears);
  }

  /** A member that fails without a missing load fails with it too, so it is still tried. */
  private double given(Optional<StillWater> load, Condition condition, Supplier<String> whyNot) {
    if (load.isEmpty()) {
      tally.skip(
          run.criterion(
              Kind.BUCKLING,
              condition.label(),
              "every member",
              MemberFormula.MEMBER_BUCKLING_STRESSES.clause()),
          whyNot.get());
    }
    return load.isPresent() ? load.get().value() : 0;
  }

  private double used(Figure figure) {
    tally.used(figure.formulas());
    return figure.magnitude();
  }

  private double waterlineBreadthM(double draughtM) {
    double breadthM = Levels.breadthM(run.idealisation().topology().layout(), draughtM);
    return breadthM > 0 ? breadthM : hull.breadthM();
  }
}
