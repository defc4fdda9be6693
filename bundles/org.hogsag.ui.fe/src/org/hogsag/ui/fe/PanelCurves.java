package org.hogsag.ui.fe;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.hogsag.analysis.panels.PanelCollapse;
import org.hogsag.analysis.panels.PanelRow;
import org.hogsag.pictures.Pen;
import org.hogsag.pictures.Picture;
import org.hogsag.report.collapse.PanelPage;
import org.hogsag.report.collapse.PanelText;
import org.hogsag.ui.kit.Widgets;
import org.hogsag.ui.paint.PictureCanvas;

/** The panels of a section, and the chosen one's FE curve beside the rule's. */
final class PanelCurves implements Picture {
  private static final int HEIGHT_PX = 300;
  private static final int CHART_PX = 380;
  private static final int NOTE_LINES = 6;

  private final List<PanelRow> rows;
  private int chosen;

  private PanelCurves(List<PanelRow> rows) {
    this.rows = rows;
  }

  /** The section must have a panel. */
  static Control create(Composite parent, PanelCollapse section) {
    PanelCurves curves = new PanelCurves(PanelText.ordered(section));
    Composite area = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(area);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
    Table table = table(area, PanelText.panels(section, false));
    PictureCanvas chart = new PictureCanvas(area, curves);
    GridDataFactory.fillDefaults().grab(true, true).hint(CHART_PX, HEIGHT_PX).applyTo(chart);
    Label caption = new Label(area, SWT.NONE);
    GridDataFactory.fillDefaults().span(2, 1).hint(CHART_PX, SWT.DEFAULT).applyTo(caption);
    Runnable show =
        () -> {
          curves.chosen = Math.max(0, table.getSelectionIndex());
          Widgets.setText(caption, curves.description());
          chart.redraw();
        };
    table.addListener(SWT.Selection, event -> show.run());
    table.select(0);
    show.run();
    Text notes = Widgets.notes(area);
    notes.setText(PanelText.remarks(section));
    GridDataFactory.fillDefaults()
        .span(2, 1)
        .hint(CHART_PX, NOTE_LINES * notes.getLineHeight())
        .applyTo(notes);
    return area;
  }

  private static Table table(Composite parent, org.hogsag.report.Table content) {
    Table table = new Table(parent, SWT.BORDER | SWT.SINGLE | SWT.FULL_SELECTION);
    table.setHeaderVisible(true);
    List<String> headings = content.headings();
    for (int i = 0; i < headings.size(); i++) {
      new TableColumn(table, content.isNumeric(i) ? SWT.RIGHT : SWT.LEFT)
          .setText(Widgets.withPowers(headings.get(i)));
    }
    for (List<String> cells : content.shownRows()) {
      new TableItem(table, SWT.NONE).setText(cells.toArray(String[]::new));
    }
    List.of(table.getColumns()).forEach(TableColumn::pack);
    GridDataFactory.fillDefaults().grab(false, true).hint(SWT.DEFAULT, HEIGHT_PX).applyTo(table);
    return table;
  }

  @Override
  public String description() {
    return PanelPage.caption(rows.get(chosen));
  }

  @Override
  public void paint(Pen pen, int widthPx, int heightPx) {
    PanelPage.chart(rows.get(chosen)).paint(pen, widthPx, heightPx);
  }
}
