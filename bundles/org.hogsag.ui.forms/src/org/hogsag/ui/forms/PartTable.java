package org.hogsag.ui.forms;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.fields.FieldEditors;
import org.hogsag.ui.kit.Widgets;

/** A list of like parts as a table. A click edits a cell, and Tab goes to the next. */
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

  private final ShipDocument document;
  private final Rows rows;
  private final Composite buttons;
  private final TableViewer viewer;
  private final Button delete;

  PartTable(Composite parent, ShipDocument document, Rows rows, List<Field> columns) {
    this.document = document;
    this.rows = rows;
    Composite root = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(root);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(root);
    viewer = new TableViewer(root, SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    Table table = viewer.getTable();
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    GridDataFactory.fillDefaults().grab(true, true).hint(200, 100).applyTo(table);
    columns.forEach(this::addColumn);
    TableViewerEditor.create(
        viewer,
        new ColumnViewerEditorActivationStrategy(viewer),
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.F2 || event.character == SWT.CR) {
            selected().ifPresent(row -> viewer.editElement(row, 0));
          }
        });
    buttons = new Composite(root, SWT.NONE);
    RowLayoutFactory.fillDefaults().applyTo(buttons);
    Widgets.button(buttons, "Add " + rows.noun(), this::add);
    delete = Widgets.button(buttons, "Delete " + rows.noun(), this::delete);
    onSelection(() -> delete.setEnabled(selected().isPresent()));
    BeforeCommands.run(table, viewer::applyEditorValue);
    Pages.follow(document, table, this::refresh);
  }

  /** The row of buttons under the table, for more. */
  Composite buttons() {
    return buttons;
  }

  Optional<EObject> selected() {
    return Optional.ofNullable((EObject) viewer.getStructuredSelection().getFirstElement());
  }

  void select(EObject row) {
    viewer.setSelection(new StructuredSelection(row), true);
  }

  void onSelection(Runnable listener) {
    viewer.addSelectionChangedListener(event -> listener.run());
  }

  void refresh() {
    List<EObject> all = rows.all().get();
    if (all.equals(viewer.getInput())) {
      // Setting the input would end the tabbing from cell to cell.
      viewer.update(all.toArray(), null);
    } else {
      viewer.setInput(all);
      for (TableColumn column : viewer.getTable().getColumns()) {
        column.pack();
        column.setWidth(Math.max(LEAST_COLUMN_PX, column.getWidth() + 4));
      }
    }
    delete.setEnabled(selected().isPresent());
  }

  private void add() {
    viewer.applyEditorValue();
    EObject[] added = new EObject[1];
    document.edit("Add " + rows.noun(), () -> added[0] = rows.add().get());
    select(added[0]);
  }

  private void delete() {
    viewer.cancelEditing();
    List<EObject> doomed =
        Stream.of(viewer.getStructuredSelection().toArray()).map(EObject.class::cast).toList();
    document.edit("Delete " + rows.noun(), () -> doomed.forEach(rows.delete()));
  }

  private void addColumn(Field field) {
    TableViewerColumn column =
        new TableViewerColumn(viewer, field.label().endsWith("]") ? SWT.RIGHT : SWT.LEFT);
    column.getColumn().setText(field.label());
    if (!field.whenEmpty().isEmpty()) {
      column.getColumn().setToolTipText("Empty: " + field.whenEmpty());
    }
    column.setLabelProvider(
        ColumnLabelProvider.createTextProvider(row -> field.read().apply((EObject) row)));
    column.setEditingSupport(new CellEditing(field));
  }

  @NonNullByDefault({})
  private final class CellEditing extends EditingSupport {
    private final Field field;
    private CellEditor editor;

    CellEditing(Field field) {
      super(viewer);
      this.field = field;
    }

    @Override
    protected boolean canEdit(Object row) {
      return true;
    }

    @Override
    protected CellEditor getCellEditor(Object row) {
      Optional.ofNullable(editor).ifPresent(CellEditor::dispose);
      editor = FieldEditors.create(viewer.getTable(), field.choices().apply((EObject) row));
      return editor;
    }

    @Override
    protected Object getValue(Object row) {
      return field.read().apply((EObject) row);
    }

    @Override
    protected void setValue(Object row, Object value) {
      FieldEditors.commit(field, List.of((EObject) row), (String) value);
    }
  }
}
