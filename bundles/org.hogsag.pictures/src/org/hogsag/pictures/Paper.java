package org.hogsag.pictures;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.geometry.Point;

/**
 * The sheet under and over a drawing to scale: grid, rulers, title and legend.
 *
 * @param title absent to leave no room for one
 */
public record Paper(Optional<String> title, Legend legend, int widthPx, int heightPx) {
  private static final int RULER_LEFT_PX = 34;
  private static final int RULER_TOP_PX = 20;
  private static final int TITLE_PX = 22;
  private static final int MARGIN_PX = 12;

  /** Shows the points as large as they fit between the rulers, the title and the legend. */
  public Camera fit(Pen pen, Collection<Point> points) {
    return Camera.fitting(
        points, RULER_LEFT_PX + MARGIN_PX, topPx(), roomAcrossPx(), heightPx - edgesPx(pen));
  }

  /** The width that is left for the drawing. */
  double roomAcrossPx() {
    return widthPx - RULER_LEFT_PX - 2 * MARGIN_PX;
  }

  /** The height that is not left for the drawing. */
  double edgesPx(Pen pen) {
    return topPx() + MARGIN_PX + Math.max(title.isEmpty() ? 0 : TITLE_PX, legendPx(pen));
  }

  private double topPx() {
    return RULER_TOP_PX + MARGIN_PX + (title.isEmpty() ? 0 : TITLE_PX - MARGIN_PX / 3);
  }

  private double legendPx(Pen pen) {
    return legend.isEmpty() ? 0 : legend.heightPx(pen, widthPx - RULER_LEFT_PX - 20) + 4;
  }

  public void paintUnder(Pen pen, Camera camera) {
    pen.box(Ink.PAPER, 1, 0, 0, widthPx, heightPx);
    for (double yM : across(camera, 1)) {
      double x = Math.round(camera.x(new Point(yM, 0)));
      pen.stroke(yM == 0 ? Ink.FAINT : Ink.GRID, 1, yM == 0, x, 0, x, heightPx);
    }
    for (double zM : up(camera, 1)) {
      double y = Math.round(camera.y(new Point(0, zM)));
      pen.line(Ink.GRID, 0, y, widthPx, y);
    }
  }

  /** One line in the place of the title, which the drawing keeps clear of. */
  public void paintNotice(Pen pen, String notice) {
    List<String> lines = pen.wrap(notice, Pen.Face.BODY, widthPx - RULER_LEFT_PX - 40);
    Notices.paint(
        pen,
        lines.get(0) + (lines.size() > 1 ? "\u2026" : ""),
        RULER_LEFT_PX,
        RULER_TOP_PX,
        widthPx - RULER_LEFT_PX);
  }

  public void paintOver(Pen pen, Camera camera) {
    String heading = title.orElse("");
    if (!heading.isEmpty()) {
      pen.box(
          Ink.PAPER,
          0.85,
          RULER_LEFT_PX,
          RULER_TOP_PX,
          pen.widthPx(heading, Pen.Face.BODY) + 20,
          TITLE_PX);
      pen.text(
          heading,
          RULER_LEFT_PX + 10,
          RULER_TOP_PX + TITLE_PX / 2.0 + 1,
          Pen.Align.LEFT,
          Pen.Face.BODY,
          Ink.TEXT);
    }
    double legendPx = legendPx(pen);
    pen.box(Ink.PAPER, 0.92, RULER_LEFT_PX, heightPx - legendPx, widthPx, legendPx);
    legend.paint(pen, RULER_LEFT_PX + 10, heightPx - legendPx + 2, widthPx - RULER_LEFT_PX - 20);
    paintRulers(pen, camera);
  }

  private void paintRulers(Pen pen, Camera camera) {
    pen.box(Ink.PANEL, 1, 0, 0, widthPx, RULER_TOP_PX);
    pen.box(Ink.PANEL, 1, 0, 0, RULER_LEFT_PX, heightPx);
    for (double yM : across(camera, 5)) {
      double x = Math.round(camera.x(new Point(yM, 0)));
      pen.line(Ink.FAINT, x, RULER_TOP_PX - 4, x, RULER_TOP_PX);
    }
    for (double zM : up(camera, 5)) {
      double y = Math.round(camera.y(new Point(0, zM)));
      pen.line(Ink.FAINT, RULER_LEFT_PX - 4, y, RULER_LEFT_PX, y);
    }
    for (double yM : across(camera, 1)) {
      pen.text(
          Numbers.auto(yM),
          camera.x(new Point(yM, 0)),
          8,
          Pen.Align.CENTRE,
          Pen.Face.SMALL,
          Ink.MUTED);
    }
    for (double zM : up(camera, 1)) {
      pen.text(
          Numbers.auto(zM),
          RULER_LEFT_PX - 6,
          camera.y(new Point(0, zM)),
          Pen.Align.RIGHT,
          Pen.Face.SMALL,
          Ink.MUTED);
    }
    pen.line(
        Ink.FAINT, RULER_LEFT_PX, heightPx, RULER_LEFT_PX, RULER_TOP_PX, widthPx, RULER_TOP_PX);
    pen.box(Ink.PANEL, 1, 0, 0, RULER_LEFT_PX, RULER_TOP_PX);
    pen.text("m", RULER_LEFT_PX / 2.0, 9, Pen.Align.CENTRE, Pen.Face.SMALL, Ink.MUTED);
  }

  private double[] across(Camera camera, int parts) {
    return Ticks.between(
        camera.at(RULER_LEFT_PX, 0).yM(), camera.at(widthPx, 0).yM(), stepM(camera) / parts);
  }

  private double[] up(Camera camera, int parts) {
    return Ticks.between(
        camera.at(0, heightPx).zM(), camera.at(0, RULER_TOP_PX).zM(), stepM(camera) / parts);
  }

  private static double stepM(Camera camera) {
    return Numbers.niceStep(48 / camera.pxPerM());
  }
}
