package org.hogsag.ui.drawing;

import org.hogsag.core.units.Numbers;
import org.hogsag.model.geometry.Point;
import org.hogsag.ui.paint.Camera;
import org.hogsag.ui.paint.Ink;
import org.hogsag.ui.paint.Notices;
import org.hogsag.ui.paint.Pen;
import org.hogsag.ui.paint.Ticks;

/** Paints what lies under and over the members: grid, rulers, legend and notices. */
record Paper(Scene scene, int widthPx, int heightPx) {
  private static final int RULER_LEFT_PX = 34;
  private static final int RULER_TOP_PX = 20;
  private static final int TITLE_PX = 24;
  private static final int MARGIN_PX = 18;
  private static final int LEGEND_PX = 26;

  Camera fit() {
    int top = RULER_TOP_PX + TITLE_PX + MARGIN_PX / 2;
    return Camera.fitting(
        scene.extent(),
        RULER_LEFT_PX + MARGIN_PX,
        top,
        widthPx - RULER_LEFT_PX - 2 * MARGIN_PX,
        heightPx - top - LEGEND_PX - MARGIN_PX);
  }

  void paintUnder(Pen pen, Camera camera) {
    pen.box(Ink.PAPER, 1, 0, 0, widthPx, heightPx);
    for (double yM : across(camera, 1)) {
      double x = Math.round(camera.x(new Point(yM, 0)));
      pen.stroke(yM == 0 ? Ink.FAINT : Ink.GRID, 1, yM == 0, x, 0, x, heightPx);
    }
    for (double zM : up(camera, 1)) {
      double y = Math.round(camera.y(new Point(0, zM)));
      pen.line(Ink.GRID, 0, y, widthPx, y);
    }
    scene.under().forEach(mark -> mark.paint(pen, camera));
  }

  void paintSelection(Pen pen, Camera camera) {
    scene.items().values().stream()
        .filter(Scene.Item::selected)
        .flatMap(Scene.Item::marks)
        .forEach(mark -> mark.paintHalo(pen, camera));
  }

  void paintOver(Pen pen, Camera camera) {
    scene.over().forEach(mark -> mark.paint(pen, camera));
    if (!scene.notice().isEmpty()) {
      Notices.paint(pen, scene.notice(), RULER_LEFT_PX, RULER_TOP_PX, widthPx - RULER_LEFT_PX);
    } else if (!scene.title().isEmpty()) {
      double titlePx = pen.widthPx(scene.title(), Pen.Face.BODY);
      pen.box(Ink.PAPER, 0.85, RULER_LEFT_PX, RULER_TOP_PX, titlePx + 20, TITLE_PX);
      pen.text(
          scene.title(),
          RULER_LEFT_PX + 10,
          RULER_TOP_PX + TITLE_PX / 2.0 + 1,
          Pen.Align.LEFT,
          Pen.Face.BODY,
          Ink.TEXT);
    }
    double legendWidthPx = widthPx - RULER_LEFT_PX - 20;
    double legendPx = scene.legend().heightPx(pen, legendWidthPx) + 8;
    pen.box(Ink.PAPER, 0.92, RULER_LEFT_PX, heightPx - legendPx, widthPx, legendPx);
    scene.legend().paint(pen, RULER_LEFT_PX + 10, heightPx - legendPx + 4, legendWidthPx);
    paintRulers(pen, camera);
  }

  /** The whole scene without the selection, for a file. */
  void paintAll(Pen pen, Camera camera) {
    paintUnder(pen, camera);
    scene.items().values().stream()
        .flatMap(Scene.Item::marks)
        .forEach(mark -> mark.paint(pen, camera));
    paintOver(pen, camera);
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
          Numbers.rounded(yM),
          camera.x(new Point(yM, 0)),
          8,
          Pen.Align.CENTRE,
          Pen.Face.SMALL,
          Ink.MUTED);
    }
    for (double zM : up(camera, 1)) {
      pen.text(
          Numbers.rounded(zM),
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
    return Ticks.step(48 / camera.pxPerM());
  }
}
