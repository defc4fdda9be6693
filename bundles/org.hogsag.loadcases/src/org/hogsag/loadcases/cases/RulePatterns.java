package org.hogsag.loadcases.cases;

import static org.hogsag.loadcases.cases.HoldContent.EMPTY;
import static org.hogsag.loadcases.spaces.CargoRegion.MID;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.LoadFormula;
import org.hogsag.loadcases.cases.Manual.Family;
import org.hogsag.loadcases.spaces.Assumptions;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;

/** The loading patterns of CSR-BC Ch 4 Sec 7 that apply to one hold of one ship. */
final class RulePatterns {
  /** The shares of the permissible still-water moments in Sec 7 Table 2. */
  enum Shares {
    HALVES(0.5, 0.5),
    HOGGING(0, 1),
    BOTH(1, 1),
    SAGGING(1, 0);

    final double sagging;
    final double hogging;

    Shares(double sagging, double hogging) {
      this.sagging = sagging;
      this.hogging = hogging;
    }
  }

  /**
   * A pattern with its still-water moments.
   *
   * @param manualKNm moments of the loading manual, which replace milder shares
   * @param forShear whether the shear analysis uses it
   */
  record Row(Pattern pattern, Shares shares, List<Double> manualKNm, boolean forShear) {}

  private static final List<TankFilling> ALL_BALLAST = each(bay -> TankFilling.BALLAST);
  private static final int[] NEIGHBOURS = {0, 2};

  private final Ship ship;
  private final List<Hold> holds;
  private final CargoRegion region;
  private final BulkNotation notation;
  private final Cargoes cargoes;
  private final Manual manual;
  private final Assumptions assumed;
  private final double fullDraughtM;

  RulePatterns(Ship ship, List<Hold> holds, CargoRegion region, Assumptions assumed) {
    this.ship = ship;
    this.holds = holds;
    this.region = region;
    this.assumed = assumed;
    notation = notation();
    cargoes = new Cargoes(region, holds, notation == BulkNotation.BC_C, assumed);
    manual = new Manual(ship, region.hull(), assumed);
    fullDraughtM = region.hull().scantlingDraughtM();
  }

  Cargoes cargoes() {
    return cargoes;
  }

  Manual manual() {
    return manual;
  }

  List<Row> seagoing() {
    List<Row> rows = new ArrayList<>();
    rows.add(
        manualRow(
            cargo("full", "Full load", Family.HOMOGENEOUS, 1, cargoes::full),
            Shares.HALVES,
            Family.HOMOGENEOUS,
            false));
    if (cargoes.dry() && notation != BulkNotation.BC_C) {
      Family family = Family.HEAVY_HOMOGENEOUS;
      Pattern heavy =
          cargo("full-heavy", "Full load, heavy cargo", family, 1, bay -> cargoes.heavy(bay, 1));
      rows.add(manualRow(heavy, Shares.HALVES, family, false));
    }
    if (cargoes.dry()) {
      rows.add(slack());
    }
    List<TankFilling> dryBottom = each(bay -> bay == MID ? TankFilling.WING : TankFilling.BALLAST);
    Pattern deepest =
        pattern(
            "deepest-ballast",
            "Deepest ballast",
            Family.HEAVY_BALLAST,
            manual.deepestBallastM(),
            each(bay -> EMPTY),
            dryBottom);
    rows.add(new Row(deepest, Shares.BOTH, List.of(), false));
    if (!ship.getParticulars().isNoMultiport()) {
      multiport()
          .forEach(
              p -> rows.add(new Row(p, Shares.BOTH, List.of(), notation != BulkNotation.BC_A)));
    }
    if (notation == BulkNotation.BC_A) {
      Pattern alternate =
          cargo(
              "alternate",
              "Alternate load",
              Family.ALTERNATE,
              1,
              bay -> isOreHold(bay) ? cargoes.alternate(bay, 0.1) : EMPTY);
      rows.add(manualRow(alternate, Shares.HOGGING, Family.ALTERNATE, true));
    }
    if (notation == BulkNotation.BC_A && ship.getParticulars().isBlockLoading()) {
      pairs("block", "Alternate block", Family.ALTERNATE, 1, cargoes::block, bay -> EMPTY)
          .forEach(p -> rows.add(new Row(p, Shares.BOTH, List.of(), false)));
    }
    if (hasBallastHold()) {
      rows.add(
          manualRow(
              heavyBallast("heavy-ballast", "Heavy ballast", ALL_BALLAST),
              Shares.SAGGING,
              Family.HEAVY_BALLAST,
              true));
    }
    if (hasBallastHold() && holds.get(MID).isBallastHold()) {
      Pattern dry =
          heavyBallast("heavy-ballast-dry", "Heavy ballast, adjoining tanks empty", dryBottom);
      rows.add(manualRow(dry, Shares.SAGGING, Family.HEAVY_BALLAST, false));
    }
    return rows;
  }

