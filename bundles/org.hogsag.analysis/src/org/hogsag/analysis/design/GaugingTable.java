package org.hogsag.analysis.design;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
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
import org.hogsag.model.ship.Ship;

/** Thickness readings from a CSV or xlsx table, one row for each reading. */
public final class GaugingTable {
  private static final Column THICKNESS =
      Column.required(
          "gauged",
          Unit.MILLIMETRE,
          "t",
          "t gauged",
          "thickness",
          "gauged thickness",
          "measured",
          "reading",
          "web");
  private static final Column FLANGE =
      Column.optional("gauged_flange", Unit.MILLIMETRE, "flange", "tf", "flange thickness");

  private static final Column SIDE =
      Column.optional("ship_side", Unit.TEXT, "side", "P/S", "PS/SB", "port/starboard");

  /**
   * The blank table shows it to the gauger. It is checked, so that a table of another ship is
   * noticed.
   */
  private static final Column AS_BUILT =
      Column.optional("as_built", Unit.MILLIMETRE, "original", "original thickness");

  /**
   * A reading beyond this factor of the thickness as built is of another member or in another unit.
   */
  private static final double GREATEST_SHARE = 2;

  private static final double LEAST_SHARE = 0.1;
  private static final double SAME_MM = 0.051;

  private enum Side {
    PORT,
    STARBOARD,
    BOTH
  }

  private final Path file;
  private final Table table;

  private GaugingTable(Path file, Table table) {
    this.file = file;
    this.table = table;
  }

  public static GaugingTable read(Path file, TableOptions options) {
    return new GaugingTable(
        file, PartTable.read(file, List.of(THICKNESS, FLANGE, SIDE, AS_BUILT), options));
  }

  /**
   * The sections of a ship that have readings. With several sections, every row must name its own.
   */
  public List<Section> sectionsOf(Ship ship) {
    for (TableRow row : table.rows()) {
      if (ship.getSections().size() > 1 && row.isEmpty(PartTable.SECTION)) {
        throw row.error(
            PartTable.SECTION,
            "the ship has several sections; name one in each row, or choose one with --section");
      }
    }
    List<Section> gauged =
        ship.getSections().stream().filter(section -> !filledRows(section).isEmpty()).toList();
    if (gauged.isEmpty()) {
      throw new InputException(file + ": no row has a gauged thickness");
    }
    return gauged;
  }

  /** The mean of the readings of each part that has any, in the order of the parts. */
  List<Gauging> gaugings(Section section, List<Part> parts) {
    Map<Part, List<TableRow>> rows = new HashMap<>();
    for (TableRow row : filledRows(section)) {
      rows.computeIfAbsent(PartTable.part(row, parts), part -> new ArrayList<>()).add(row);
    }
    if (rows.isEmpty()) {
      throw new InputException(
          file
              + ": no row has a gauged thickness for section "
              + Labels.quoted(Labels.name(section)));
    }
    return parts.stream()
        .filter(rows::containsKey)
        .map(part -> thinnerSide(part, rows.get(part)))
        .toList();
  }

  private List<TableRow> filledRows(Section section) {
    return PartTable.rowsOf(table, section).stream()
        .filter(row -> !row.isEmpty(THICKNESS) || !row.isEmpty(FLANGE))
        .toList();
  }

  /** A part has one thickness on both sides, and a sound side must not hide a wasted one. */
  private static Gauging thinnerSide(Part part, List<TableRow> rows) {
    List<Gauging> sides =
        Stream.of(Side.PORT, Side.STARBOARD)
            .map(other -> rows.stream().filter(row -> side(row) != other).toList())
            .filter(own -> !own.isEmpty())
            .map(own -> mean(part, own))
            .toList();
    return new Gauging(
        part,
        rows.size(),
        sides.stream().mapToDouble(Gauging::thicknessMm).min().orElseThrow(),
        sides.stream().flatMapToDouble(side -> side.flangeMm().stream()).min(),
        sides.stream().mapToDouble(Gauging::leastMm).min().orElseThrow(),
        sides.stream().mapToDouble(Gauging::greatestMm).max().orElseThrow());
  }

  private static Side side(TableRow row) {
    return switch (row.isEmpty(SIDE) ? "" : Part.key(row.text(SIDE))) {
      case "p", "ps", "port" -> Side.PORT;
      case "s", "sb", "stb", "stbd", "starboard" -> Side.STARBOARD;
      case "", "c", "cl", "centre", "center", "both" -> Side.BOTH;
      default ->
          throw row.error(
              SIDE, Labels.quoted(row.text(SIDE)) + " is not port, starboard or centre (P, S, C)");
    };
  }

  private static Gauging mean(Part part, List<TableRow> rows) {
    DoubleSummaryStatistics main = new DoubleSummaryStatistics();
    DoubleSummaryStatistics flange = new DoubleSummaryStatistics();
    for (TableRow row : rows) {
      double statedMm = row.optionalNumber(AS_BUILT).orElse(part.thicknessMm());
      if (Math.abs(statedMm - part.thicknessMm()) > SAME_MM) {
        throw row.error(
            AS_BUILT,
            Numbers.rounded(statedMm)
                + " mm is not what the ship file has for "
                + Labels.quoted(part.name())
                + ", "
                + part.scantling());
      }
      main.accept(reading(row, THICKNESS, part.thicknessMm()));
      if (!row.isEmpty(FLANGE)) {
        if (!part.isFlanged()) {
          throw row.error(
              FLANGE,
              Labels.quoted(part.name()) + " has no flange to gauge: it is " + part.scantling());
        }
        flange.accept(reading(row, FLANGE, part.profile().orElseThrow().flangeThicknessMm()));
      }
    }
    OptionalDouble flangeMm = OptionalDouble.empty();
    if (part.isFlanged()) {
      double likeWebMm =
          part.profile().orElseThrow().flangeThicknessMm()
              - Math.max(0, part.thicknessMm() - main.getAverage());
      flangeMm = OptionalDouble.of(flange.getCount() > 0 ? flange.getAverage() : likeWebMm);
    }
    return new Gauging(
        part, rows.size(), main.getAverage(), flangeMm, main.getMin(), main.getMax());
  }

  private static double reading(TableRow row, Column column, double asBuiltMm) {
    double readingMm = row.number(column);
    if (readingMm < LEAST_SHARE * asBuiltMm || readingMm > GREATEST_SHARE * asBuiltMm) {
      throw row.error(
          column,
          Numbers.rounded(readingMm)
              + " mm cannot be the thickness of a member built at "
              + Numbers.rounded(asBuiltMm)
              + " mm; check the name and the unit, and give the thickness that is left, not the loss");
    }
    return readingMm;
  }
}
