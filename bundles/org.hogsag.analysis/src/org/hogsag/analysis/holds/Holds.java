package org.hogsag.analysis.holds;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.analysis.holds.HoldCurves.Loading;
import org.hogsag.analysis.holds.HoldRules.MassCurveRule;
import org.hogsag.balance.Balancer;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.LoadingKind;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.rules.LoadingManual;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.holds.HoldMasses;
import org.hogsag.rules.holds.MassLimits;

/** Works out a bulk carrier's hold mass curves and flooded bulkhead loads. */
public final class Holds {

  private static final double RULE_LENGTH_M = 150;

  private final Ship ship;
  private final Particulars particulars;
  private final HoldRules rules;
  private final List<LoadingCondition> conditions;
  private final Notes notes = new Notes();
  private final Map<Hold, HoldGeometry> geometries = new IdentityHashMap<>();

  private Holds(Ship ship) {
    this.ship = ship;
    particulars = ship.getParticulars();
    if (ship.getLoadingConditions().stream().anyMatch(each -> Balancer.isWeighed(ship, each))) {
      LoadingManual manual = LoadingManual.of(ship);
      conditions = manual.conditions().stream().map(each -> each.typed()).toList();
      notes.findings().addAll(manual.findings());
      notes.formulas().addAll(manual.formulas());
    } else {
      conditions = ship.getLoadingConditions();
    }
    rules =
        RuleSets.of(ship)
            .role(HoldRules.class)
            .or(() -> RuleSets.playing(HoldRules.class).stream().findFirst())
            .orElseThrow();
  }

  /** Of every hold of a valid ship. */
  public static HoldsResult run(Ship ship, Progress progress) {
    return run(ship, ship.getHolds(), progress);
  }

  /** Of these holds, and of each pair that one of them is in. */
  public static HoldsResult run(Ship ship, List<Hold> holds, Progress progress) {
    return of(ship, holds).compute(holds, true, progress);
  }

  /** The same without the flooded bulkheads, which take far longer. */
  public static HoldsResult massCurves(Ship ship, List<Hold> holds) {
    return of(ship, holds).compute(holds, false, Progress.NONE);
  }

  private static Holds of(Ship ship, List<Hold> holds) {
    Particulars particulars = ship.getParticulars();
    if (particulars == null || particulars.getShipType() != ShipType.BULK_CARRIER) {
      throw new InputException(
          "hold mass curves are for bulk carriers: the particulars must give shipType=\"bulkCarrier\"");
    }
    if (holds.isEmpty()) {
      throw new InputException("the ship has no holds");
    }
    return new Holds(ship);
  }

  private HoldsResult compute(List<Hold> holds, boolean flooded, Progress progress) {
    warnOfScope();
    Optional<MassCurveRule> masses = rules.massCurves(particulars, notes);
    List<HoldCurves> single = new ArrayList<>();
    List<HoldCurves> adjacent = new ArrayList<>();
    List<FloodedBulkhead> bulkheads = new ArrayList<>();
    for (Hold hold : ship.getHolds()) {
      progress.checkCancelled();
      Optional<Hold> aft = aftOf(hold);
      if (holds.contains(hold)) {
        masses.flatMap(given -> curves(given, List.of(hold))).ifPresent(single::add);
      }
      if (flooded && holds.contains(hold)) {
        boolean holdAhead = ship.getHolds().stream().anyMatch(other -> Ships.adjoins(hold, other));
        bulkheads.addAll(
            rules.floodedBulkheads(hold, geometry(hold), aft.isPresent(), holdAhead, notes));
      }
      if (aft.isPresent() && (holds.contains(hold) || holds.contains(aft.get()))) {
        masses.flatMap(given -> curves(given, List.of(aft.get(), hold))).ifPresent(adjacent::add);
      }
    }
    String notation =
        particulars.getBulkNotation() == BulkNotation.NONE
            ? "no bulk notation"
            : particulars.getBulkNotation().getLiteral();
    return new HoldsResult(
        Labels.name(ship),
        notation + (particulars.isNoMultiport() ? " {no MP}" : ""),
        particulars.getScantlingDraughtM(),
        single,
        adjacent,
        bulkheads,
        List.copyOf(notes.notComputed()),
        List.copyOf(notes.assumptions()),
        List.copyOf(notes.findings()),
        notes.formulas());
  }

  private void warnOfScope() {
    if (!RuleSets.of(ship).id().equals(rules.id())) {
      notes
          .findings()
          .add(
              Finding.warning(
                  "curves-borrowed",
                  "The ship follows "
                      + RuleSets.of(ship).id()
                      + ", but these curves and loads are those of "
                      + rules.id()
                      + "."));
    }
    if (particulars.getRuleLengthM() < RULE_LENGTH_M) {
      notes
          .findings()
          .add(
              Finding.warning(
                  "outside-rule-range",
                  "The rules ask for hold mass curves from L = 150 m; this ship is shorter."));
    }
    if (particulars.isBlockLoading()
        && ship.getHolds().stream().noneMatch(hold -> hold.getBlockMassT() != null)) {
      notes
          .notComputed()
          .add("Block loading: no hold has a blockMassT, so all pairs have the curves without it.");
    }
  }

