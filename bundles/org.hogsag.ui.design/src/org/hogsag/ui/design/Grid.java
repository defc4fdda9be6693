package org.hogsag.ui.design;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Shows a report's table in an SWT table. */
final class Grid {
  private Grid() {}

  static Table create(Composite parent) {
    Table grid = new Table(parent, SWT.SINGLE | SWT.FULL_SELECTION);
    grid.setHeaderVisible(true);
    return grid;
  }

  static void fill(Table grid, org.hogsag.report.Table table) {
    grid.setRedraw(false);
    grid.removeAll();
    Stream.of(grid.getColumns()).forEach(TableColumn::dispose);
    List<String> headings = table.headings();
    for (int column = 0; column < headings.size(); column++) {
      new TableColumn(grid, table.isNumeric(column) ? SWT.RIGHT : SWT.LEFT)
          .setText(headings.get(column));
    }
    // The last column takes the spare width, which would part a number from its row.
    new TableColumn(grid, SWT.LEFT);
    table
        .shownRows()
        .forEach(cells -> new TableItem(grid, SWT.NONE).setText(cells.toArray(String[]::new)));
    Stream.of(grid.getColumns()).forEach(TableColumn::pack);
    grid.setRedraw(true);
  }
}
