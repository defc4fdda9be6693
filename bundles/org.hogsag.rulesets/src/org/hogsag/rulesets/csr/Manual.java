package org.hogsag.rulesets.csr;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.loadcases.HoldSetting;
import org.hogsag.loadcases.spaces.Assumptions;
import org.hogsag.loadcases.waves.Family;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Sailing;
import org.hogsag.loadcases.waves.WaveRules;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.model.ship.Particulars;
import org.hogsag.rules.Loading;

/** What the loading manual says of draughts and stability, with the rule's defaults. */
public final class Manual {
  /** Cargo this dense is heavy cargo. */
  private static final double HEAVY_TM3 = 1.78;

  /** A tanker this deep, as a share of the scantling draught, is fully loaded. */
  private static final double FULL_LOAD_SHARE = 0.9;

  private final Particulars particulars;
  private final List<Loading> loadings;
  private final WaveRules waves;
  private final Hull hull;
  private final Assumptions assumed;

  Manual(HoldSetting setting, List<Loading> loadings, WaveRules waves) {
    this.particulars = setting.ship().getParticulars();
    this.loadings = loadings;
    this.waves = waves;
    this.hull = setting.region().hull();
    this.assumed = setting.assumed();
  }

  /** With the stability of the family's stiffest condition, which rolls hardest. */
  public Sailing sailing(Family family, double draughtM) {
    boolean partLoaded =
        family == Family.LIQUID_CARGO
            && draughtM < FULL_LOAD_SHARE * hull.scantlingDraughtM() - 1e-9;
    List<LoadingCondition> known =
        partLoaded ? List.of() : conditions(family).stream().map(Loading::typed).toList();
    return known.stream()
        .filter(condition -> condition.getMetacentricHeightM() != null)
        .max(Comparator.comparingDouble(LoadingCondition::getMetacentricHeightM))
        .or(() -> known.stream().findFirst())
        .map(condition -> sailing(condition, family, draughtM))
        .orElseGet(() -> waves.usualSailing(hull, family, draughtM));
  }

  /** With the stability of one condition, as far as it is given. */
  Sailing sailing(LoadingCondition condition, Family family, double draughtM) {
    Sailing usual = waves.usualSailing(hull, family, draughtM);
    return new Sailing(
        draughtM,
        Objects.requireNonNullElse(condition.getMetacentricHeightM(), usual.metacentricHeightM()),
        Objects.requireNonNullElse(condition.getRollRadiusM(), usual.rollRadiusM()));
  }

  /** The seagoing conditions of a family. */
  public List<Loading> conditions(Family family) {
    return loadings.stream()
        .filter(loading -> loading.condition().atSea() && belongs(loading.typed(), family))
        .toList();
  }

  public double normalBallastM() {
    return draughtM(particulars.getNormalBallastDraughtM(), Family.NORMAL_BALLAST, 0.42, "normal");
  }

  public double heavyBallastM() {
    return draughtM(particulars.getHeavyBallastDraughtM(), Family.HEAVY_BALLAST, 0.5, "heavy");
  }

  public double deepestBallastM() {
    Double typedM = particulars.getDeepestBallastDraughtM();
    return typedM != null
        ? typedM
        : assumed.value(
            null, Math.max(normalBallastM(), heavyBallastM()), "deepest ballast draught", "m");
  }

  static boolean isHeavy(LoadingCondition condition) {
    return condition.getHoldLoads().stream()
        .map(HoldLoad::getDensityTPerM3)
        .anyMatch(density -> Objects.requireNonNullElse(density, 0.0) >= HEAVY_TM3);
  }

  private double draughtM(@Nullable Double typedM, Family family, double usualShare, String which) {
    if (typedM != null) {
      return typedM;
    }
    return conditions(family).stream()
        .mapToDouble(loading -> loading.typed().getDraughtM())
        .min()
        .orElseGet(
            () ->
                assumed.value(
                    null, usualShare * hull.scantlingDraughtM(), which + " ballast draught", "m"));
  }

  private static boolean belongs(LoadingCondition condition, Family family) {
    LoadingKind kind = condition.getKind();
    return switch (family) {
      case HOMOGENEOUS -> kind == LoadingKind.HOMOGENEOUS && !isHeavy(condition);
      case HEAVY_HOMOGENEOUS -> kind == LoadingKind.HOMOGENEOUS && isHeavy(condition);
      case LIQUID_CARGO -> kind == LoadingKind.HOMOGENEOUS;
      case ALTERNATE -> kind == LoadingKind.ALTERNATE;
      case LIGHT_ALTERNATE -> kind == LoadingKind.ALTERNATE && !isHeavy(condition);
      case NORMAL_BALLAST -> kind == LoadingKind.NORMAL_BALLAST;
      case HEAVY_BALLAST -> kind == LoadingKind.HEAVY_BALLAST;
    };
  }
}
