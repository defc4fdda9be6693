package org.hogsag.rulesets.csrh;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Physics;
import org.hogsag.importers.table.Column;
import org.hogsag.importers.table.TableRow;
import org.hogsag.importers.table.Unit;
import org.hogsag.loadcases.cases.HoldContent;
import org.hogsag.loadcases.cases.Pattern;
import org.hogsag.loadcases.cases.TableWords;
import org.hogsag.loadcases.cases.TankFilling;
import org.hogsag.loadcases.waves.Family;
import org.hogsag.rulesets.csr.CargoTanks;
import org.hogsag.rulesets.csr.Cargoes;
import org.hogsag.rulesets.csr.CsrLoadFormula;
import org.hogsag.rulesets.csr.HoldDesign;
import org.hogsag.rulesets.csr.Manual;

/** The loading pattern of one row of the table of combinations. */
record CombinationPattern(TableRow row, String id, Family family, List<TankFilling> tanks) {
  private static final Column ID = Column.required("pattern", Unit.TEXT);
  private static final Column TITLE = Column.optional("title", Unit.TEXT);
  private static final List<Column> HOLDS =
      Stream.of("aft", "mid", "fore").map(name -> Column.required(name, Unit.TEXT)).toList();
  private static final Column TANKS = Column.required("tanks", Unit.TEXT);
  private static final Column DRAUGHT = Column.required("draught", Unit.SHARE, "draft");
  private static final Column STABILITY = Column.required("stability", Unit.TEXT);
  static final List<Column> COLUMNS =
      Stream.concat(Stream.of(ID, TITLE, TANKS, DRAUGHT, STABILITY), HOLDS.stream()).toList();

  /** The full cargo tanks of a row: port, centre and starboard. */
  private static final String SIDES = "(?i)[PCS]{1,3}";

  /** At sea a cargo tank of the least design density is taken at this share of it. */
  private static final double DENSITY_FACTOR = 0.88;

  /** What a hold contains. */
  private enum Content {
    EMPTY,
    /** M_Full, or every cargo tank. */
    FULL,
    /** M_H as heavy cargo. */
    HEAVY,
    SLACK,
    /** M_HD + 0.1 M_H in an ore hold, and nothing in another. */
    ALTERNATE,
    LIGHT_ALTERNATE,
    BLOCK,
    LARGEST,
    /** Water in a ballast hold, and nothing in another. */
    BALLAST,
    /** Water alone, up to the deck at side. */
    FLOODED
  }

  private enum Draught {
    NORMAL_BALLAST,
    HEAVY_BALLAST,
    DEEPEST_BALLAST
  }

  static CombinationPattern read(TableRow row) {
    if (!row.text(ID).matches("[A-Za-z0-9][A-Za-z0-9_-]{0,29}")) {
      throw row.error(
          ID, "it names files, so it must be up to 30 plain letters, digits, '-' and '_'");
    }
    HOLDS.stream()
        .filter(hold -> !row.text(hold).matches(SIDES))
        .forEach(hold -> content(row, hold));
    if (namedDraught(row).isEmpty() && !(row.number(DRAUGHT) > 0 && row.number(DRAUGHT) <= 1)) {
      throw row.error(DRAUGHT, "give a share of the scantling draught, above 0 and at most 1");
    }
    return new CombinationPattern(
        row,
        row.text(ID),
        TableWords.choice(row, STABILITY, row.text(STABILITY), List.of(Family.values())),
        TableWords.tanks(row, TANKS));
  }

  double draughtM(HoldDesign design) {
    Manual manual = design.manual();
    return namedDraught(row)
        .map(
            named ->
                switch (named) {
                  case NORMAL_BALLAST -> manual.normalBallastM();
                  case HEAVY_BALLAST -> manual.heavyBallastM();
                  case DEEPEST_BALLAST -> manual.deepestBallastM();
                })
        .orElseGet(() -> row.number(DRAUGHT) * design.region().hull().scantlingDraughtM());
  }

