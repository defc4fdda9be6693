package org.hogsag.rulesets.csrbc;

import static org.hogsag.loadcases.cases.HoldContent.EMPTY;
import static org.hogsag.loadcases.spaces.CargoRegion.MID;
import static org.hogsag.rulesets.csr.HoldDesign.each;
import static org.hogsag.rulesets.csr.HoldDesign.fuelUnder;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.cases.TankFilling;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.loadcases.waves.Family;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.Loading;
import org.hogsag.rulesets.csr.Cargoes;
import org.hogsag.rulesets.csr.CsrLoadFormula;
import org.hogsag.rulesets.csr.HoldDesign;
import org.hogsag.rulesets.csr.Manual;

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
   * @param manual conditions of the loading manual, whose moments replace milder shares
   * @param forShear whether the shear analysis uses it
   */
  record Row(Pattern pattern, Shares shares, List<Loading> manual, boolean forShear) {}

  private static final List<TankFilling> ALL_BALLAST = each(bay -> TankFilling.BALLAST);
  private static final int[] NEIGHBOURS = {0, 2};

  private final Ship ship;
  private final List<Hold> holds;
  private final CargoRegion region;
  private final BulkNotation notation;
  private final Cargoes cargoes;
  private final Manual manual;
  private final HoldDesign design;
  private final double fullDraughtM;

  RulePatterns(HoldDesign design) {
    this.design = design;
    ship = design.setting().ship();
    holds = design.setting().holds();
    region = design.region();
    notation = design.notation();
    cargoes = design.cargoes();
    manual = design.manual();
    fullDraughtM = region.hull().scantlingDraughtM();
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
              bay -> design.isOreHold(bay) ? cargoes.alternate(bay, 0.1) : EMPTY);
      rows.add(manualRow(alternate, Shares.HOGGING, Family.ALTERNATE, true));
    }
    if (notation == BulkNotation.BC_A && ship.getParticulars().isBlockLoading()) {
      pairs("block", "Alternate block", Family.ALTERNATE, 1, cargoes::block, bay -> EMPTY)
          .forEach(p -> rows.add(new Row(p, Shares.BOTH, List.of(), false)));
    }
    if (design.hasBallastHold()) {
      rows.add(
          manualRow(
              heavyBallast("heavy-ballast", "Heavy ballast", ALL_BALLAST),
              Shares.SAGGING,
              Family.HEAVY_BALLAST,
              true));
    }
    if (design.hasBallastHold() && holds.get(MID).isBallastHold()) {
      Pattern dry =
          heavyBallast("heavy-ballast-dry", "Heavy ballast, adjoining tanks empty", dryBottom);
      rows.add(manualRow(dry, Shares.SAGGING, Family.HEAVY_BALLAST, false));
    }
    return rows;
  }

  List<Pattern> harbour() {
    HoldContent largest = design.largest(MID);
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
              bay -> design.isOreHold(bay) ? cargoes.realAlternate(bay) : EMPTY);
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

  /** It presses highest on the bulkheads. */
  List<Row> lightAlternate() {
    if (notation != BulkNotation.BC_A) {
      return List.of();
    }
    Pattern light =
        cargo(
            "light-alternate",
            "Alternate load, light cargo",
            Family.LIGHT_ALTERNATE,
            1,
            bay -> design.isOreHold(bay) ? cargoes.lightAlternate(bay) : EMPTY);
    return List.of(manualRow(light, Shares.HOGGING, Family.LIGHT_ALTERNATE, false));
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
    List<HoldContent> contents = each(design::heavyBallast);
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
                BulkLoadFormula.LOADING_PATTERNS,
                BulkLoadFormula.NEIGHBOUR_CONTENTS,
                BulkLoadFormula.DEFAULT_STABILITY));
    if (contents.stream().anyMatch(content -> content.kind() == HoldContent.Kind.FULL)) {
      formulas.add(CsrLoadFormula.FULL_HOLD_MASS);
    }
    if (family == Family.LIGHT_ALTERNATE) {
      formulas.add(CsrLoadFormula.LIGHT_ALTERNATE);
    }
    if (!cargoes.dry()) {
      formulas.add(BulkLoadFormula.LIQUID_CARGO_PATTERNS);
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
    return new Row(pattern, shares, manual.conditions(family), forShear);
  }
}
