package org.hogsag.importers.table;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Consumer;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Grades;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Ship;

/** Reads a row's steels into a ship, and refuses what is not steel. */
final class SteelCells {
  private static final double LEAST_STEEL_GPA = 185;
  private static final double MOST_STEEL_GPA = 225;
  private static final String FOR_STEEL =
      "Hogsag is for steel, and its curves would overstate the strength";

  private final Ship ship;
  private final Consumer<Finding> findings;
  private final Set<String> seen = new HashSet<>();

  SteelCells(Ship ship, Consumer<Finding> findings) {
    this.ship = ship;
    this.findings = findings;
  }

  Material material(TableRow row, Column column) {
    String text = row.text(column);
    requireSteelName(row, column);
    if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
      return Grades.material(ship, row.number(column));
    }
    if (Grades.yieldMpa(text).isEmpty()) {
      throw Cells.notOneOf(
          row, column, "a yield stress in N/mm2, or a grade such as A, AH32 or DH36");
    }
    if (seen.add(text)) {
      Grades.note(text).map(note -> note.at(row.place(column))).ifPresent(findings);
    }
    return Grades.material(ship, text);
  }

  /** The plate's steel, held against the column that names its material. */
  Material plating(TableRow row) {
    Material steel = material(row, SectionColumns.YIELD);
    requireSteelName(row, SectionColumns.MATERIAL);
    String name = row.text(SectionColumns.MATERIAL);
    OptionalDouble namedMpa = Grades.yieldMpa(name);
    if (namedMpa.isPresent() && namedMpa.getAsDouble() < steel.getYieldMpa()) {
      findings.accept(
          Finding.unsafe(
                  "yield-above-grade",
                  Labels.quoted(name)
                      + " has a yield stress of "
                      + Numbers.exact(namedMpa.getAsDouble())
                      + " N/mm2, but the column yield gives "
                      + Numbers.exact(steel.getYieldMpa())
                      + ", which was used")
              .at(row.place(SectionColumns.MATERIAL)));
    }
    return steel;
  }

  /** The modulus may be in GPa, N/mm2 or Pa, as its size shows. */
  static void requireSteelModulus(TableRow row) {
    OptionalDouble typed = Cells.nonZero(row, SectionColumns.MODULUS);
    if (typed.isPresent()) {
      double size = typed.getAsDouble();
      double gpa = size > 1e9 ? size / 1e9 : size > 1e3 ? size / 1e3 : size;
      if (gpa < LEAST_STEEL_GPA || gpa > MOST_STEEL_GPA) {
        throw row.error(
            SectionColumns.MODULUS,
            Numbers.exact(size)
                + " is not the Young's modulus of steel, 206000 N/mm2; "
                + FOR_STEEL
                + ". If the column holds something else, rename it");
      }
    }
  }

  private static void requireSteelName(TableRow row, Column column) {
    if (Grades.isNotSteel(row.text(column))) {
      throw row.error(column, Labels.quoted(row.text(column)) + " is not steel; " + FOR_STEEL);
    }
  }
}
