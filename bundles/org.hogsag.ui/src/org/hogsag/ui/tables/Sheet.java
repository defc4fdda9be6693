package org.hogsag.ui.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.table.SectionTableReader;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.fields.Fields;
import org.hogsag.ui.fields.RowFields;

/** What a table of members holds, and what a paste does to it. */
enum Sheet {
  PLATES(
      Fields.PLATE_NAME.named("Plate"),
      Fields.Y1,
      Fields.Z1,
      Fields.Y2,
      Fields.Z2,
      Fields.RADIUS,
      Fields.THICKNESS.named("t [mm]"),
      Fields.STEEL,
      Fields.CORROSION.named("tc [mm]"),
      Fields.SPAN,
      Fields.FRAMES,
      Fields.WIDTH,
      Fields.STRAKE_NAME.named("Strake")) {
    @Override
    List<? extends EObject> rows(Plate plate) {
      return plate.getStrakes();
    }

    @Override
    EObject addRow(Section section, String plateName) {
      Plate plate = ShipFactory.eINSTANCE.createPlate();
      plate.getStrakes().add(ShipFactory.eINSTANCE.createStrake());
      section.getPlates().add(plate);
      return plate.getStrakes().get(0);
    }
  },

  LONGITUDINALS(
      RowFields.PLATE,
      Fields.PROFILE,
      Fields.SIDE,
      Fields.ROW_STEEL,
      Fields.ROW_CORROSION.named("tc [mm]"),
      Fields.SNIPED,
      Fields.POSITIONS) {
    @Override
    List<? extends EObject> rows(Plate plate) {
      return plate.getStiffenerRows();
    }

    @Override
    EObject addRow(Section section, String plateName) {
      StiffenerRow row = ShipFactory.eINSTANCE.createStiffenerRow();
      RowFields.plateNamed(section, plateName).getStiffenerRows().add(row);
      return row;
    }
  };

  private static final Pattern SECTION_TABLE_HEADER =
      Pattern.compile("(?im)(^|\\t)\\s*y1\\b.*\\t\\s*z1\\b");
  private static final Pattern FORMULA = Pattern.compile("[=@]|[+-](?![\\d.]+$)");

  final List<Field> columns;

  Sheet(Field... columns) {
    this.columns = List.of(columns);
  }

  abstract List<? extends EObject> rows(Plate plate);

  abstract EObject addRow(Section section, String plateName);

  List<EObject> rows(Section section) {
    return section.getPlates().stream().<EObject>flatMap(plate -> rows(plate).stream()).toList();
  }

  /** Rows as a spreadsheet takes them. An apostrophe keeps a name from running as a formula. */
  String copy(List<EObject> rows) {
    StringBuilder text = new StringBuilder();
    for (EObject row : rows) {
      text.append(
              columns.stream()
                  .map(field -> field.common(List.of(row)).orElse("").replaceAll("\\p{Cntrl}", " "))
                  .map(cell -> FORMULA.matcher(cell).lookingAt() ? "'" + cell : cell)
                  .collect(Collectors.joining("\t")))
          .append('\n');
    }
    return text.toString();
  }

  /**
   * Pastes cells, and returns what they changed. A section table with its header is added as new
   * plates. One line fills all the selected rows. More lines go down from the first selected row,
   * and make new members past the last row, or if nothing is selected.
   */
  List<EObject> paste(
      Section section, List<EObject> selected, int column, String text, Consumer<String> warnings) {
    if (SECTION_TABLE_HEADER.matcher(text).find()) {
      return addTable(section, text, warnings);
    }
    List<String> lines = text.lines().toList();
    List<EObject> all = rows(section);
    List<EObject> targets = selected;
    if (lines.size() == 1 && !selected.isEmpty()) {
      lines = Collections.nCopies(selected.size(), lines.get(0));
    } else if (!selected.isEmpty()) {
      targets = all.subList(all.indexOf(selected.get(0)), all.size());
    }
    int first = selected.isEmpty() ? 0 : column;
    List<EObject> changed = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      List<String> cells =
          Stream.of(lines.get(i).split("\t", -1))
              .map(cell -> cell.strip().replaceFirst("^'", ""))
              .toList();
      try {
        if (i >= targets.size() && first > 0) {
          throw new InputException(
              "it lies below the last row, and a new row starts in the first column");
        }
        EObject row = i < targets.size() ? targets.get(i) : addRow(section, cells.get(0));
        fill(row, first, cells);
        changed.add(row);
      } catch (InputException | IllegalArgumentException e) {
        throw new InputException(
            "Nothing was pasted. Line " + (i + 1) + ": " + e.getMessage() + ".", e);
      }
    }
    return changed;
  }

  private void fill(EObject row, int first, List<String> cells) {
    if (first + cells.size() > columns.size()) {
      throw new InputException(
          "it has " + cells.size() + " cells, and there is room for " + (columns.size() - first));
    }
    for (int i = 0; i < cells.size(); i++) {
      columns.get(first + i).set(List.of(row), cells.get(i));
    }
  }

  private static List<EObject> addTable(Section section, String text, Consumer<String> warnings) {
    Ship table =
        SectionTableReader.parse(
            text,
            "the clipboard",
            section.isSymmetric(),
            TableOptions.of(Finding.asWarnings(warnings)));
    // Copying the section over brings its steels along.
    Section copy = Ships.addCopy(section.getShip(), table.getSections().get(0));
    List<Plate> plates = List.copyOf(copy.getPlates());
    section.getPlates().addAll(plates);
    EcoreUtil.remove(copy);
    return List.copyOf(plates);
  }
}