  private Optional<HoldCurves> curves(MassCurveRule rule, List<Hold> holds) {
    List<HoldMasses> masses = holds.stream().flatMap(hold -> masses(hold).stream()).toList();
    if (masses.size() < holds.size()) {
      return Optional.empty();
    }
    MassLimits limits =
        holds.size() == 1
            ? rule.oneHold(masses.get(0))
            : rule.twoHolds(masses.get(0), masses.get(1));
    notes.formulas().addAll(limits.formulas());
    HoldCurves curves =
        new HoldCurves(holds.stream().map(Labels::name).toList(), masses, limits, loadings(holds));
    for (Loading loading : curves.loadings()) {
      if (!curves.permits(loading)) {
        notes
            .findings()
            .add(
                Finding.warning(
                    "outside-mass-curves",
                    String.format(
                        Locale.ROOT,
                        "%s: loading condition %s, with %.0f t at a draught of %.2f m, is outside the mass curves.",
                        curves.label(),
                        Labels.quoted(loading.condition()),
                        loading.massT(),
                        loading.draughtM())));
      }
    }
    return Optional.of(curves);
  }

  private Optional<HoldMasses> masses(Hold hold) {
    boolean ore = isBcA() && !hold.isEmptyInAlternate();
    Double homogeneousT = hold.getHomogeneousMassT();
    if (homogeneousT == null || ore && hold.getAlternateMassT() == null) {
      notes
          .notComputed()
          .add(
              "Mass curves with hold "
                  + Labels.name(hold)
                  + ": it has no "
                  + (homogeneousT == null
                      ? "homogeneousMassT."
                      : "alternateMassT, and is not emptyInAlternate."));
      return Optional.empty();
    }
    HoldGeometry geometry = geometry(hold);
    return Optional.of(
        new HoldMasses(
            geometry.volumeM3(),
            geometry.coamingVolumeM3(),
            geometry.shape().deckHeightM(),
            homogeneousT,
            optional(ore ? hold.getAlternateMassT() : null),
            optional(isBcA() && particulars.isBlockLoading() ? hold.getBlockMassT() : null)));
  }

  /** The intact conditions that give a mass for each of these holds. */
  private List<Loading> loadings(List<Hold> holds) {
    List<Loading> loadings = new ArrayList<>();
    for (LoadingCondition condition : conditions) {
      List<HoldLoad> loads =
          condition.getHoldLoads().stream().filter(load -> holds.contains(load.getHold())).toList();
      // Ballast in a hold is a design case of its own, and no cargo.
      boolean ballasted =
          condition.getKind() == LoadingKind.HEAVY_BALLAST
              && holds.stream().anyMatch(Hold::isBallastHold);
      if (loads.size() == holds.size()
          && !ballasted
          && !emptyOverBallast(condition, loads)
          && condition.getCondition() != LimitCondition.FLOODED) {
        double draughtM =
            loads.stream()
                    .mapToDouble(
                        load -> optional(load.getDraughtM()).orElse(condition.getDraughtM()))
                    .sum()
                / loads.size();
        loadings.add(
            new Loading(
                Labels.name(condition),
                condition.getCondition() == LimitCondition.HARBOUR,
                draughtM,
                loads.stream().mapToDouble(HoldLoad::getMassT).sum()));
      }
    }
    return loadings;
  }

  /** The curves stand on empty ballast tanks (KC 474), so they say nothing of a ship in ballast. */
  private static boolean emptyOverBallast(LoadingCondition condition, List<HoldLoad> loads) {
    return Set.of(LoadingKind.NORMAL_BALLAST, LoadingKind.HEAVY_BALLAST)
            .contains(condition.getKind())
        && loads.stream()
            .allMatch(
                load ->
                    load.getMassT() == 0 && optional(load.getDoubleBottomMassT()).orElse(0) > 0);
  }

  private HoldGeometry geometry(Hold hold) {
    HoldGeometry geometry = geometries.computeIfAbsent(hold, key -> HoldGeometry.of(hold));
    notes.assumptions().addAll(geometry.assumptions());
    return geometry;
  }

  private Optional<Hold> aftOf(Hold hold) {
    return ship.getHolds().stream().filter(other -> Ships.adjoins(other, hold)).findFirst();
  }

  private boolean isBcA() {
    return particulars.getBulkNotation() == BulkNotation.BC_A;
  }

  public static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
