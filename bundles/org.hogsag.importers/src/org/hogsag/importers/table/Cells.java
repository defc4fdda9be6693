package org.hogsag.importers.table;

import java.util.Locale;
import java.util.OptionalDouble;
import org.hogsag.core.InputException;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.MeshingOverride;

/** Kinds of cell that plates and longitudinals share. */
final class Cells {
  private Cells() {}

  static MeshingOverride override(TableRow row, Column column) {
    return switch (word(row, column)) {
      case "", "none" -> MeshingOverride.NONE;
      case "hardcorner" -> MeshingOverride.HARD_CORNER;
      case "exclude" -> MeshingOverride.EXCLUDE;
      default -> throw notOneOf(row, column, "hardCorner or exclude");
    };
  }

  /** Spreadsheet formulas give 0 for "none". */
  static OptionalDouble nonZero(TableRow row, Column column) {
    OptionalDouble value = row.optionalNumber(column);
    return value.orElse(0) == 0 ? OptionalDouble.empty() : value;
  }

  static String word(TableRow row, Column column) {
    return row.isEmpty(column) ? "" : row.text(column).toLowerCase(Locale.ROOT).replace(" ", "");
  }

  static InputException notOneOf(TableRow row, Column column, String choices) {
    String found =
        row.isEmpty(column)
            ? "the value is missing"
            : Labels.quoted(row.text(column)) + " is not known";
    return row.error(column, found + "; give " + choices);
  }
}
