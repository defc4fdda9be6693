package org.hogsag.ui.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerEditor;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationEvent;
import org.eclipse.jface.viewers.ColumnViewerEditorActivationStrategy;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.hogsag.model.ship.Section;
import org.hogsag.pictures.Ink;
import org.hogsag.ui.edits.SectionEdits;
import org.hogsag.ui.fields.Field;
import org.hogsag.ui.fields.FieldEditors;
import org.hogsag.ui.fields.Fields;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.kit.Clipboards;
import org.hogsag.ui.kit.Revision;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.paint.SwtPen;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.SessionView;

/** A table of members that shares the drawing's selection, and copies and pastes cells. */
abstract class MemberTableView extends SessionView {
  private final Sheet sheet;
  private TableViewer viewer;
  private Section section;
  private Revision revision;
  private CellEditor cellEditor;
  private int column;
  private boolean refreshing;

  MemberTableView(Sheet sheet) {
    this.sheet = sheet;
  }

  @Override
  protected Topic helpTopic() {
    return Topic.TABLES;
  }

  @Override
  protected Control createContent(Composite parent) {
    viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION);
    viewer.setContentProvider(ArrayContentProvider.getInstance());
    Table table = viewer.getTable();
    table.setHeaderVisible(true);
    table.setLinesVisible(true);
    sheet.columns.forEach(this::addColumn);
    TableViewerEditor.create(
        viewer,
        new ColumnViewerEditorActivationStrategy(viewer) {
          @Override
          protected boolean isEditorActivationEvent(ColumnViewerEditorActivationEvent event) {
            return event.eventType != ColumnViewerEditorActivationEvent.MOUSE_CLICK_SELECTION
                && event.eventType != ColumnViewerEditorActivationEvent.KEY_PRESSED;
          }
        },
        ColumnViewerEditor.TABBING_HORIZONTAL | ColumnViewerEditor.TABBING_MOVE_TO_ROW_NEIGHBOR);
    viewer.addSelectionChangedListener(
        event -> {
          if (!refreshing) {
            CurrentSection.get().ifPresent(session -> session.select(selectedRows()));
          }
        });
    table.addListener(SWT.MouseDown, this::mouseDown);
    table.addListener(SWT.KeyDown, this::keyDown);
    table.addListener(SWT.PaintItem, this::paintCursor);
    getSite().setSelectionProvider(viewer);
    addActions(table);
    return table;
  }

  @Override
  protected void show(SectionSession session) {
    refreshing = true;
    try {
      if (section != session.section() || !revision.isCurrent()) {
        section = session.section();
        revision = Revision.of(section);
        List<EObject> all = sheet.rows(section);
        if (all.equals(viewer.getInput())) {
          // New input would close the cell editor that Tab has just opened.
          viewer.update(all.toArray(), null);
        } else {
          viewer.setInput(all);
        }
      }
      List<EObject> rows = sheet.rows(section).stream().filter(session::isSelected).toList();
      if (!rows.equals(selectedRows())) {
        viewer.setSelection(new StructuredSelection(rows), true);
      }
    } finally {
      refreshing = false;
    }
  }

  private void addColumn(Field field) {
    TableViewerColumn added = new TableViewerColumn(viewer, SWT.NONE);
    boolean wide = field == sheet.columns.get(0) || field == Fields.PROFILE;
    int chars =
        field == Fields.POSITIONS ? 50 : wide ? 20 : Math.max(9, field.label().length() + 4);
    added.getColumn().setText(field.label());
    added
        .getColumn()
        .setWidth(new PixelConverter(viewer.getTable()).convertWidthInCharsToPixels(chars));
    if (!field.whenEmpty().isEmpty()) {
      added.getColumn().setToolTipText("Empty: " + field.whenEmpty());
    }
    Function<Object, String> text = row -> field.common(List.of((EObject) row)).orElse("");
    added.setLabelProvider(ColumnLabelProvider.createTextProvider(text));
    added.setEditingSupport(
        new EditingSupport(viewer) {

          @Override
          protected boolean canEdit(Object row) {
            return CurrentSection.document().isPresent();
          }

          @Override
          protected CellEditor getCellEditor(Object row) {
            if (cellEditor != null) {
              // Tab opens the next editor from inside an event of the last.
              Ui.later(cellEditor::dispose);
            }
            cellEditor =
                FieldEditors.create(viewer.getTable(), field.choices().apply((EObject) row));
            return cellEditor;
          }

          @Override
          protected Object getValue(Object row) {
            moveCursor(sheet.columns.indexOf(field));
            return text.apply(row);
          }

          @Override
          protected void setValue(Object row, Object value) {
            FieldEditors.commit(field, List.of((EObject) row), (String) value);
          }
        });
  }

  private void addActions(Table table) {
    List<IAction> actions =
        List.of(
            Actions.global(ActionFactory.COPY, "&Copy", this::copy),
            Actions.global(ActionFactory.PASTE, "&Paste", () -> paste(selectedRows())),
            Actions.of("Paste as &New Rows", () -> paste(List.of())),
            Actions.global(
                ActionFactory.DELETE,
                "&Delete",
                () ->
                    CurrentSection.get()
                        .ifPresent(
                            session ->
                                session.edit("Delete", () -> SectionEdits.delete(selectedRows())))),
            Actions.global(ActionFactory.SELECT_ALL, "Select &All", this::selectAll));
    MenuManager menu = new MenuManager();
    for (IAction action : actions) {
      menu.add(action);
      if (action.getId() != null) {
        getViewSite().getActionBars().setGlobalActionHandler(action.getId(), action);
      }
    }
    table.setMenu(menu.createContextMenu(table));
  }

  private void selectAll() {
    if (viewer.isCellEditorActive() && focus() instanceof Text text) {
      text.selectAll();
    } else {
      viewer.setSelection(new StructuredSelection(sheet.rows(section)));
    }
  }

  private void copy() {
    if (viewer.isCellEditorActive() && focus() instanceof Text text) {
      text.copy();
    } else if (!selectedRows().isEmpty()) {
      Clipboards.copy(sheet.copy(selectedRows()));
    }
  }

  private void paste(List<EObject> onto) {
    if (viewer.isCellEditorActive() && focus() instanceof Text text) {
      text.paste();
      return;
    }
    String cells = Clipboards.text();
    List<String> warnings = new ArrayList<>();
    CurrentSection.get()
        .ifPresent(
            session ->
                session.create(
                    "Paste", () -> sheet.paste(section, onto, column, cells, warnings::add)));
    if (!warnings.isEmpty()) {
      MessageDialog.openWarning(Ui.shell(), "Paste", String.join("\n", warnings));
    }
  }

  private @Nullable Control focus() {
    return viewer.getTable().getDisplay().getFocusControl();
  }

  private List<EObject> selectedRows() {
    return Stream.of(viewer.getStructuredSelection().toArray()).map(EObject.class::cast).toList();
  }

  private void mouseDown(Event event) {
    ViewerCell cell = viewer.getCell(new org.eclipse.swt.graphics.Point(event.x, event.y));
    if (cell != null) {
      moveCursor(cell.getColumnIndex());
    }
  }

  private void keyDown(Event event) {
    if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
      moveCursor(column + (event.keyCode == SWT.ARROW_LEFT ? -1 : 1));
      event.doit = false;
    } else if ((event.keyCode == SWT.F2 || event.character == SWT.CR)
        && !selectedRows().isEmpty()) {
      viewer.editElement(selectedRows().get(0), column);
      event.doit = false;
    } else if (event.character > ' '
        && event.character != SWT.DEL
        && (event.stateMask & ~SWT.SHIFT & SWT.MODIFIER_MASK) == 0
        && !selectedRows().isEmpty()) {
      typeOver(event.character);
      event.doit = false;
    }
  }

  /** As in a spreadsheet, typing on a cell replaces it. */
  private void typeOver(char first) {
    viewer.editElement(selectedRows().get(0), column);
    if (cellEditor != null && viewer.isCellEditorActive()) {
      FieldEditors.begin(cellEditor, first);
    }
  }

  private void moveCursor(int to) {
    column = Math.max(0, Math.min(sheet.columns.size() - 1, to));
    viewer.getTable().showColumn(viewer.getTable().getColumn(column));
    viewer.getTable().redraw();
  }

  /** Frames the cells at which a paste would begin. */
  private void paintCursor(Event event) {
    if (event.index == column && (event.detail & SWT.SELECTED) != 0) {
      var cell = ((TableItem) event.item).getBounds(column);
      event.gc.setForeground(SwtPen.color(Ink.ORANGE, false));
      event.gc.setLineWidth(2);
      event.gc.drawRectangle(event.x, event.y + 1, cell.width - 6, event.height - 2);
    }
  }
}
