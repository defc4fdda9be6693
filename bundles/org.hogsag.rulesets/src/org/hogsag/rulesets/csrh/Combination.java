package org.hogsag.rulesets.csrh;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.importers.table.CellErrors;
import org.hogsag.importers.table.Column;
import org.hogsag.importers.table.TableRow;
import org.hogsag.importers.table.Unit;
import org.hogsag.loadcases.cases.CaseKind;
import org.hogsag.loadcases.cases.TableWords;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.WaveRules.WaveCase;
import org.hogsag.model.Labels;
import org.hogsag.rules.Condition;
import org.hogsag.rulesets.csr.CaseList;
import org.hogsag.rulesets.csr.CombinationTable;
import org.hogsag.rulesets.csr.HoldDesign;
import org.hogsag.rulesets.csr.ShipWord;

/**
 * One row of the table of FE combinations: a pattern at a draught, with one still-water moment, in
 * some waves.
 *
 * @param moment C_BM, positive for a share of the hogging limit and negative for one of the sagging
 *     limit
 * @param shear C_SF; empty leaves the shear force as the local loads give it
 * @param maxShear whether the shear force is brought up to its target too
 * @param waves none for a static case
 * @param first the names of the waves that belong to the short set
 */
record Combination(
    CombinationPattern pattern,
    Scenario scenario,
    double moment,
    OptionalDouble shear,
    boolean maxShear,
    List<WaveCase> waves,
    Set<String> first) {
  private static final Column SCENARIO = Column.required("scenario", Unit.TEXT);
  private static final Column MOMENT = Column.required("moment", Unit.SHARE, "cbm");
  private static final Column SHEAR = Column.required("shear", Unit.SHARE, "csf");
  private static final Column MAX_SHEAR = Column.required("max_shear", Unit.TEXT);
  private static final Column WAVES = Column.required("waves", Unit.TEXT);
  private static final Column SHORT = Column.optional("short", Unit.TEXT);

  /** No table asks for more than the permissible load; more is a slip, such as 50 for 0.5. */
  private static final double GREATEST_SHARE = 1.5;

  static final CombinationTable TABLE =
      new CombinationTable(
          Combination.class,
          "combinations.csv",
          Stream.concat(
                  CombinationPattern.COLUMNS.stream(),
                  Stream.of(ShipWord.COLUMN, SCENARIO, MOMENT, SHEAR, MAX_SHEAR, WAVES, SHORT))
              .toList());

  /** A design load scenario. */
  enum Scenario {
    SEA(CaseKind.BENDING, Condition.SEAGOING, Level.STRENGTH),
    HARBOUR(CaseKind.HARBOUR, Condition.HARBOUR, Level.STRENGTH),
    EXCHANGE(CaseKind.EXCHANGE, Condition.SEAGOING, Level.EXCHANGE),
    FLOODED(CaseKind.FLOODING, Condition.FLOODED, Level.FLOODED),
    /** One case for each tank. */
    TESTING(CaseKind.TESTING, Condition.HARBOUR, Level.STRENGTH);

    final CaseKind kind;
    final Condition condition;
    final Level level;

    Scenario(CaseKind kind, Condition condition, Level level) {
      this.kind = kind;
      this.condition = condition;
      this.level = level;
    }

    boolean isStatic() {
      return condition == Condition.HARBOUR;
    }
  }

  private enum Answer {
    YES,
    NO
  }

  /** The rows that apply to a hold. Every row is read, and one error names all that cannot be. */
  static List<Combination> of(HoldDesign design, CaseList cases) {
    List<Combination> combinations = new ArrayList<>();
    CellErrors errors = new CellErrors();
    for (TableRow row : TABLE.rows(design.setting(), cases)) {
      errors.attempt(
          () -> {
            Combination read = read(row);
            if (ShipWord.applies(row, design)) {
              combinations.add(read);
            }
          });
    }
    errors.requireNone();
    return combinations;
  }

  private static Combination read(TableRow row) {
    Scenario scenario =
        TableWords.choice(row, SCENARIO, row.text(SCENARIO), List.of(Scenario.values()));
    OptionalDouble shear = row.optionalNumber(SHEAR);
    boolean maxShear =
        !row.isEmpty(MAX_SHEAR)
            && TableWords.choice(row, MAX_SHEAR, row.text(MAX_SHEAR), List.of(Answer.values()))
                == Answer.YES;
    if (Math.abs(row.number(MOMENT)) > GREATEST_SHARE) {
      throw row.error(
          MOMENT,
          "give a share of the permissible moment, such as 1 for hogging or -0.5 for half the sagging one");
    }
    if (shear.isPresent()
        ? shear.getAsDouble() <= 0 || shear.getAsDouble() > GREATEST_SHARE
        : maxShear) {
      throw row.error(SHEAR, "give a share of the permissible force above 0, such as 1 or 0.75");
    }
    List<WaveCase> waves = new DynamicCases().cases();
    List<String> known =
        scenario.isStatic() ? List.of(CalmSea.NAME) : waves.stream().map(WaveCase::name).toList();
    List<String> names = names(row, WAVES, known);
    if (names.isEmpty()) {
      throw row.error(WAVES, "the value is missing");
    }
    return new Combination(
        CombinationPattern.read(row),
        scenario,
        row.number(MOMENT),
        shear,
        maxShear,
        waves.stream().filter(wave -> names.contains(wave.name())).toList(),
        Set.copyOf(names(row, SHORT, names)));
  }

  /** BSR-1 stands for both weather sides, and BSR for all four cases. */
  private static List<String> names(TableRow row, Column column, List<String> known) {
    Set<String> named = new HashSet<>();
    for (String word : TableWords.of(row, column)) {
      List<String> found =
          known.stream()
              .filter(
                  name ->
                      Stream.of(name, name.replaceFirst("[PS]$", ""), name.replaceFirst("-.*", ""))
                          .anyMatch(word::equalsIgnoreCase))
              .toList();
      if (found.isEmpty()) {
        throw row.error(column, Labels.quoted(word) + " is not one of " + String.join(", ", known));
      }
      named.addAll(found);
    }
    return known.stream().filter(named::contains).toList();
  }
}
