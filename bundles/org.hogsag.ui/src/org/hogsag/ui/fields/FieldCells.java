package org.hogsag.ui.fields;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.core.InputException;
import org.hogsag.ui.cells.CellSource;
import org.hogsag.ui.document.ShipDocument;

/** A table whose rows are parts of a ship, and whose columns are their fields. */
public abstract class FieldCells implements CellSource<EObject> {
  private final List<Field> columns;

  protected FieldCells(List<Field> columns) {
    this.columns = columns;
  }

  /** Empty while the rows belong to a host, or there are none to show. */
  protected abstract Optional<ShipDocument> document();

  protected abstract List<EObject> rows();

  /** Puts a new part into the ship, for a pasted line that begins with this cell. */
  protected abstract EObject addRow(String firstCell);

  /**
   * Makes a change as one undoable step.
   *
   * @param wholeRows whether it sets several fields of each row
   */
  protected void edit(String label, boolean wholeRows, Runnable change) {
    document()
        .orElseThrow(() -> new InputException("This section is read-only here."))
        .edit(label, change);
  }

  @Override
  public String text(EObject row, int column) {
    return columns.get(column).common(List.of(row)).orElse("");
  }

  @Override
  public boolean isEditable(EObject row, int column) {
    return document().isPresent() && !columns.get(column).isDerived();
  }

  @Override
  public List<String> choices(EObject row, int column) {
    Field field = columns.get(column);
    return field.choices().apply(field.targets(row).get(0));
  }

  @Override
  public void set(List<EObject> rows, List<Integer> some, String text) {
    List<Field> fields = some.stream().map(columns::get).toList();
    edit(
        fields.size() == 1 ? "Set " + fields.get(0).label() : "Clear Cells",
        false,
        () -> fields.forEach(field -> field.set(rows, text)));
  }

  /**
   * One line fills all the selected rows. More lines go down from the first selected row, and make
   * new rows past the last, or if nothing is selected.
   */
  @Override
  public void paste(List<EObject> onto, int column, String text) {
    List<String> lines = text.lines().toList();
    List<EObject> all = rows();
    boolean fills = lines.size() == 1 && !onto.isEmpty();
    List<EObject> targets =
        fills || onto.isEmpty() ? onto : all.subList(all.indexOf(onto.get(0)), all.size());
    edit(
        "Paste",
        text.contains("\t"),
        () ->
            fill(
                targets,
                onto.isEmpty() ? 0 : column,
                fills ? Collections.nCopies(onto.size(), lines.get(0)) : lines));
  }

  private void fill(List<EObject> targets, int first, List<String> lines) {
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
        if (first + cells.size() > columns.size()) {
          throw new InputException(
              "it has "
                  + cells.size()
                  + " cells, and there is room for "
                  + (columns.size() - first));
        }
        List<EObject> row = List.of(i < targets.size() ? targets.get(i) : addRow(cells.get(0)));
        for (int at = 0; at < cells.size(); at++) {
          columns.get(first + at).set(row, cells.get(at));
        }
      } catch (InputException | IllegalArgumentException e) {
        throw new InputException(
            "Nothing was pasted. Line "
                + (i + 1)
                + ": "
                + e.getMessage().replaceFirst("\\.$", "")
                + ".",
            e);
      }
    }
  }
}
