package org.hogsag.analysis.balance;

import static org.hogsag.core.units.Numbers.grouped;
import static org.hogsag.core.units.Numbers.plain;
import static org.hogsag.core.units.Physics.SEA_WATER_TM3;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.balance.Balancer;
import org.hogsag.balance.Cases;
import org.hogsag.balance.statics.Block;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Contents;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.Tank;
import org.hogsag.model.ship.TankKind;
import org.hogsag.model.ship.TankLoad;

/**
 * The conditions of CSR-BC Ch 4 Sec 7 [2], at departure and arrival. The patterns of [3] are for
 * local strength alone, and are neither balanced nor flooded (KC 622).
 */
public final class DesignConditions {
  private static final double ARRIVAL_PERCENT = 10;

  /** Of L, by the stern, in ballast. */
  private static final double GREATEST_TRIM = 0.015;

  /** Of the cargo that would bring the ship to its scantling draught. */
  private static final double SHORTFALL = 0.03;

  private final Ship ship;
  private final Balancer balancer;
  private final List<LoadingCondition> conditions = new ArrayList<>();
  private final List<Finding> findings = new ArrayList<>();

  private DesignConditions(Ship ship) {
    this.ship = ship;
    balancer = new Balancer(ship);
  }

  /**
   * Puts them into a valid ship with particulars, each in the place of any of its name. A ship
   * without tanks gets some. Returns what was assumed, and what falls short of the rule.
   */
  public static List<Finding> addTo(Ship ship) {
    if (ship.getHolds().isEmpty()) {
      throw new InputException("the ship has no holds, so it has no design conditions");
    }
    if (ship.getParticulars().getShipType() == ShipType.CONTAINER_SHIP) {
      throw new InputException(
          "no design conditions are generated for a container ship, as its loads follow from the stowage; give it loading conditions that list the masses in its holds and tanks");
    }
    DesignConditions design = new DesignConditions(ship);
    if (ship.getTanks().isEmpty()) {
      ship.getTanks().addAll(DefaultTanks.of(design.balancer));
      design.findings.add(Finding.note("default-tanks", DefaultTanks.ASSUMED));
    }
    design.addCargo();
    design.addBallast();
    for (LoadingCondition condition : design.conditions) {
      ship.getLoadingConditions().stream()
          .filter(old -> Labels.name(old).equals(condition.getName()))
          .findFirst()
          .ifPresentOrElse(
              old -> EcoreUtil.replace(old, condition),
              () -> ship.getLoadingConditions().add(condition));
    }
    return design.findings;
  }

  private void addCargo() {
    boolean dry = ship.getParticulars().getShipType() != ShipType.OIL_TANKER;
    List<Hold> holds = ship.getHolds();
    ToDoubleFunction<Hold> evenT = masses("homogeneous", holds, Hold::getHomogeneousMassT);
    LoadingCondition light = condition("Homogeneous", LoadingKind.HOMOGENEOUS);
    for (Hold hold : holds) {
      double massT = evenT.applyAsDouble(hold);
      double fullTPerM3 = Math.ceil(1000 * massT / balancer.space(hold).capacityM3()) / 1000;
      load(light, hold, massT, dry ? Double.valueOf(Math.max(0.1, fullTPerM3)) : null);
    }
    addVoyage(light);
    BulkNotation notation = notation();
    if (!Balancer.floods(ship) || notation == BulkNotation.BC_C) {
      return;
    }
    LoadingCondition heavy = condition("Homogeneous heavy", LoadingKind.HOMOGENEOUS);
    holds.forEach(hold -> load(heavy, hold, evenT.applyAsDouble(hold), heavyTPerM3(hold)));
    addVoyage(heavy);
    List<Hold> ore = holds.stream().filter(hold -> !hold.isEmptyInAlternate()).toList();
    if (notation == BulkNotation.BC_A && (ore.isEmpty() || ore.size() == holds.size())) {
      findings.add(
          Finding.unsafe(
                  "no-alternate-loading", "The ship is BC-A, but has no alternate condition.")
              .withRemedy("Mark the holds that may be empty with emptyInAlternate."));
    } else if (notation == BulkNotation.BC_A) {
      ToDoubleFunction<Hold> oreT = masses("alternate", ore, Hold::getAlternateMassT);
      LoadingCondition alternate = condition("Alternate", LoadingKind.ALTERNATE);
      ore.forEach(hold -> load(alternate, hold, oreT.applyAsDouble(hold), heavyTPerM3(hold)));
      addVoyage(alternate);
    }
  }

  private BulkNotation notation() {
    BulkNotation typed = ship.getParticulars().getBulkNotation();
    if (List.of(BulkNotation.BC_A, BulkNotation.BC_B, BulkNotation.BC_C).contains(typed)) {
      return typed;
    }
    return ship.getHolds().stream().anyMatch(Hold::isEmptyInAlternate)
        ? BulkNotation.BC_A
        : BulkNotation.BC_B;
  }

  private static double heavyTPerM3(Hold hold) {
    return Objects.requireNonNullElse(hold.getCargoDensityTPerM3(), Balancer.ORE_T_PER_M3);
  }