  List<Pattern> harbour() {
    boolean ore = notation == BulkNotation.BC_A && isOreHold(MID);
    HoldContent largest =
        ore && cargoes.alternate(MID, 0).massT() > cargoes.full(MID).massT()
            ? cargoes.alternate(MID, 0)
            : cargoes.full(MID);
    List<Pattern> patterns = new ArrayList<>();
    patterns.add(
        cargo(
            "harbour1",
            "Harbour 1",
            Family.HOMOGENEOUS,
            0.67,
            bay -> bay == MID ? largest : EMPTY));
    patterns.addAll(
        pairs("harbour2", "Harbour 2", Family.HOMOGENEOUS, 0.67, cargoes::full, bay -> EMPTY));
    return patterns;
  }

  /** The tanks at the middle hold overflow, in the normal ballast condition (KC 226). */
  List<Row> exchange() {
    if (!region.section().has(Room.Use.BALLAST)) {
      return List.of();
    }
    List<TankFilling> tanks = each(bay -> bay == MID ? TankFilling.EXCHANGE : TankFilling.BALLAST);
    return List.of(
        manualRow(
            normalBallast("exchange", "Flow-through exchange", tanks),
            Shares.HOGGING,
            Family.NORMAL_BALLAST,
            false));
  }

  /** The conditions of App 3. Their shares stand in for a moment that the manual lacks. */
  List<Row> fatigue() {
    List<Row> rows = new ArrayList<>();
    Pattern full =
        cargo(
            "fatigue-full",
            "Fatigue, homogeneous",
            Family.HOMOGENEOUS,
            1,
            cargoes::realHomogeneous);
    rows.add(manualRow(full, Shares.HALVES, Family.HOMOGENEOUS, false));
    if (notation == BulkNotation.BC_A) {
      Pattern alternate =
          cargo(
              "fatigue-alternate",
              "Fatigue, alternate",
              Family.ALTERNATE,
              1,
              bay -> isOreHold(bay) ? cargoes.realAlternate(bay) : EMPTY);
      rows.add(manualRow(alternate, Shares.HOGGING, Family.ALTERNATE, false));
    }
    rows.add(
        manualRow(
            normalBallast("fatigue-ballast", "Fatigue, normal ballast", ALL_BALLAST),
            Shares.HOGGING,
            Family.NORMAL_BALLAST,
            false));
    if (cargoes.dry() && ship.getHolds().stream().anyMatch(Hold::isBallastHold)) {
      Pattern heavy = heavyBallast("fatigue-heavy-ballast", "Fatigue, heavy ballast", ALL_BALLAST);
      rows.add(manualRow(heavy, Shares.SAGGING, Family.HEAVY_BALLAST, false));
    }
    return rows;
  }

  /** Each tank at the middle hold by itself, with the ship out of the water. */
  List<Pattern> testing() {
    List<Pattern> patterns = new ArrayList<>();
    List<Room> rooms = region.section().rooms();
    for (int index = 0; index < rooms.size(); index++) {
      Room room = rooms.get(index);
      boolean hold = room.use() == Room.Use.DRY_CARGO;
      if (hold ? holds.get(MID).isBallastHold() : room.use() != Room.Use.DRY) {
        String name = hold ? "ballast hold" : room.name();
        patterns.add(
            new Pattern(
                "test-" + CaseIds.slug(name),
                "Test of " + name,
                manual.sailing(Family.NORMAL_BALLAST, 0),
                each(bay -> EMPTY),
                each(bay -> TankFilling.EMPTY),
                OptionalInt.of(index),
                Set.of(LoadFormula.TESTING_CONDITION)));
      }
    }
    return patterns;
  }

  /** Without multiport or alternate loading, this is the pattern with the most shear. */
  private Row slack() {
    List<HoldContent> contents =
        each(bay -> bay == MID ? cargoes.heavy(bay, 0.5) : cargoes.full(bay));
    Pattern slack =
        pattern(
            "slack",
            "Slack load",
            Family.HOMOGENEOUS,
            fullDraughtM,
            contents,
            fuelUnder(contents, MID));
    boolean forShear = notation != BulkNotation.BC_A && ship.getParticulars().isNoMultiport();
    return new Row(slack, Shares.HOGGING, List.of(), forShear);
  }

