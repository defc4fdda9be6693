package org.hogsag.ui.fields;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.hogsag.core.InputException;
import org.hogsag.ui.cells.CellActions;
import org.hogsag.ui.cells.CellSource;
import org.hogsag.ui.cells.CellTable;
import org.hogsag.ui.document.UndoActions;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.CurrentSection;

/**
 * The Properties view's page. It shows the selection of the current section, wherever it is made.
 */
public final class PropertiesPage extends Page implements IPropertySheetPage {
  private static final int VALUE = 1;

  /** By the row's key. A category's row has none. */
  private Map<String, Property> properties = Map.of();

  private List<Object> shown = List.of();
  private CellTable<String> cells;

  @Override
  public void createControl(Composite parent) {
    cells = new CellTable<>(parent, SWT.NONE, new Lines());
    cells.addColumn("Property", SWT.LEFT);
    cells.addColumn("Value", SWT.LEFT);
    Table table = cells.control();
    table.setHeaderVisible(false);
    table.addListener(SWT.Resize, event -> Ui.later(() -> shareWidth(table)));
    // The names cannot be changed, so the cursor stays on the values and one click opens them.
    table.addListener(SWT.MouseDown, event -> cells.moveToColumn(VALUE));
    table.addListener(SWT.KeyDown, event -> cells.moveToColumn(VALUE));
    table.addListener(
        SWT.MouseUp,
        event -> {
          if (event.button == 1 && cells.selected().size() == 1) {
            cells.edit();
          }
        });
    cells.moveToColumn(VALUE);
    CellActions.addMenu(cells);
    CurrentSection.onChange(table, this::update);
    update();
  }

  @Override
  public Control getControl() {
    return cells.control();
  }

  @Override
  public void setFocus() {
    getControl().setFocus();
  }

  @Override
  public void setActionBars(IActionBars actionBars) {
    UndoActions.install(actionBars, getControl(), CurrentSection::document);
    CellActions.install(actionBars, cells);
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    update();
  }

  private void update() {
    if (cells == null || getControl().isDisposed()) {
      return;
    }
    List<Object> subject =
        CurrentSection.get()
            .map(session -> List.<Object>of(session, session.picked()))
            .orElse(List.of());
    if (!subject.equals(shown)) {
      shown = subject;
      // What is being typed was meant for the selection that is going.
      cells.commitTyping();
    }
    List<Property> all =
        CurrentSection.get()
            .map(session -> SelectionProperties.of(session, session.picked()))
            .orElse(List.of());
    properties = all.stream().collect(Collectors.toMap(Property::id, property -> property));
    List<String> rows = new ArrayList<>();
    all.stream()
        .collect(
            Collectors.groupingBy(
                Property::category,
                LinkedHashMap::new,
                Collectors.mapping(Property::id, Collectors.toList())))
        .forEach(
            (category, ids) -> {
              rows.add(category);
              rows.addAll(ids);
            });
    boolean other = !rows.equals(cells.rows());
    cells.show(rows);
    if (other) {
      cells.control().setTopIndex(0);
    }
  }

  private static void shareWidth(Table table) {
    if (!table.isDisposed()) {
      int width = table.getClientArea().width;
      table.getColumn(0).setWidth(width * 55 / 100);
      table.getColumn(VALUE).setWidth(width * 43 / 100);
    }
  }

  private final class Lines implements CellSource<String> {
    @Override
    public String text(String row, int column) {
      return column == VALUE
          ? property(row).map(Property::text).orElse("")
          : property(row).map(Property::label).orElse(row);
    }

    @Override
    public String placeholder(String row, int column) {
      return property(row).map(Property::placeholder).orElse("");
    }

    @Override
    public boolean isHeading(String row) {
      return property(row).isEmpty();
    }

    @Override
    public boolean isEditable(String row, int column) {
      return column == VALUE && property(row).flatMap(Property::write).isPresent();
    }

    @Override
    public List<String> choices(String row, int column) {
      return property(row).map(Property::choices).orElse(List.of());
    }

    @Override
    public void set(List<String> rows, List<Integer> columns, String text) {
      if (rows.size() != 1 || text.strip().matches("(?s).*[\\t\\n].*")) {
        throw new InputException("Properties takes one value at a time. The tables take many.");
      }
      property(rows.get(0)).flatMap(Property::write).ifPresent(write -> write.accept(text.strip()));
    }

    private Optional<Property> property(String row) {
      return Optional.ofNullable(properties.get(row));
    }
  }
}
