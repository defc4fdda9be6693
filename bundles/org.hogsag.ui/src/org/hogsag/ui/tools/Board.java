package org.hogsag.ui.tools;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Side;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.pictures.section.Shapes;
import org.hogsag.ui.drawing.MemberShapes;
import org.hogsag.ui.drawing.SectionViewer;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.edits.Snapper;
import org.hogsag.ui.session.Option;
import org.hogsag.ui.session.SectionSession;

/** What gestures need to know about the drawing under the mouse. */
record Board(SectionViewer viewer) {
  private static final double REACH_PX = 8;
  private static final double GRID_PX = 2;

  /** A place on a plate, and the side of it on which the mouse is. */
  record Place(Plate plate, double alongM, Side side) {}

  SectionSession session() {
    return viewer.session();
  }

  Section section() {
    return session().section();
  }

  boolean keepsJoints() {
    return session().has(Option.KEEP_JOINTS);
  }

  double reachM() {
    return REACH_PX / viewer.camera().pxPerM();
  }

  Snapper snapper(Collection<Plate> without) {
    return new Snapper(
        Plates.shaped(section()).stream()
            .filter(plate -> !without.contains(plate))
            .map(PlatePath::of)
            .toList(),
        reachM(),
        Math.max(0.001, Numbers.niceStep(GRID_PX / viewer.camera().pxPerM())));
  }

  /** A gesture that begins on the mirror half acts on the half that is drawn. */
  Point fold(Point start, Point point) {
    return Plates.onMirrorHalf(section(), start) ? point.mirrored() : point;
  }

  /** The marks, and in a symmetric section their mirror images. */
  List<Mark> onBothHalves(List<Mark> marks) {
    return MemberShapes.withMirror(section(), marks);
  }

  Optional<Place> place(Point mouse) {
    Point point = fold(mouse, mouse);
    return Plates.nearest(section(), point)
        .filter(plate -> PlatePath.of(plate).distanceM(point) <= 3 * reachM())
        .map(plate -> place(plate, point));
  }

  Place place(Plate plate, Point point) {
    PlatePath path = PlatePath.of(plate);
    double alongM = path.nearestAlongM(point);
    boolean left = path.tangentAt(alongM).cross(point.minus(path.pointAt(alongM))) >= 0;
    return new Place(
        plate,
        Math.min(path.lengthM(), snapper(List.of()).onGrid(alongM)),
        left ? Side.LEFT : Side.RIGHT);
  }

  static Mark ghost(PlatePath path) {
    return new Mark.Line(Shapes.points(path), Ink.VERMILION, 0, 2, false);
  }

  static Mark note(Point at, String text) {
    return new Mark.Caption(at, text, Ink.TEXT, -20);
  }

  static String metres(double value) {
    return Numbers.rounded(Plates.tidy(value)) + " m";
  }

  static String describe(Point point) {
    return "y " + metres(point.yM()) + ", z " + metres(point.zM());
  }
}
