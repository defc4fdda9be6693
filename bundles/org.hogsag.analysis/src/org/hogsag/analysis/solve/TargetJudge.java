package org.hogsag.analysis.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.hogsag.fe.results.GirderForces;
import org.hogsag.fe.results.Solution;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Reached;

/** Holds the stresses of a solved case against its targets. */
public final class TargetJudge {
  /** The share by which a force may miss its target. */
  public static final double TOLERANCE = 0.02;

  private TargetJudge() {}

  /** The force that the stresses sum to at each target. */
  public static List<Reached> reached(List<Goal> goals, Solution solution) {
    return reached(goals, solution::cut);
  }

  /** The same, with the forces at any x about an axis at any z. */
  public static List<Reached> reached(
      List<Goal> goals, BiFunction<Double, Double, GirderForces> forces) {
    Map<List<Double>, GirderForces> cuts = new HashMap<>();
    return goals.stream()
        .map(
            goal -> {
              GirderForces cut =
                  cuts.computeIfAbsent(
                      List.of(goal.xM(), goal.axisZM()),
                      place -> forces.apply(goal.xM(), goal.axisZM()));
              return new Reached(
                  goal,
                  switch (goal.quantity()) {
                    case MOMENT -> cut.verticalMomentKNm();
                    case SHEAR -> cut.verticalShearKN();
                    case HORIZONTAL_MOMENT -> cut.horizontalMomentKNm();
                    case TORQUE -> cut.torqueKNm();
                  });
            })
        .toList();
  }

  /** Those that miss by more than the tolerance. */
  public static List<Reached> missed(List<Reached> targets) {
    return targets.stream().filter(each -> !each.within(TOLERANCE)).toList();
  }
}
