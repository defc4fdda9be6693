package org.hogsag.analysis.design;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.importers.table.Column;
import org.hogsag.importers.table.Table;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.importers.table.TableRow;
import org.hogsag.importers.table.Unit;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;

/** How far the optimiser may change each strake. */
public final class ThicknessBounds {
  public static final double STEP_MM = 0.5;
  public static final double DEFAULT_MAX_ADD_MM = 10;

  private static final double GREATEST_MM = 200;
  private static final double ROUND_OFF = 1e-9;
  private static final Column MIN =
      Column.optional("min", Unit.MILLIMETRE, "t min", "minimum", "lower");
  private static final Column MAX =
      Column.optional("max", Unit.MILLIMETRE, "t max", "maximum", "upper");

  private final double maxAddMm;
  private final double maxRemoveMm;
  private final Optional<Table> table;
  private final boolean profiles;

  /**
   * The least and the greatest number of steps that may be added; negative ones take steel away.
   */
  record Steps(int least, int greatest) {
    Steps withoutRemoval() {
      return new Steps(Math.max(0, least), Math.max(0, greatest));
    }
  }

  private ThicknessBounds(
      double maxAddMm, double maxRemoveMm, Optional<Table> table, boolean profiles) {
    this.profiles = profiles;
    this.maxAddMm = requireRange("add", maxAddMm);
    this.maxRemoveMm = requireRange("remove", maxRemoveMm);
    this.table = table;
  }

  /** The same limits for every strake. */
  public static ThicknessBounds of(double maxAddMm, double maxRemoveMm) {
    return new ThicknessBounds(maxAddMm, maxRemoveMm, Optional.empty(), false);
  }

  /** Whether longitudinals are chosen from the catalogue. They get lighter only if plating may. */
  public ThicknessBounds withProfiles(boolean chosen) {
    return new ThicknessBounds(maxAddMm, maxRemoveMm, table, chosen);
  }

  ProfileChoice profiles(boolean mayRemove) {
    return !profiles
        ? ProfileChoice.NONE
        : mayRemove && maxRemoveMm > 0 ? ProfileChoice.ANY : ProfileChoice.HEAVIER;
  }

  static Steps upTo(Part part, double thickestMm) {
    return new Steps(thinnest(part), Math.max(0, down(thickestMm - part.thicknessMm())));
  }

  /**
   * With a table of gross thicknesses, whose bounds replace the general ones for the strakes that
   * it names.
   */
  public ThicknessBounds withTable(Path file, TableOptions options) {
    Table read = PartTable.read(file, List.of(MIN, MAX), options);
    if (!read.has(MIN) && !read.has(MAX)) {
      throw new InputException(file + ": the header needs the column min, max or both");
    }
    return new ThicknessBounds(maxAddMm, maxRemoveMm, Optional.of(read), profiles);
  }

  /** In words, for a report. */
  public String describe() {
    return "Each strake may gain up to "
        + Numbers.rounded(maxAddMm)
        + " mm"
        + (maxRemoveMm > 0 ? " or lose up to " + Numbers.rounded(maxRemoveMm) + " mm" : "")
        + ", in steps of "
        + STEP_MM
        + " mm"
        + (table.isPresent() ? ", unless the table of bounds says otherwise." : ".")
        + (profiles ? " Longitudinals are chosen from the catalogue." : "");
  }

  /** For each strake among the parts, in their order. */
  List<Steps> steps(Section section, List<Part> parts) {
    Map<Part, Steps> typed = new HashMap<>();
    for (TableRow row : table.map(read -> PartTable.rowsOf(read, section)).orElse(List.of())) {
      Part part = PartTable.part(row, parts);
      if (typed.put(part, typed(row, part)) != null) {
        throw row.error(
            PartTable.NAME, Labels.quoted(part.name()) + " has bounds in an earlier row");
      }
    }
    return parts.stream()
        .filter(Part::isStrake)
        .map(part -> typed.getOrDefault(part, general(part)))
        .toList();
  }

  private Steps general(Part part) {
    return new Steps(Math.max(up(-maxRemoveMm), thinnest(part)), down(maxAddMm));
  }

  private Steps typed(TableRow row, Part part) {
    if (!part.isStrake()) {
      throw row.error(
          PartTable.NAME,
          Labels.quoted(part.name()) + " is a row of longitudinals; only plating takes bounds");
    }
    for (Column column : List.of(MIN, MAX)) {
      double boundMm = row.optionalNumber(column).orElse(part.thicknessMm());
      if (boundMm > GREATEST_MM || !row.isEmpty(column) && boundMm <= part.allowanceMm()) {
        throw row.error(
            column,
            "a gross thickness must be above the member's additions, "
                + Numbers.rounded(part.allowanceMm())
                + " mm, and at most "
                + Numbers.rounded(GREATEST_MM)
                + " mm, but is "
                + Numbers.rounded(boundMm));
      }
    }
    int least = row.isEmpty(MIN) ? general(part).least() : up(row.number(MIN) - part.thicknessMm());
    int greatest =
        row.isEmpty(MAX)
            ? Math.max(least, general(part).greatest())
            : down(row.number(MAX) - part.thicknessMm());
    if (row.isEmpty(MIN)) {
      least = Math.max(thinnest(part), Math.min(least, greatest));
    }
    if (least > greatest) {
      throw row.error(
          MAX,
          "no thickness from "
              + part.scantling()
              + " in steps of "
              + STEP_MM
              + " mm lies within these bounds");
    }
    return new Steps(least, greatest);
  }

  /** Some steel must be left when the additions have corroded away. */
  private static int thinnest(Part part) {
    return Math.min(0, down(part.allowanceMm() - part.thicknessMm()) + 1);
  }

  static int up(double changeMm) {
    return (int) Math.ceil(changeMm / STEP_MM - ROUND_OFF);
  }

  private static int down(double changeMm) {
    return (int) Math.floor(changeMm / STEP_MM + ROUND_OFF);
  }

  private static double requireRange(String verb, double changeMm) {
    if (!(changeMm >= 0 && changeMm <= GREATEST_MM)) {
      throw new InputException(
          "the most to "
              + verb
              + " must be from 0 to "
              + Numbers.rounded(GREATEST_MM)
              + " mm, but is "
              + Numbers.rounded(changeMm));
    }
    return changeMm;
  }
}
