package org.hogsag.importers.table;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Grades;
import org.hogsag.model.Labels;
import org.hogsag.model.Limits;
import org.hogsag.model.Origins;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/** Makes a ship of one section from a section table. Each row becomes a plate of one strake. */
public final class SectionTableReader {
  private final Ship ship = ShipFactory.eINSTANCE.createShip();
  private int longitudinals;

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
    SectionTableReader reader = new SectionTableReader();
    Section section = ShipFactory.eINSTANCE.createSection();
    section.setName(name);
    section.setSymmetric(half);
    for (TableRow row : table.rows()) {
      Plate plate = reader.plate(row);
      origins.put(plate, row.place());
      section.getPlates().add(plate);
    }
    for (Material material : reader.ship.getMaterials()) {
      origins.put(material, "column yield or profile_yield");
    }
    warnOfGaps(table.rows(), SectionColumns.CORROSION, options);
    if (table.has(SectionColumns.CORROSION) != table.has(SectionColumns.PROFILE_CORROSION)) {
      warnOfHalfCorrosion(table, source, options);
    }
    warnOfGaps(
        table.rows().stream().filter(row -> !row.isEmpty(SectionColumns.PROFILE)).toList(),
        SectionColumns.PROFILE_CORROSION,
        options);
    reader.ship.setName(name);
    reader.ship.getSections().add(section);
    return reader.ship;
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

  private Plate plate(TableRow row) {
    Plate plate = ShipFactory.eINSTANCE.createPlate();
    String name = row.text(SectionColumns.NAME);
    plate.setName(name.isEmpty() ? row.place() : name);
    plate.setY1M(row.number(SectionColumns.Y1));
    plate.setZ1M(row.number(SectionColumns.Z1));
    plate.setY2M(row.number(SectionColumns.Y2));
    plate.setZ2M(row.number(SectionColumns.Z2));
    plate.setSpanM(row.number(SectionColumns.SPAN));
    nonZero(row, SectionColumns.RADIUS).ifPresent(plate::setRadiusM);
    nonZero(row, SectionColumns.FRAMES).ifPresent(plate::setFrameSpacingM);

    Strake strake = ShipFactory.eINSTANCE.createStrake();
    strake.setThicknessMm(row.number(SectionColumns.THICKNESS));
    strake.setMaterial(material(row, SectionColumns.YIELD));
    strake.setCorrosionAdditionMm(row.optionalNumber(SectionColumns.CORROSION).orElse(0));
    row.optionalNumber(SectionColumns.VOLUNTARY).ifPresent(strake::setVoluntaryAdditionMm);
    strake.setMeshingOverride(override(row, SectionColumns.MESHING));
    plate.getStrakes().add(strake);

    if (!row.isEmpty(SectionColumns.PROFILE)) {
      plate.getStiffenerRows().add(stiffeners(row));
    } else if (!row.isEmpty(SectionColumns.AT)) {
      throw row.error(
          SectionColumns.PROFILE, "the profile is missing, though 'at' gives positions");
    }
    return plate;
  }

  private StiffenerRow stiffeners(TableRow row) {
    StiffenerRow stiffeners = ShipFactory.eINSTANCE.createStiffenerRow();
    try {
      stiffeners.setProfile(Profile.parse(row.text(SectionColumns.PROFILE)));
    } catch (IllegalArgumentException e) {
      throw row.error(SectionColumns.PROFILE, "" + e.getMessage());
    }
    stiffeners.getPositionsM().addAll(row.numbers(SectionColumns.AT));
    if (stiffeners.getPositionsM().isEmpty()) {
      throw row.error(SectionColumns.AT, "the positions are missing, though there is a profile");
    }
    longitudinals += stiffeners.getPositionsM().size();
    if (longitudinals > Limits.SECTION_LONGITUDINALS) {
      throw row.error(
          SectionColumns.AT, Limits.exceeded(Limits.SECTION_LONGITUDINALS, "longitudinals"));
    }
    stiffeners.setSide(
        switch (word(row, SectionColumns.SIDE)) {
          case "left", "l" -> Side.LEFT;
          case "right", "r" -> Side.RIGHT;
          default ->
              throw notOneOf(
                  row, SectionColumns.SIDE, "left or right, looking from end 1 to end 2");
        });
    stiffeners.setSniped(
        switch (word(row, SectionColumns.SNIPED)) {
          case "yes", "y", "true", "1", "x" -> true;
          case "no", "n", "false", "0", "" -> false;
          default -> throw notOneOf(row, SectionColumns.SNIPED, "yes or no");
        });
    if (!row.isEmpty(SectionColumns.PROFILE_YIELD)) {
      stiffeners.setMaterial(material(row, SectionColumns.PROFILE_YIELD));
    }
    stiffeners.setCorrosionAdditionMm(
        row.optionalNumber(SectionColumns.PROFILE_CORROSION).orElse(0));
    nonZero(row, SectionColumns.TRIPPING).ifPresent(stiffeners::setTrippingSpanM);
    stiffeners.setMeshingOverride(override(row, SectionColumns.PROFILE_MESHING));
    return stiffeners;
  }

  private Material material(TableRow row, Column column) {
    String text = row.text(column);
    if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
      return Grades.material(ship, row.number(column));
    }
    if (Grades.yieldMpa(text).isEmpty()) {
      throw notOneOf(row, column, "a yield stress in N/mm2, or a grade such as A, AH32 or DH36");
    }
    return Grades.material(ship, text);
  }

  private static MeshingOverride override(TableRow row, Column column) {
    return switch (word(row, column)) {
      case "", "none" -> MeshingOverride.NONE;
      case "hardcorner" -> MeshingOverride.HARD_CORNER;
      case "exclude" -> MeshingOverride.EXCLUDE;
      default -> throw notOneOf(row, column, "hardCorner or exclude");
    };
  }

  /** Spreadsheet formulas give 0 for "none". */
  private static OptionalDouble nonZero(TableRow row, Column column) {
    OptionalDouble value = row.optionalNumber(column);
    return value.orElse(0) == 0 ? OptionalDouble.empty() : value;
  }

  private static String word(TableRow row, Column column) {
    return row.isEmpty(column) ? "" : row.text(column).toLowerCase(Locale.ROOT).replace(" ", "");
  }

  private static InputException notOneOf(TableRow row, Column column, String choices) {
    String found =
        row.isEmpty(column)
            ? "the value is missing"
            : Labels.quoted(row.text(column)) + " is not known";
    return row.error(column, found + "; give " + choices);
  }
}
