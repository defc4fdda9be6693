package org.hogsag.rulesets.ur;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hogsag.analysis.check.Combination;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.analysis.members.Extremes;
import org.hogsag.analysis.members.GirderState;
import org.hogsag.analysis.members.GirderStress;
import org.hogsag.analysis.members.MemberLoad;
import org.hogsag.analysis.members.Rating;
import org.hogsag.analysis.members.Surcharge;
import org.hogsag.loadcases.pressure.Pressure;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;

/**
 * The hogging and sagging cases at sea that can govern a member's buckling. Each moment has the
 * shear force that UR S11A.2.4 pairs it with, and between them the two have both signs of it.
 */
public final class SeaCases {
  private static final Condition SEA = Condition.SEAGOING;

  private final Extremes cases = new Extremes();

  /** A station without limits is told to the tally as not checked. */
  public SeaCases(SectionRun run, List<PlanStation> stations, String clause, Tally tally) {
    GirderLoads loads = run.loads();
    for (PlanStation at : stations) {
      for (Sense sense : Sense.values()) {
        Optional<StillWater> moment = loads.stillWaterMoment(SEA, at.xM(), sense);
        Criterion criterion = run.criterion(Kind.BUCKLING, SEA.label(), sense.ofMoment(), clause);
        if (moment.isEmpty()) {
          tally.skip(criterion, loads.whyNoMoment(SEA, at.xM(), sense));
          continue;
        }
        double shearKN = 0;
        for (Sense sign : signs(at.station().position(), sense)) {
          Combination shear = Combination.ofShearForces(loads, SEA, at.xM(), sign);
          if (shear.stillWater().isEmpty()) {
            tally.skip(criterion, shear.whyMissing());
          }
          shearKN =
              Math.max(shearKN, shear.total(shear.stillWater().map(StillWater::value).orElse(0.0)));
        }
        double stillKNm = moment.get().value();
        double waveKNm = loads.waveMoment(SEA, at.xM(), sense).value();
        GirderState state =
            new GirderState(at.xM(), SEA, true, stillKNm, stillKNm, waveKNm, 0, shearKN);
        MemberLoad load =
            new MemberLoad(
                SEA.label(), state, MemberLoad.Use.BUCKLING_ONLY, Pressure.NONE, Pressure.NONE);
        cases.offer(load, sense, 0, Math.abs(stillKNm + waveKNm), shearKN, 0);
      }
    }
  }

  /** A way to buckle under one case. Its figures are written out only if it comes to govern. */
  public record Mode(double demand, double capacity, Supplier<Figures> figures) {
    double utilisation() {
      return demand / capacity;
    }
  }

  /** The working of a mode. */
  public record Figures(List<Figure> inputs, Figure demand, Figure capacity) {}

  /** The worst mode of the worst case; empty if the surcharge bears on none. */
  public List<Rating> rate(
      Surcharge more, String clause, Function<Extremes.Case, List<Mode>> modes) {
    Function<Extremes.Case, Mode> worstMode =
        each -> Collections.max(modes.apply(each), Comparator.comparingDouble(Mode::utilisation));
    return cases.worst(more, each -> worstMode.apply(each).utilisation()).stream()
        .map(
            worst ->
                new Rating(
                    Kind.BUCKLING,
                    worst.value(),
                    worst.loaded().girder().xM(),
                    () ->
                        working(
                            worst.loaded(),
                            clause,
                            worstMode.apply(worst.loaded()).figures().get())))
        .toList();
  }

  /** Tension counts as no stress. */
  public static double compressionMpa(
      GirderStress.Unit point, Extremes.Case loaded, Surcharge more) {
    return Math.max(0, -point.normalMpa(loaded.girder(), loaded.still(), more));
  }

  private static Rating.Working working(Extremes.Case loaded, String clause, Figures figures) {
    GirderState load = loaded.girder();
    List<Figure> inputs =
        new ArrayList<>(
            List.of(
                Figure.of(
                    "M_sw", load.stillKNm(loaded.still()), "kNm", "seagoing still-water moment"),
                Figure.of("M_wv", load.waveKNm(), "kNm", "vertical wave moment"),
                Figure.of("Q", load.shearKN(), "kN", "|Q_sw + Q_wv| of the load case")));
    inputs.addAll(figures.inputs());
    return new Rating.Working(loaded.label(), clause, inputs, figures.demand(), figures.capacity());
  }

  /** The pairing changes amidships, so both count there. */
  private static List<Sense> signs(double position, Sense moment) {
    if (Math.abs(position - 0.5) < 1e-6) {
      return List.of(Sense.values());
    }
    return List.of(Sense.of(position < 0.5 ? moment.sign() : -moment.sign()));
  }
}
