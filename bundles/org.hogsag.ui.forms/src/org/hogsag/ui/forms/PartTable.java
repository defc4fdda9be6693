package org.hogsag.ui.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.TableColumn;
import org.hogsag.ui.cells.CellActions;
import org.hogsag.ui.cells.CellTable;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.fields.FieldCells;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.kit.Widgets;

/** A list of like parts as a table with the keys of a spreadsheet. */
final class PartTable {
  /**
   * What the table lists.
   *
   * @param noun one row, as in "Hold"
   * @param add puts a new part into the ship, and returns it
   * @param delete takes a part out of the ship, with whatever refers to it
   */
  record Rows(
      String noun, Supplier<List<EObject>> all, Supplier<EObject> add, Consumer<EObject> delete) {}

  private static final int LEAST_COLUMN_PX = 56;
  private static final Pattern HEADER = Pattern.compile("[^\\n]*\\p{L}{2}");

  private final ShipDocument document;
  private final Rows rows;
  private final Composite buttons;
  private final CellTable<EObject> cells;
  private final Button delete;
  private final List<Runnable> listeners = new ArrayList<>();
  private Optional<Runnable> pasteWhole = Optional.empty();

  PartTable(Composite parent, ShipDocument document, Rows rows, List<Field> columns) {
    this.document = document;
    this.rows = rows;
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(root);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(root);
    cells = new CellTable<>(root, SWT.BORDER, new PartCells(columns));
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(cells.control());
    for (Field field : columns) {
      TableColumn column =
          cells.addColumn(field.label(), field.label().endsWith("]") ? SWT.RIGHT : SWT.LEFT);
      column.setToolTipText(field.whenEmpty().isEmpty() ? null : "Empty: " + field.whenEmpty());
    }
    CellActions.addMenu(cells, Actions.of("&Delete Rows", this::delete));
    cells.onSelection(() -> listeners.forEach(Runnable::run));

    buttons = new Composite(root, SWT.NONE);
    RowLayoutFactory.fillDefaults().applyTo(buttons);
    Widgets.button(buttons, "Add " + rows.noun(), this::add);
    delete = Widgets.button(buttons, "Delete " + rows.noun(), this::delete);
    onSelection(() -> delete.setEnabled(selected().isPresent()));
    Pages.follow(document, cells.control(), this::refresh);
  }

  /** The row of buttons under the table, for more. */
  Composite buttons() {
    return buttons;
  }

  Optional<EObject> selected() {
    return cells.selected().stream().findFirst();
  }

  void select(EObject row) {
    cells.select(List.of(row));
    listeners.forEach(Runnable::run);
  }

  void onSelection(Runnable listener) {
    listeners.add(listener);
  }

  /** For a table of numbers: what to do when the cells that are pasted begin with a header. */
  void onHeaderPasted(Runnable paste) {
    pasteWhole = Optional.of(paste);
  }

  void refresh() {
    List<EObject> all = rows.all().get();
    boolean other = !all.equals(cells.rows()) || cells.control().getColumn(0).getWidth() == 0;
    cells.show(all);
    if (other) {
      for (TableColumn column : cells.control().getColumns()) {
        column.pack();
        column.setWidth(Math.max(LEAST_COLUMN_PX, column.getWidth() + 4));
      }
    }
    delete.setEnabled(selected().isPresent());
  }

  private void add() {
    cells.commitTyping();
    EObject[] added = new EObject[1];
    document.edit("Add " + rows.noun(), () -> added[0] = rows.add().get());
    select(added[0]);
    cells.moveToColumn(0);
    cells.control().setFocus();
  }

  private void delete() {
    List<EObject> doomed = cells.selected();
    document.edit("Delete " + rows.noun(), () -> doomed.forEach(rows.delete()));
  }

  @NonNullByDefault({})
  private final class PartCells extends FieldCells {
    PartCells(List<Field> columns) {
      super(columns);
    }

    @Override
    protected Optional<ShipDocument> document() {
      return Optional.of(document);
    }

    @Override
    protected List<EObject> rows() {
      return rows.all().get();
    }

    @Override
    protected EObject addRow(String firstCell) {
      return rows.add().get();
    }

    /** A spreadsheet would take a number with spaces in it for text. */
    @Override
    public String copied(EObject row, int column) {
      String text = text(row, column);
      return text.matches("-?\\d{1,3}( \\d{3})+") ? text.replace(" ", "") : text;
    }

    @Override
    public void paste(List<EObject> onto, int column, String text) {
      if (pasteWhole.isPresent() && HEADER.matcher(text).lookingAt()) {
        pasteWhole.get().run();
      } else {
        super.paste(onto, column, text);
      }
    }
  }
}
