package org.hogsag.ui.tables;

import java.util.List;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.hogsag.ui.cells.CellActions;
import org.hogsag.ui.cells.CellTable;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.session.SessionView;

/** The elastic properties of the current section, gross and net. */
public final class SectionPropertiesView extends SessionView {
  private static final int[] COLUMN_CHARS = {24, 14, 14, 30};

  private CellTable<List<String>> cells;

  @Override
  protected Control createContent(Composite parent) {
    cells = new CellTable<>(parent, SWT.NONE, List::get);
    List<String> titles = List.of("Property", "Gross", "Net", "Unit");
    for (int at = 0; at < titles.size(); at++) {
      cells
          .addColumn(titles.get(at), at == 1 || at == 2 ? SWT.RIGHT : SWT.LEFT)
          .setWidth(new PixelConverter(parent).convertWidthInCharsToPixels(COLUMN_CHARS[at]));
    }
    CellActions.install(getViewSite().getActionBars(), cells);
    CellActions.addMenu(cells);
    return cells.control();
  }

  @Override
  protected String hint(SectionSession session) {
    return session.results().elastic().notice();
  }

  @Override
  protected void show(SectionSession session) {
    session
        .results()
        .elastic()
        .current()
        .ifPresent(
            done ->
                cells.show(
                    done.value().properties().shownRows().stream()
                        .map(row -> row.stream().map(Widgets::withPowers).toList())
                        .toList()));
  }
}
