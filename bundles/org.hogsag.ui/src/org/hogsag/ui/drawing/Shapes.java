package org.hogsag.ui.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.ui.edits.Plates;
import org.hogsag.ui.paint.Ink;
import org.hogsag.ui.paint.Mark;
import org.hogsag.ui.paint.Symbol;

/** The marks that stand for plating, profiles and damage. */
public final class Shapes {
  private static final double ARC_STEP_RAD = Math.toRadians(2);
  private static final int BULB_STEPS = 6;

  private Shapes() {}

  public static List<Point> points(PlatePath path) {
    if (path.straight()) {
      return List.of(path.start(), path.end());
    }
    int steps = Math.max(1, (int) Math.ceil(Math.abs(path.sweepRad()) / ARC_STEP_RAD));
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> path.pointAt(path.lengthM() * i / steps))
        .toList();
  }

  public static List<Mark> withMirror(Section section, List<Mark> marks) {
    return section.isSymmetric()
        ? Stream.concat(marks.stream(), marks.stream().map(Mark::mirrored)).toList()
        : marks;
  }

  /** The longitudinals of a row, as they would stand at these places on the plate. */
  public static List<Mark> row(
      Plate plate, StiffenerRow row, List<Double> positionsM, Ink ink, double minPx) {
    PlatePath path = PlatePath.of(plate);
    List<Mark> marks = new ArrayList<>();
    for (double alongM : positionsM) {
      Point web = path.tangentAt(alongM).left().times(row.getSide() == Side.LEFT ? 1 : -1);
      double plateMm =
          Plates.strakeAt(plate, alongM)
              .map(Strake::getThicknessMm)
              .filter(Double::isFinite)
              .orElse(0.0);
      Point foot = path.pointAt(alongM).plus(web.times(plateMm / 2000));
      marks.addAll(
          row.getProfile() == null
              ? List.of(new Mark.Spot(foot, Symbol.CROSS, ink))
              : profile(row.getProfile(), foot, web, ink, minPx));
    }
    return marks;
  }

  /**
   * A profile that stands on the face of its plating. The model does not say which way an angle or
   * a bulb points, so it points down, or else inboard.
   */
  static List<Mark> profile(Profile profile, Point foot, Point web, Ink ink, double minPx) {
    Point across = web.left();
    double lean = Math.abs(across.zM()) > 0.1 ? across.zM() : across.yM() * foot.yM();
    Point toe = lean > 0 ? across.times(-1) : across;
    double webM = profile.webThicknessMm() / 1000;
    Point top = foot.plus(web.times(profile.heightMm() / 1000));
    Mark stem = new Mark.Line(List.of(foot, top), ink, webM, minPx, false);
    if (profile.shape() == Profile.Shape.FLAT_BAR) {
      return List.of(stem);
    }
    if (profile.shape() == Profile.Shape.BULB) {
      return List.of(
          stem,
          new Mark.Area(
              bulb(top.plus(toe.times(webM / 2)), web, toe, profile.heightMm() / 1000), ink, 1));
    }
    double flangeM = profile.flangeThicknessMm() / 1000;
    double breadthM = profile.flangeBreadthMm() / 1000;
    double heelM = profile.shape() == Profile.Shape.TEE ? breadthM / 2 : webM / 2;
    Point heel = top.plus(web.times(flangeM / 2)).minus(toe.times(heelM));
    return List.of(
        stem,
        new Mark.Line(List.of(heel, heel.plus(toe.times(breadthM))), ink, flangeM, minPx, false));
  }

  /** A rolled bulb is about 0.145 of the height wide, with a round nose and a 30 degree slope. */
  private static List<Point> bulb(Point top, Point web, Point toe, double heightM) {
    double widthM = 0.145 * heightM;
    double radiusM = 0.3 * widthM;
    Point centre = top.plus(toe.times(widthM - radiusM)).minus(web.times(radiusM));
    List<Point> outline = new ArrayList<>(List.of(top));
    for (int i = 0; i <= BULB_STEPS; i++) {
      double angleRad = Math.toRadians(150.0 * i / BULB_STEPS);
      outline.add(
          centre
              .plus(web.times(radiusM * Math.cos(angleRad)))
              .plus(toe.times(radiusM * Math.sin(angleRad))));
    }
    outline.add(top.minus(web.times(1.05 * widthM)));
    return outline;
  }

  public static List<Mark> damage(List<Point> outline) {
    return outline.isEmpty()
        ? List.of()
        : List.of(new Mark.Area(outline, Ink.MUTED, 0.16), closed(outline, Ink.VERMILION));
  }

  public static Mark closed(List<Point> outline, Ink ink) {
    return new Mark.Line(
        Stream.concat(outline.stream(), Stream.of(outline.get(0))).toList(), ink, 0, 1, true);
  }
}
