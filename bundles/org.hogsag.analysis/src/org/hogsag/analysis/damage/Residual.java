package org.hogsag.analysis.damage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.damage.ResidualCase.Kind;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.core.Progress;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.damage.DamageExtents;
import org.hogsag.idealisation.damage.DamageShape;
import org.hogsag.idealisation.damage.DamagedSection;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Damage;
import org.hogsag.smith.Direction;
import org.hogsag.smith.InteractionPoint;
import org.hogsag.smith.SmithResult;
import org.hogsag.smith.SmithSection;
import org.hogsag.smith.SmithSolver;

/** Residual ultimate moments of a damaged section (CSR-H Ch 5 Sec 3). */
public final class Residual {
  /** One point of the interaction curve every ten degrees. */
  private static final int DIRECTIONS = 36;

  private Residual() {}

  /** Collision to port, collision to starboard and the worst grounding, each in both directions. */
  public static List<ResidualCase> ruleCases(
      Idealisation intact, DamageExtents extents, boolean freeAxisToo, Progress progress) {
    Layout layout = intact.topology().layout();
    progress.report("Collision", 0);
    List<ResidualCase> results = new ArrayList<>();
    results.addAll(
        fixedAxis(Kind.COLLISION_PORT, intact, extents.collision(layout, true), progress));
    results.addAll(
        fixedAxis(Kind.COLLISION_STARBOARD, intact, extents.collision(layout, false), progress));
    progress.report("Searching for the worst grounding", 0.1);
    List<ResidualCase> groundings =
        extents.groundingCentresYM(layout).parallelStream()
            .flatMap(
                centreYM ->
                    fixedAxis(Kind.GROUNDING, intact, extents.grounding(layout, centreYM), progress)
                        .stream())
            .toList();
    for (Direction direction : Direction.values()) {
      results.add(
          groundings.stream()
              .filter(result -> result.direction() == direction)
              .min(
                  Comparator.comparingDouble(
                      result -> Math.abs(result.fixedAxis().ultimateMomentKNm())))
              .orElseThrow());
    }
    return freeAxisToo
        ? results.stream().map(result -> withFreeAxis(result, 0, progress)).toList()
        : List.copyOf(results);
  }

  public static UserDamage userDamage(Idealisation intact, Damage damage, Progress progress) {
    return userDamage(intact, DamageShape.of(damage), damage.getHeelDeg(), progress);
  }

  /** The heel is positive with starboard down. */
  public static UserDamage userDamage(
      Idealisation intact, DamageShape shape, double heelDeg, Progress progress) {
    List<ResidualCase> upright = fixedAxis(Kind.USER, intact, shape, progress);
    return new UserDamage(
        withFreeAxis(upright.get(0), heelDeg, progress),
        withFreeAxis(upright.get(1), heelDeg, progress),
        interaction(upright.get(0).section().smith(), progress));
  }

  /** The vertical-horizontal interaction curve of an intact or a damaged section. */
  public static List<InteractionPoint> interaction(SmithSection section, Progress progress) {
    return SmithSolver.interaction(section, DIRECTIONS, progress::checkCancelled);
  }

  /** Hogging, then sagging. */
  private static List<ResidualCase> fixedAxis(
      Kind kind, Idealisation intact, DamageShape shape, Progress progress) {
    DamagedSection damaged = DamagedSection.of(intact, shape);
    List<ResidualCase> results = new ArrayList<>();
    for (Direction direction : List.of(Direction.HOGGING, Direction.SAGGING)) {
      SmithResult run = SmithSolver.solve(damaged.smith(), direction, progress::checkCancelled);
      results.add(
          new ResidualCase(
              kind,
              direction,
              damaged,
              0,
              Huls.requireCapacity("Damage " + Labels.quoted(shape.name()), run),
              Optional.empty()));
    }
    return results;
  }

  private static ResidualCase withFreeAxis(ResidualCase fixed, double heelDeg, Progress progress) {
    SmithResult run =
        SmithSolver.solveFreeAxis(
            fixed.section().smith(), fixed.direction(), heelDeg, progress::checkCancelled);
    Huls.requireCapacity("Damage " + Labels.quoted(fixed.name()) + " with a free axis", run);
    return new ResidualCase(
        fixed.kind(),
        fixed.direction(),
        fixed.section(),
        heelDeg,
        fixed.fixedAxis(),
        Optional.of(run));
  }
}
