package org.hogsag.importers.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Limits;
import org.hogsag.model.notation.Positions;
import org.hogsag.model.notation.ProfileText;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;

/** Reads the longitudinals of a row. */
final class StiffenerCells {
  private final SteelCells steels;
  private final CellErrors errors;
  private final Consumer<Finding> findings;
  private final Set<String> seen = new HashSet<>();
  private int longitudinals;

  StiffenerCells(SteelCells steels, CellErrors errors, Consumer<Finding> findings) {
    this.steels = steels;
    this.errors = errors;
    this.findings = findings;
  }

  /** Positions without a profile would otherwise be dropped unseen. */
  static void requireNone(TableRow row) {
    if (!row.isEmpty(SectionColumns.AT)) {
      throw row.error(
          SectionColumns.PROFILE, "the profile is missing, though 'at' gives positions");
    }
    if (!row.isEmpty(SectionColumns.COUNT) && count(row) > 0) {
      throw row.error(SectionColumns.PROFILE, "the profile is missing, though there is a count");
    }
  }

  StiffenerRow read(TableRow row) {
    StiffenerRow read = ShipFactory.eINSTANCE.createStiffenerRow();
    errors.attempt(
        () -> read.setProfile(profile(row)),
        () -> read.getPositionsM().addAll(positions(row)),
        () -> read.setSide(side(row)),
        () -> read.setSniped(sniped(row)),
        () ->
            read.setMaterial(
                row.isEmpty(SectionColumns.PROFILE_YIELD)
                    ? null
                    : steels.material(row, SectionColumns.PROFILE_YIELD)),
        () ->
            read.setCorrosionAdditionMm(
                row.optionalNumber(SectionColumns.PROFILE_CORROSION).orElse(0)),
        () -> Cells.nonZero(row, SectionColumns.TRIPPING).ifPresent(read::setTrippingSpanM),
        () -> read.setMeshingOverride(Cells.override(row, SectionColumns.PROFILE_MESHING)));
    longitudinals += read.getPositionsM().size();
    if (longitudinals > Limits.SECTION_LONGITUDINALS) {
      throw row.error(
          SectionColumns.AT, Limits.exceeded(Limits.SECTION_LONGITUDINALS, "longitudinals"));
    }
    return read;
  }

  private Profile profile(TableRow row) {
    try {
      ProfileText text = ProfileText.read(row.text(SectionColumns.PROFILE));
      if (seen.add(text.typed())) {
        text.note().map(note -> note.at(row.place(SectionColumns.PROFILE))).ifPresent(findings);
      }
      return text.profile();
    } catch (IllegalArgumentException e) {
      throw row.error(SectionColumns.PROFILE, "" + e.getMessage());
    }
  }

  private static List<Double> positions(TableRow row) {
    List<Double> positions = new ArrayList<>(row.numbers(SectionColumns.AT));
    if (row.isEmpty(SectionColumns.COUNT)) {
      if (positions.isEmpty()) {
        throw row.error(
            SectionColumns.AT,
            "the positions are missing, though there is a profile; list them, or give a count and a spacing, as in 4@0.8");
      }
      return positions;
    }
    int count = count(row);
    OptionalDouble spacingM = row.optionalNumber(SectionColumns.SPACING);
    if (positions.isEmpty()) {
      row.optionalNumber(SectionColumns.FIRST).ifPresent(positions::add);
    }
    if (positions.size() < Math.min(2, count) && spacingM.isPresent()) {
      try {
        Positions.addSpaced(positions, count - positions.size(), spacingM.getAsDouble());
      } catch (IllegalArgumentException e) {
        throw row.error(SectionColumns.SPACING, "" + e.getMessage());
      }
    }
    if (positions.isEmpty() && count > 0) {
      throw row.error(SectionColumns.SPACING, "the value is missing, though there is a count");
    }
    if (positions.size() != count || count == 0) {
      throw row.error(
          SectionColumns.COUNT,
          "it is " + count + ", but the row has a profile at " + positions.size() + " positions");
    }
    return positions;
  }

  private static int count(TableRow row) {
    try {
      return Positions.count(row.text(SectionColumns.COUNT).replaceFirst("[.,]0{1,2}$", ""));
    } catch (IllegalArgumentException e) {
      throw row.error(SectionColumns.COUNT, "" + e.getMessage());
    }
  }

  private static Side side(TableRow row) {
    return switch (Cells.word(row, SectionColumns.SIDE)) {
      case "left", "l" -> Side.LEFT;
      case "right", "r" -> Side.RIGHT;
      default ->
          throw Cells.notOneOf(
              row, SectionColumns.SIDE, "left or right, looking from end 1 to end 2");
    };
  }

  private static boolean sniped(TableRow row) {
    return switch (Cells.word(row, SectionColumns.SNIPED)) {
      case "yes", "y", "true", "1", "x" -> true;
      case "no", "n", "false", "0", "" -> false;
      default -> throw Cells.notOneOf(row, SectionColumns.SNIPED, "yes or no");
    };
  }
}
