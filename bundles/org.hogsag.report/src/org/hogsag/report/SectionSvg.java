package org.hogsag.report;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.damage.DamagedSection;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.ElementKind;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.smith.NeutralAxis;
import org.hogsag.smith.Stiffener;

/** Draws sections to scale. Each method gives a {@link Drawing}, on which more can be laid. */
public final class SectionSvg {
  private static final double PLATING_PX = 2.2;
  private static final double CORNER_PX = 4;
  private static final double STIFFENER_PX = 1.2;
  private static final double ARC_STEP_RAD = 0.1;

  private SectionSvg() {}

  /** Coloured by element type, with a legend. Hard corners are also drawn thicker. */
  public static Drawing byKind(Idealisation section) {
    Drawing drawing = new Drawing(section.name() + ", by element type");
    List<Element> elements = section.elements();
    for (int index = 0; index < elements.size(); index++) {
      Element element = elements.get(index);
      double width = element.kind() == ElementKind.HARD_CORNER ? CORNER_PX : PLATING_PX;
      draw(
          drawing,
          element,
          colour(element.kind()),
          width,
          (index + 1) + ": " + element.name() + ", " + element.kind().label());
    }
    for (ElementKind kind : ElementKind.values()) {
      drawing.legend(
          kind.label()
              + " ("
              + elements.stream().filter(element -> element.kind() == kind).count()
              + ")",
          colour(kind));
    }
    return drawing;
  }

  /** Each element in the colour for its index. */
  public static Drawing byElement(
      String title, List<Element> elements, IntFunction<String> colour) {
    Drawing drawing = new Drawing(title);
    for (int index = 0; index < elements.size(); index++) {
      draw(drawing, elements.get(index), colour.apply(index), PLATING_PX, "");
    }
    return drawing;
  }

  /** Each piece of plating and each longitudinal in its own colour. */
  public static Drawing byMember(
      String title,
      Topology section,
      Function<Segment, String> plating,
      Function<Longitudinal, String> longitudinals) {
    Drawing drawing = new Drawing(title);
    section
        .segments()
        .forEach(
            segment ->
                drawing.line(
                    points(segment.path()), plating.apply(segment), PLATING_PX, segment.name()));
    section
        .longitudinals()
        .forEach(one -> drawing.line(points(one), longitudinals.apply(one), STIFFENER_PX, ""));
    return drawing;
  }

  /** In grey, as the ground for an overlay such as pressures. */
  public static Drawing plain(String title, Topology section) {
    return byMember(title, section, segment -> Palette.GREY, one -> Palette.GREY);
  }

  /** In grey, with the damage's outline and the steel that it takes. */
  public static Drawing damaged(Idealisation intact, DamagedSection damaged) {
    Drawing drawing = plain(damaged.shape().name(), intact.topology());
    drawing.area(damaged.shape().outline().corners(), Palette.VERMILION, damaged.shape().name());
    damaged
        .lostPlating()
        .forEach(extent -> drawing.line(points(extent.path()), Palette.VERMILION, PLATING_PX, ""));
    damaged
        .lostLongitudinals()
        .forEach(one -> drawing.line(points(one), Palette.VERMILION, STIFFENER_PX, ""));
    return drawing.legend("lost", Palette.VERMILION);
  }

  /** Adds a neutral axis as a dashed line within the section's bounds, with a legend entry. */
  public static Drawing withAxis(
      Drawing drawing, Topology section, NeutralAxis axis, String name, String colour) {
    Bounds hull = section.layout().bounds();
    Point through = new Point(axis.yM(), axis.zM());
    Point along = new Point(1, 0).rotated(Math.toRadians(axis.angleDeg()));
    List<Point> ends = List.of(leave(through, along.times(-1), hull), leave(through, along, hull));
    return drawing.dashed(ends, colour).legend(name, colour);
  }

  public static String colour(ElementKind kind) {
    return switch (kind) {
      case HARD_CORNER -> Palette.VERMILION;
      case STIFFENER -> Palette.BLUE;
      case PLATE -> Palette.GREEN;
    };
  }

  /** A path as a polyline. */
  public static List<Point> points(PlatePath path) {
    int steps = Math.max(1, (int) Math.ceil(Math.abs(path.sweepRad()) / ARC_STEP_RAD));
    return steps == 1
        ? List.of(path.start(), path.end())
        : IntStream.rangeClosed(0, steps)
            .mapToObj(step -> path.pointAt(path.lengthM() * step / steps))
            .toList();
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

  private static void draw(
      Drawing drawing, Element element, String colour, double width, String tip) {
    for (Extent extent : element.plating()) {
      drawing.line(points(extent.path()), colour, width, tip);
    }
    element.longitudinal().ifPresent(one -> drawing.line(points(one), colour, STIFFENER_PX, tip));
  }

  /** The web, then the flange. The model does not say which way an angle's flange points. */
  private static List<Point> points(Longitudinal one) {
    Point top = one.webPoint(one.net().heightMm());
    Point flange = one.direction().left().times(one.net().flangeBreadthMm() / 1000);
    if (one.net().shape() == Stiffener.Shape.TEE) {
      return List.of(one.point(), top, top.plus(flange.times(0.5)), top.minus(flange.times(0.5)));
    }
    boolean inboardOrDown =
        Math.abs(flange.zM()) > Math.abs(flange.yM())
            ? flange.zM() < 0
            : flange.yM() * top.yM() < 0;
    return List.of(one.point(), top, inboardOrDown ? top.plus(flange) : top.minus(flange));
  }
}
