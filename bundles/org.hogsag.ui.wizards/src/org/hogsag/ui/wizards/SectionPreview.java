package org.hogsag.ui.wizards;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Strake;
import org.hogsag.pictures.Camera;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.Pen;
import org.hogsag.pictures.Picture;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.drawing.MemberShapes;

/** A valid section to scale, with its plate thicknesses. */
@NonNullByDefault({})
final class SectionPreview implements Picture {
  private static final int MARGIN_PX = 26;

  /** Captions closer than this share of the half breadth would overlap. */
  private static final double CROWDED = 0.13;

  private final List<Mark> marks = new ArrayList<>();
  private String note = "";
  private boolean stale;

  void show(Section section) {
    marks.clear();
    List<Mark.Caption> captions = new ArrayList<>();
    int longitudinals = 0;
    for (Plate plate : section.getPlates()) {
      PlatePath path = PlatePath.of(plate);
      List<Mark> steel = new ArrayList<>();
      for (var row : plate.getStiffenerRows()) {
        steel.addAll(MemberShapes.row(plate, row, row.getPositionsM(), Ink.BLUE, 1));
        longitudinals += row.getPositionsM().size();
      }
      steel.add(new Mark.Line(Shapes.points(path), Ink.TEXT, 0, 1.5, false));
      boolean onCentreline = plate.getY1M() == 0 && plate.getY2M() == 0;
      marks.addAll(onCentreline ? steel : MemberShapes.withMirror(section, steel));
      double fromM = 0;
      for (Strake strake : plate.getStrakes()) {
        double widthM = strake.getWidthM() == null ? path.lengthM() - fromM : strake.getWidthM();
        Point middle = path.pointAt(fromM + widthM / 2);
        boolean crowded =
            captions.stream()
                .anyMatch(other -> other.at().distanceM(middle) < CROWDED * Math.abs(middle.yM()));
        captions.add(
            new Mark.Caption(
                crowded && section.isSymmetric() ? middle.mirrored() : middle,
                Numbers.rounded(strake.getThicknessMm()),
                Ink.TEXT,
                0,
                0.7 * widthM));
        fromM += widthM;
      }
    }

    marks.addAll(captions);
    note =
        "%s plates and %s longitudinals%s; gross thicknesses in mm"
            .formatted(
                section.getPlates().size(), longitudinals, section.isSymmetric() ? " a side" : "");
    stale = false;
  }

  /** Pales the drawing until the next is ready. */
  void markStale() {
    stale = true;
  }

  void clear() {
    marks.clear();
  }

  @Override
  public void paint(Pen pen, int widthPx, int heightPx) {
    pen.box(Ink.PAPER, 1, 0, 0, widthPx, heightPx);
    if (marks.isEmpty()) {
      return;
    }
    List<Point> extent = marks.stream().flatMap(mark -> mark.points().stream()).toList();
    Camera camera =
        Camera.fitting(
            extent, MARGIN_PX, MARGIN_PX, widthPx - 2 * MARGIN_PX, heightPx - 2.5 * MARGIN_PX);
    double centreline = camera.x(new Point(0, 0));
    pen.stroke(Ink.FAINT, 1, true, centreline, MARGIN_PX / 2.0, centreline, heightPx - MARGIN_PX);
    marks.forEach(mark -> mark.paint(pen, camera));
    pen.text(
        note,
        widthPx / 2.0,
        heightPx - MARGIN_PX / 2.0,
        Pen.Align.CENTRE,
        Pen.Face.SMALL,
        Ink.MUTED);
    if (stale) {
      pen.box(Ink.PAPER, 0.6, 0, 0, widthPx, heightPx);
    }
  }
}