  /** Fuel stands only under a hold with cargo. */
  Pattern on(HoldDesign design, boolean atSea) {
    Set<Formula> formulas = new HashSet<>();
    formulas.add(
        family == Family.NORMAL_BALLAST && design.cargoes().dry()
            ? HarmonisedLoadFormula.BALLAST_STABILITY_H
            : HarmonisedLoadFormula.DEFAULT_STABILITY_H);
    if (design.setting().combinations().isEmpty()) {
      formulas.add(HarmonisedLoadFormula.COMBINATIONS_H);
    }
    List<HoldContent> holds =
        HoldDesign.each(
            bay ->
                design.cargoes().dry()
                    ? dry(design, bay, formulas)
                    : liquid(design, bay, atSea, formulas));
    return new Pattern(
        id,
        row.isEmpty(TITLE) ? id : row.text(TITLE),
        design.manual().sailing(family, draughtM(design)),
        holds,
        HoldDesign.each(
            bay ->
                tanks.get(bay) == TankFilling.FUEL && holds.get(bay).massT() == 0
                    ? TankFilling.EMPTY
                    : tanks.get(bay)),
        OptionalInt.empty(),
        Set.copyOf(formulas));
  }

  private HoldContent dry(HoldDesign design, int bay, Set<Formula> formulas) {
    Cargoes cargoes = design.cargoes();
    Content content = content(row, HOLDS.get(bay));
    if (content == Content.FULL || content == Content.LARGEST) {
      formulas.add(CsrLoadFormula.FULL_HOLD_MASS);
    }
    return switch (content) {
      case EMPTY -> HoldContent.EMPTY;
      case FULL -> cargoes.full(bay);
      case HEAVY -> cargoes.heavy(bay, 1);
      case SLACK -> cargoes.heavy(bay, 0.5);
      case ALTERNATE -> design.isOreHold(bay) ? cargoes.alternate(bay, 0.1) : HoldContent.EMPTY;
      case LIGHT_ALTERNATE ->
          design.isOreHold(bay) ? cargoes.lightAlternate(bay) : HoldContent.EMPTY;
      case BLOCK -> cargoes.block(bay);
      case LARGEST -> design.largest(bay);
      case BALLAST -> design.heavyBallast(bay);
      case FLOODED -> HoldContent.EMPTY.withLevel(design.region().section().deckAtSideM());
    };
  }

  private HoldContent liquid(HoldDesign design, int bay, boolean atSea, Set<Formula> formulas) {
    Column column = HOLDS.get(bay);
    CargoTanks tanksOfRow = new CargoTanks(design.region());
    String word = row.text(column).toUpperCase(Locale.ROOT);
    if (word.equals(Content.EMPTY.name())) {
      return HoldContent.EMPTY;
    }
    String sides = word.equals(Content.FULL.name()) ? tanksOfRow.sides() : word;
    if (!sides.chars().allMatch(side -> tanksOfRow.sides().indexOf(side) >= 0)) {
      throw row.error(
          column,
          "a row of this ship's cargo tanks is empty, full, or some of the letters "
              + tanksOfRow.sides());
    }
    double densityTM3 = Math.max(Physics.SEA_WATER_TM3, tanksOfRow.densityTM3());
    if (atSea && densityTM3 == Physics.SEA_WATER_TM3) {
      formulas.add(HarmonisedLoadFormula.CARGO_DENSITY_FACTOR_H);
      densityTM3 *= DENSITY_FACTOR;
    }
    return tanksOfRow.full(bay, sides, densityTM3);
  }

  private static Content content(TableRow row, Column hold) {
    return TableWords.choice(row, hold, row.text(hold), List.of(Content.values()));
  }

  private static Optional<Draught> namedDraught(TableRow row) {
    return row.text(DRAUGHT).matches("\\p{L}.*")
        ? Optional.of(TableWords.choice(row, DRAUGHT, row.text(DRAUGHT), List.of(Draught.values())))
        : Optional.empty();
  }
}
