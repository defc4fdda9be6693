package org.hogsag.pictures.section;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Mark;
import org.hogsag.smith.NeutralAxis;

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

  public static Mark plating(PlatePath path, Segment segment, Ink ink, double minPx) {
    return new Mark.Line(points(path), ink, segment.grossThicknessMm() / 1000, minPx, false);
  }

  public static List<Mark> longitudinal(Longitudinal one, Ink ink, double minPx) {
    Point foot = one.point().plus(one.direction().times(one.segment().grossThicknessMm() / 2000));
    return profile(one.profile(), foot, one.direction(), ink, minPx);
  }

  /** A neutral axis as a dashed line, from edge to edge of the section's bounds. */
  public static Mark axis(Bounds hull, NeutralAxis axis, Ink ink) {
    Point through = new Point(axis.yM(), axis.zM());
    Point along = new Point(1, 0).rotated(Math.toRadians(axis.angleDeg()));
    return Mark.Line.thin(
        ink, true, leave(through, along.times(-1), hull), leave(through, along, hull));
  }

  private static Point leave(Point from, Point along, Bounds hull) {
    double acrossM =
        (along.yM() > 0 ? hull.maxYM() - from.yM() : from.yM() - hull.minYM())
            / Math.abs(along.yM());
    double upM =
        (along.zM() > 0 ? hull.maxZM() - from.zM() : from.zM() - hull.minZM())
            / Math.abs(along.zM());
    return from.plus(along.times(upM < acrossM ? upM : acrossM));
  }

  /**
   * A profile that stands on the face of its plating. The model does not say which way an angle or
   * a bulb points, so it points down, or else inboard.
   */
  public static List<Mark> profile(Profile profile, Point foot, Point web, Ink ink, double minPx) {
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