  /**
   * The holds' own masses, less what the ship cannot lift at departure. If a hold has none, the
   * holds are filled alike down to the scantling draught.
   */
  private ToDoubleFunction<Hold> masses(
      String which, List<Hold> holds, Function<Hold, @Nullable Double> typedT) {
    double roomT =
        balancer.lightship().displacementT()
            - Block.totalT(balancer.lightship().blocks())
            - tanks(false).stream().mapToDouble(Contents::capacityT).sum();
    if (roomT <= 0) {
      throw new InputException("the lightweight and the consumables leave no deadweight for cargo");
    }
    boolean typed = holds.stream().allMatch(hold -> typedT.apply(hold) != null);
    ToDoubleFunction<Hold> share =
        hold -> {
          Double massT = typedT.apply(hold);
          return typed && massT != null ? massT : balancer.space(hold).capacityM3();
        };
    double sum = holds.stream().mapToDouble(share).sum();
    if (typed && sum < (1 - SHORTFALL) * roomT) {
      findings.add(
          Finding.unsafe(
                  "cargo-short",
                  "The holds' %s masses add up to %s t, but the ship lifts %s t, so those conditions are not at the scantling draught."
                      .formatted(which, grouped(sum, 0), grouped(roomT, 0)))
              .withRemedy("List every hold, and check the masses and the deadweight."));
    }
    double scale = typed ? Math.min(1, roomT / sum) : roomT / sum;
    return hold -> Math.floor(scale * share.applyAsDouble(hold));
  }

  private void addBallast() {
    if (tanks(true).isEmpty()) {
      findings.add(
          Finding.unsafe(
              "no-ballast-tanks", "The ship has no ballast tank, so no ballast condition."));
      return;
    }
    addBallastVoyage(condition("Normal ballast", LoadingKind.NORMAL_BALLAST));
    List<Hold> holds = ship.getHolds().stream().filter(Hold::isBallastHold).toList();
    for (Hold hold : holds) {
      String name = "Heavy ballast" + (holds.size() > 1 ? " in hold " + Labels.name(hold) : "");
      LoadingCondition heavy = condition(name, LoadingKind.HEAVY_BALLAST);
      load(
          heavy,
          hold,
          Math.floor(SEA_WATER_TM3 * balancer.space(hold).capacityM3()),
          SEA_WATER_TM3);
      addBallastVoyage(heavy);
    }
  }

  /** With every tank full. If that misses the rule's trim, also with one tank empty to meet it. */
  private void addBallastVoyage(LoadingCondition base) {
    tanks(true).forEach(tank -> fill(base, tank, 100));
    for (LoadingCondition full : addVoyage(base)) {
      if (trimMiss(full) > 0) {
        Optional<LoadingCondition> trimmed =
            tanks(true).stream()
                .sorted(Comparator.comparingDouble(Contents::capacityT))
                .map(tank -> without(full, tank))
                .filter(each -> trimMiss(each) == 0)
                .findFirst();
        trimmed.ifPresentOrElse(
            conditions::add,
            () ->
                findings.add(
                    Finding.warning(
                            "ballast-trim",
                            "Its trim misses the rule's, of 0 to 0.015 L by the stern, by %s m, and no one empty tank mends that."
                                .formatted(plain(trimMiss(full), 2)))
                        .at(Cases.place(full.getName()))));
      }
    }
  }

  private static LoadingCondition without(LoadingCondition full, Tank tank) {
    LoadingCondition condition = EcoreUtil.copy(full);
    condition.setName(full.getName() + ", " + Labels.name(tank) + " empty");
    condition.getTankLoads().removeIf(load -> load.getTank() == tank);
    return condition;
  }

  /** In m; 0 also for a condition that does not float, which the balance itself reports. */
  private double trimMiss(LoadingCondition condition) {
    double lengthM = ship.getParticulars().getRuleLengthM();
    return Cases.of(balancer, condition, false).afloat().stream()
        .mapToDouble(each -> each.afloat().waterline().between(0, lengthM).trimM())
        .map(trimM -> Math.max(0, Math.max(-trimM, trimM - GREATEST_TRIM * lengthM)))
        .sum();
  }

  private List<LoadingCondition> addVoyage(LoadingCondition base) {
    List<LoadingCondition> stages = new ArrayList<>();
    for (boolean departure : new boolean[] {true, false}) {
      LoadingCondition stage = EcoreUtil.copy(base);
      stage.setName(base.getName() + (departure ? ", departure" : ", arrival"));
      tanks(false).forEach(tank -> fill(stage, tank, departure ? 100 : ARRIVAL_PERCENT));
      stages.add(stage);
    }
    conditions.addAll(stages);
    return stages;
  }

  private List<Tank> tanks(boolean ballast) {
    return ship.getTanks().stream()
        .filter(tank -> (tank.getKind() == TankKind.BALLAST) == ballast)
        .toList();
  }

  private static LoadingCondition condition(String name, LoadingKind kind) {
    LoadingCondition condition = ShipFactory.eINSTANCE.createLoadingCondition();
    condition.setName(name);
    condition.setKind(kind);
    return condition;
  }

  private static void load(
      LoadingCondition condition, Hold hold, double massT, @Nullable Double densityTPerM3) {
    HoldLoad load = ShipFactory.eINSTANCE.createHoldLoad();
    load.setHold(hold);
    load.setMassT(massT);
    load.setDensityTPerM3(densityTPerM3);
    condition.getHoldLoads().add(load);
  }

  private static void fill(LoadingCondition condition, Tank tank, double percent) {
    TankLoad load = ShipFactory.eINSTANCE.createTankLoad();
    load.setTank(tank);
    load.setFillingPercent(percent);
    condition.getTankLoads().add(load);
  }
}
