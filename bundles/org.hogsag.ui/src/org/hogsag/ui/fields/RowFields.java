package org.hogsag.ui.fields;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.model.Labels;
import org.hogsag.model.Limits;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.RowEdits;

/** Views of a row of longitudinals that the model does not store as such. */
public final class RowFields {
  public static final Field PLATE =
      new Field(
          "Plate",
          ShipPackage.Literals.STIFFENER_ROW,
          "",
          row -> Labels.name(row.eContainer()),
          (row, name) -> ((StiffenerRow) row).setPlate(plateNamed(section(row), name)),
          row -> section(row).getPlates().stream().map(Labels::name).toList());

  static final Field COUNT =
      field("Number", "", row -> Integer.toString(row.getPositionsM().size()), RowFields::count);

  static final Field FIRST =
      field(
          "First from end 1 [m]",
          "",
          row -> FieldTypes.format(firstM(row)),
          (row, firstM) -> {
            double byM = firstM - firstM(row);
            RowEdits.place(
                row, row.getPositionsM().stream().map(atM -> Plates.tidy(atM + byM)).toList());
          });

  static final Field SPACING =
      field(
          "Spacing [m]",
          "uneven or single",
          row -> RowEdits.isEven(row) ? FieldTypes.format(RowEdits.leastSpacingM(row)) : "",
          (row, spacingM) -> {
            if (spacingM <= 0 || row.getPositionsM().size() < 2) {
              throw new IllegalArgumentException("it must be above 0, in a row of two or more");
            }
            RowEdits.place(row, RowEdits.even(firstM(row), spacingM, row.getPositionsM().size()));
          });

  private RowFields() {}

  /** Throws IllegalArgumentException unless just one plate has the name. */
  public static Plate plateNamed(Section section, String name) {
    List<Plate> plates =
        section.getPlates().stream().filter(plate -> name.equals(plate.getName())).toList();
    if (plates.size() != 1) {
      throw new IllegalArgumentException(
          (plates.isEmpty() ? "no plate is named " : "several plates are named ")
              + Labels.quoted(name));
    }
    return plates.get(0);
  }

  /** Spreads this many longitudinals evenly over the plate. */
  private static void count(StiffenerRow row, double count) {
    if (count < 1 || count > Limits.SECTION_LONGITUDINALS || count != Math.rint(count)) {
      throw new IllegalArgumentException(
          FieldTypes.format(count) + " is not a number of longitudinals");
    }
    List<Double> old = row.getPositionsM().stream().sorted().toList();
    if (old.size() > 1 && count > 1) {
      double spacingM = (old.get(old.size() - 1) - old.get(0)) / (count - 1);
      RowEdits.place(row, RowEdits.even(old.get(0), spacingM, (int) count));
    } else {
      double spacingM = PlatePath.of(row.getPlate()).lengthM() / (count + 1);
      RowEdits.place(row, RowEdits.even(spacingM, spacingM, (int) count));
    }
  }

  private static Field field(
      String label,
      String whenEmpty,
      Function<StiffenerRow, String> read,
      BiConsumer<StiffenerRow, Double> write) {
    return new Field(
        label,
        ShipPackage.Literals.STIFFENER_ROW,
        whenEmpty,
        row -> read.apply((StiffenerRow) row),
        (row, text) -> write.accept((StiffenerRow) row, Plates.number(text)),
        row -> List.of());
  }

  private static double firstM(StiffenerRow row) {
    return row.getPositionsM().stream().mapToDouble(m -> m).min().orElse(Double.NaN);
  }

  private static Section section(EObject row) {
    return ((StiffenerRow) row).getPlate().getSection();
  }
}
