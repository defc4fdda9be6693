package org.hogsag.ui.views;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.hogsag.core.InputException;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Notices;
import org.hogsag.pictures.Pen;
import org.hogsag.pictures.Picture;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.kit.Clipboards;
import org.hogsag.ui.paint.Exportable;
import org.hogsag.ui.paint.PictureCanvas;
import org.hogsag.ui.paint.PictureFiles;
import org.hogsag.ui.paint.SwtPen;

/** A chart, which fades behind a notice while it is out of date. */
public final class ChartPanel implements Picture {
  private static final int EXPORT_WIDTH_PX = 720;
  private static final int EXPORT_HEIGHT_PX = 480;

  private final Canvas canvas;
  private Chart chart;
  private String notice = "";

  ChartPanel(Composite parent) {
    canvas = new PictureCanvas(parent, this);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
    MenuManager menu = new MenuManager();
    menu.add(
        Actions.of(
            "&Copy Numbers",
            () ->
                Clipboards.copy(
                    chart()
                        .orElseThrow(() -> new InputException("The chart is not up to date."))
                        .numbers())));
    canvas.setMenu(menu.createContextMenu(canvas));
  }

  public Canvas canvas() {
    return canvas;
  }

  /** Empty while it is out of date. */
  public Optional<Chart> chart() {
    return Optional.ofNullable(chart).filter(shown -> notice.isEmpty());
  }

  /** The x value of the chart under a pixel of the canvas. */
  public Optional<Double> valueAt(int x) {
    return chart()
        .map(
            shown ->
                SwtPen.measure(
                    canvas, pen -> shown.valueAt(pen, x, canvas.getSize().x, canvas.getSize().y)));
  }

  public String notice() {
    return notice;
  }

  void show(Optional<Chart> shown, String why) {
    chart = shown.orElse(null);
    notice = why;
    canvas.redraw();
  }

  void export(Path file) {
    PictureFiles.write(
        chart().orElseThrow(Exportable::nothingToExport), file, EXPORT_WIDTH_PX, EXPORT_HEIGHT_PX);
  }

  @Override
  public void paint(Pen pen, int widthPx, int heightPx) {
    if (chart != null) {
      chart.paint(pen, widthPx, heightPx);
    }
    if (!notice.isEmpty()) {
      pen.box(Ink.PAPER, chart == null ? 1 : 0.8, 0, 0, widthPx, heightPx);
      Notices.paint(pen, notice, 0, 0, widthPx);
    }
  }
}