  private List<Pattern> multiport() {
    List<Pattern> patterns = new ArrayList<>();
    patterns.add(
        cargo(
            "mp1",
            "Multiport 1",
            Family.HOMOGENEOUS,
            0.67,
            bay -> bay == MID ? cargoes.full(bay) : EMPTY));
    patterns.add(
        cargo(
            "mp2",
            "Multiport 2",
            Family.HOMOGENEOUS,
            0.83,
            bay -> bay == MID ? EMPTY : cargoes.full(bay)));
    patterns.addAll(
        pairs("mp3", "Multiport 3", Family.HOMOGENEOUS, 0.67, cargoes::full, bay -> EMPTY));
    patterns.addAll(
        pairs("mp4", "Multiport 4", Family.HOMOGENEOUS, 0.75, bay -> EMPTY, cargoes::full));
    return patterns;
  }

  /** The middle hold paired with its aft neighbour, and with its fore one. */
  private List<Pattern> pairs(
      String id,
      String title,
      Family family,
      double draughtShare,
      IntFunction<HoldContent> pair,
      IntFunction<HoldContent> other) {
    List<Pattern> patterns = new ArrayList<>();
    for (int neighbour : NEIGHBOURS) {
      String side = neighbour < MID ? "aft" : "fore";
      patterns.add(
          cargo(
              id + "-" + side,
              title + ", " + side + " pair",
              family,
              draughtShare,
              bay -> (bay == MID || bay == neighbour ? pair : other).apply(bay)));
    }
    return patterns;
  }

  private Pattern normalBallast(String id, String title, List<TankFilling> tanks) {
    return pattern(
        id, title, Family.NORMAL_BALLAST, manual.normalBallastM(), each(bay -> EMPTY), tanks);
  }

  private Pattern heavyBallast(String id, String title, List<TankFilling> tanks) {
    List<HoldContent> contents =
        each(bay -> holds.get(bay).isBallastHold() ? cargoes.ballast(bay) : EMPTY);
    return pattern(id, title, Family.HEAVY_BALLAST, manual.heavyBallastM(), contents, tanks);
  }

  private Pattern cargo(
      String id,
      String title,
      Family family,
      double draughtShare,
      IntFunction<HoldContent> content) {
    List<HoldContent> contents = each(content);
    return pattern(
        id, title, family, draughtShare * fullDraughtM, contents, fuelUnder(contents, -1));
  }

  private Pattern pattern(
      String id,
      String title,
      Family family,
      double draughtM,
      List<HoldContent> contents,
      List<TankFilling> tanks) {
    Set<Formula> formulas =
        new HashSet<>(
            Set.of(
                LoadFormula.LOADING_PATTERNS,
                LoadFormula.NEIGHBOUR_CONTENTS,
                LoadFormula.DEFAULT_STABILITY));
    if (contents.stream().anyMatch(content -> content.kind() == HoldContent.Kind.FULL)) {
      formulas.add(LoadFormula.FULL_HOLD_MASS);
    }
    if (!cargoes.dry()) {
      formulas.add(LoadFormula.LIQUID_CARGO_PATTERNS);
    }
    return new Pattern(
        id,
        title,
        manual.sailing(family, draughtM),
        contents,
        tanks,
        OptionalInt.empty(),
        formulas);
  }

  private Row manualRow(Pattern pattern, Shares shares, Family family, boolean forShear) {
    return new Row(pattern, shares, manual.momentsKNm(family), forShear);
  }

  /** Fuel under each loaded hold, save one that the rule leaves dry. */
  private static List<TankFilling> fuelUnder(List<HoldContent> contents, int dryBay) {
    return each(
        bay ->
            bay == dryBay || contents.get(bay).equals(EMPTY)
                ? TankFilling.EMPTY
                : TankFilling.FUEL);
  }

  private boolean hasBallastHold() {
    return cargoes.dry() && holds.stream().anyMatch(Hold::isBallastHold);
  }

  private boolean isOreHold(int bay) {
    if (ship.getHolds().stream().anyMatch(Hold::isEmptyInAlternate)) {
      return !holds.get(bay).isEmptyInAlternate();
    }
    assumed.add(
        "No hold is marked as empty in alternate loading: the middle hold is taken as loaded, and its neighbours as empty.");
    return bay == MID;
  }

  private BulkNotation notation() {
    BulkNotation typed = ship.getParticulars().getBulkNotation();
    if (!region.section().has(Room.Use.DRY_CARGO)) {
      return BulkNotation.BC_B;
    }
    if (typed != BulkNotation.NONE) {
      return typed;
    }
    BulkNotation taken =
        ship.getHolds().stream().anyMatch(Hold::isEmptyInAlternate)
            ? BulkNotation.BC_A
            : BulkNotation.BC_B;
    assumed.add("The ship file gives no bulk notation: " + taken.getLiteral() + " is assumed.");
    return taken;
  }

  private static <T> List<T> each(IntFunction<T> ofBay) {
    return IntStream.range(0, 3).mapToObj(ofBay).toList();
  }
}
