package org.hogsag.loadcases.cases;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.loadcases.spaces.Assumptions;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Sailing;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.Condition;

/** What the loading manual says of draughts, stability and moments, with the rule's defaults. */
final class Manual {
  /** Cargo this dense is heavy cargo. */
  private static final double HEAVY_TM3 = 1.78;

  /** A family of loading conditions, with its default k_r / B and GM / B (Ch 4 Sec 2). */
  enum Family {
    HOMOGENEOUS(LoadingKind.HOMOGENEOUS, 0.35, 0.12),
    /** Has its own GM, not that of the light cargo (KC 910). */
    HEAVY_HOMOGENEOUS(LoadingKind.HOMOGENEOUS, 0.35, 0.12),
    ALTERNATE(LoadingKind.ALTERNATE, 0.35, 0.12),
    NORMAL_BALLAST(LoadingKind.NORMAL_BALLAST, 0.45, 0.33),
    HEAVY_BALLAST(LoadingKind.HEAVY_BALLAST, 0.40, 0.25);

    private final LoadingKind kind;
    private final double radiusShare;
    private final double heightShare;

    Family(LoadingKind kind, double radiusShare, double heightShare) {
      this.kind = kind;
      this.radiusShare = radiusShare;
      this.heightShare = heightShare;
    }
  }

  private final Ship ship;
  private final Particulars particulars;
  private final Hull hull;
  private final Assumptions assumed;

  Manual(Ship ship, Hull hull, Assumptions assumed) {
    this.ship = ship;
    this.particulars = ship.getParticulars();
    this.hull = hull;
    this.assumed = assumed;
  }

  /** With the stability of the family's stiffest condition, which rolls hardest. */
  Sailing sailing(Family family, double draughtM) {
    Optional<LoadingCondition> stiffest =
        conditions(family).stream()
            .filter(condition -> condition.getMetacentricHeightM() != null)
            .max(Comparator.comparingDouble(LoadingCondition::getMetacentricHeightM));
    Optional<LoadingCondition> source = stiffest.or(() -> conditions(family).stream().findFirst());
    return new Sailing(
        draughtM,
        source
            .map(LoadingCondition::getMetacentricHeightM)
            .orElse(family.heightShare * hull.breadthM()),
        source.map(LoadingCondition::getRollRadiusM).orElse(family.radiusShare * hull.breadthM()));
  }

  /** The still-water moments of the family's conditions. */
  List<Double> momentsKNm(Family family) {
    return conditions(family).stream()
        .filter(condition -> condition.getStillWaterMomentKNm() != null)
        .map(LoadingCondition::getStillWaterMomentKNm)
        .toList();
  }

  double normalBallastM() {
    return draughtM(particulars.getNormalBallastDraughtM(), Family.NORMAL_BALLAST, 0.42, "normal");
  }

  double heavyBallastM() {
    return draughtM(particulars.getHeavyBallastDraughtM(), Family.HEAVY_BALLAST, 0.5, "heavy");
  }

  double deepestBallastM() {
    Double typedM = particulars.getDeepestBallastDraughtM();
    return typedM != null
        ? typedM
        : assumed.value(
            null, Math.max(normalBallastM(), heavyBallastM()), "deepest ballast draught", "m");
  }

  private double draughtM(@Nullable Double typedM, Family family, double usualShare, String which) {
    if (typedM != null) {
      return typedM;
    }
    return conditions(family).stream()
        .mapToDouble(LoadingCondition::getDraughtM)
        .min()
        .orElseGet(
            () ->
                assumed.value(
                    null, usualShare * hull.scantlingDraughtM(), which + " ballast draught", "m"));
  }

  private List<LoadingCondition> conditions(Family family) {
    return ship.getLoadingConditions().stream()
        .filter(condition -> condition.getKind() == family.kind)
        .filter(condition -> Condition.of(condition.getCondition()).atSea())
        .filter(
            condition ->
                family.kind != LoadingKind.HOMOGENEOUS
                    || isHeavy(condition) == (family == Family.HEAVY_HOMOGENEOUS))
        .toList();
  }

  private static boolean isHeavy(LoadingCondition condition) {
    return condition.getHoldLoads().stream()
        .map(HoldLoad::getDensityTPerM3)
        .anyMatch(density -> Objects.requireNonNullElse(density, 0.0) >= HEAVY_TM3);
  }
}
