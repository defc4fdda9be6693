package org.hogsag.importers.table;

import java.nio.file.Path;
import java.util.List;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Limits;
import org.hogsag.model.Origins;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;

/** Makes a ship of one section from a section table. */
public final class SectionTableReader {

  private SectionTableReader() {}

  /** Reads a file's content, without validating the section. Both are named after the file. */
  public static Ship read(
      Path file, byte[] content, boolean half, TableOptions options, Origins origins) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return read(
        Table.read(file, content, SectionColumns.ALL, options), file, name, half, options, origins);
  }

  /** Reads delimited text with its header, without validating the section. */
  public static Ship parse(String text, String name, boolean half, TableOptions options) {
    return read(
        Table.parse(text, name, SectionColumns.ALL, options),
        name,
        name,
        half,
        options,
        new Origins(name));
  }

  private static Ship read(
      Table table,
      Object source,
      String name,
      boolean half,
      TableOptions options,
      Origins origins) {
    if (table.rows().size() > Limits.SECTION_PLATES) {
      throw new InputException(
          source + ": the table has " + Limits.exceeded(Limits.SECTION_PLATES, "plates"));
    }
    Ship ship = ShipFactory.eINSTANCE.createShip();
    Section section = ShipFactory.eINSTANCE.createSection();
    section.setName(name);
    section.setSymmetric(half);
    ship.getSections().add(section);
    List<TableRow> plateRows =
        new PlateRows(section, origins, options.findings()).read(table.rows());
    for (Material material : ship.getMaterials()) {
      origins.put(material, "column yield or profile_yield");
    }
    warnOfGaps(plateRows, SectionColumns.CORROSION, options);
    if (table.has(SectionColumns.CORROSION) != table.has(SectionColumns.PROFILE_CORROSION)) {
      warnOfHalfCorrosion(table, source, options);
    }
    warnOfGaps(
        table.rows().stream().filter(row -> !row.isEmpty(SectionColumns.PROFILE)).toList(),
        SectionColumns.PROFILE_CORROSION,
        options);
    ship.setName(name);
    return ship;
  }

  /** One column of additions is easily taken to stand for plating and longitudinals alike. */
  private static void warnOfHalfCorrosion(Table table, Object source, TableOptions options) {
    boolean plating = table.has(SectionColumns.CORROSION);
    Column given = plating ? SectionColumns.CORROSION : SectionColumns.PROFILE_CORROSION;
    if (table.rows().stream()
        .anyMatch(
            row ->
                !row.isEmpty(SectionColumns.PROFILE) && row.optionalNumber(given).orElse(0) > 0)) {
      options
          .findings()
          .accept(
              Finding.unsafe(
                      "corrosion-column-missing",
                      "there is no column "
                          + (plating
                              ? "profile_tc, so the longitudinals have"
                              : "tc, so the plating has")
                          + " no corrosion addition")
                  .at(source.toString()));
    }
  }

  /** Merged cells that are saved as CSV keep their value in the first row only. */
  private static void warnOfGaps(List<TableRow> rows, Column column, TableOptions options) {
    List<TableRow> empty = rows.stream().filter(row -> row.isEmpty(column)).toList();
    if (!empty.isEmpty() && empty.size() < rows.size()) {
      String others = empty.size() > 1 ? " here and in " + (empty.size() - 1) + " more" : "";
      options
          .findings()
          .accept(
              Finding.unsafe(
                      "corrosion-cell-empty",
                      "empty" + others + ", so taken as 0, though other rows have a value")
                  .at(empty.get(0).place(column)));
    }
  }
}
