package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.model.Limits;

/** Turns OCX's curves into polylines whose vertices lie on them. */
final class Curves {
  /** How far a polyline may stray from its curve. */
  static final double SAG_M = 2e-4;

  private static final int DEEPEST = 9;
  private static final int MOST_POINTS = 200_000;

  private final Quantities quantities;

  Curves(Quantities quantities) {
    this.quantities = quantities;
  }

  /** The curves among an element's children, joined end to end in whatever order they come. */
  List<List<Vector3D>> under(Node owner) {
    List<List<Vector3D>> curves = new ArrayList<>();
    collect(owner, curves);
    if (curves.size() > Chains.MOST_PARTS
        || curves.stream().mapToLong(List::size).sum() > MOST_POINTS) {
      throw owner.error(
          "it is too intricate: it has "
              + Limits.exceeded(Chains.MOST_PARTS, "curves")
              + ", or too many points");
    }
    return Chains.join(curves);
  }

  private void collect(Node owner, List<List<Vector3D>> curves) {
    for (Node node : owner.children()) {
      switch (node.name()) {
        case "CompositeCurve3D" -> collect(node, curves);
        case "Line3D" -> curves.add(List.of(point(node, "StartPoint"), point(node, "EndPoint")));
        case "PolyLine3D" -> curves.add(polyline(node));
        case "CircumArc3D" ->
            curves.add(
                through(
                    point(node, "StartPoint"),
                    point(node, "IntermediatePoint"),
                    point(node, "EndPoint"),
                    false));
        case "CircumCircle3D" -> curves.add(circumCircle(node));
        case "Circle3D" -> curves.add(circle(node));
        case "Ellipse3D" -> curves.add(ellipse(node));
        case "NURBS3D" -> curves.add(nurbs(node));
        case "CurveLength" -> {
          // It follows from the curve.
        }
        default -> throw node.error("this is not a kind of curve that is known");
      }
    }
  }

  private Vector3D point(Node node, String child) {
    return quantities.point(node.get(child));
  }

  private List<Vector3D> polyline(Node node) {
    List<Vector3D> points =
        new ArrayList<>(node.all("Point3D").stream().map(quantities::point).toList());
    if (points.size() < 2) {
      throw node.error("it needs two points or more");
    }
    if (List.of("true", "1").contains(node.attribute("isClosed"))) {
      points.add(points.get(0));
    }
    return points;
  }

  private List<Vector3D> circumCircle(Node node) {
    List<Vector3D> points =
        node.get("Positions").all("Point3D").stream().map(quantities::point).toList();
    if (points.size() != 3) {
      throw node.error("it needs three points");
    }
    return through(points.get(0), points.get(1), points.get(2), true);
  }

  private static List<Vector3D> through(
      Vector3D start, Vector3D between, Vector3D end, boolean whole) {
    Vector3D a = between.subtract(start);
    Vector3D b = end.subtract(start);
    Vector3D normal = a.crossProduct(b);
    if (normal.getNorm() <= 1e-6 * b.getNorm() || normal.getNorm() < 1e-12) {
      return List.of(start, between, end);
    }
    Vector3D toCentre =
        new Vector3D(a.getNormSq(), b, -b.getNormSq(), a)
            .crossProduct(normal)
            .scalarMultiply(0.5 / normal.getNormSq());
    Vector3D first = toCentre.negate();
    Vector3D second = normal.normalize().crossProduct(first);
    Vector3D ray = b.subtract(toCentre);
    double angle = Math.atan2(ray.dotProduct(second), ray.dotProduct(first));
    return oval(
        start.add(toCentre),
        first,
        second,
        whole ? 2 * Math.PI : angle < 0 ? angle + 2 * Math.PI : angle);
  }

  private List<Vector3D> circle(Node node) {
    Vector3D normal = Quantities.direction(node.get("Normal"));
    Vector3D first =
        normal.orthogonal().scalarMultiply(quantities.lengthM(node.get("Diameter")) / 2);
    return oval(point(node, "Center"), first, normal.crossProduct(first), 2 * Math.PI);
  }

  /** One exporter writes radii for the diameters, which its own CurveLength shows. */
  private List<Vector3D> ellipse(Node node) {
    double majorM = quantities.lengthM(node.get("MajorDiameter"));
    double minorM = quantities.lengthM(node.get("MinorDiameter"));
    double statedM = quantities.check(node, "CurveLength", Quantities.Dimension.LENGTH).orElse(0);
    double share = statedM > 0.75 * Math.PI * (majorM + minorM) ? 1 : 0.5;
    return oval(
        point(node, "Center"),
        Quantities.direction(node.get("MajorAxis")).scalarMultiply(share * majorM),
        Quantities.direction(node.get("MinorAxis")).scalarMultiply(share * minorM),
        2 * Math.PI);
  }

  private static List<Vector3D> oval(
      Vector3D centre, Vector3D first, Vector3D second, double sweepRad) {
    return sampled(
        angle -> new Vector3D(1, centre, Math.cos(angle), first, Math.sin(angle), second),
        new double[] {0, sweepRad / 2, sweepRad});
  }

  private List<Vector3D> nurbs(Node node) {
    Spline spline = Spline.of(node.get("NURBSproperties"), node.get("KnotVector"));
    double[][] controls = Spline.controlPoints(node, spline.points(), quantities);
    return sampled(parameter -> Spline.cartesian(spline.at(parameter, controls)), spline.breaks());
  }

  static List<Vector3D> sampled(DoubleFunction<Vector3D> curve, double[] breaks) {
    List<Vector3D> points = new ArrayList<>(List.of(curve.apply(breaks[0])));
    for (int i = 1; i < breaks.length && points.size() <= MOST_POINTS; i++) {
      divide(curve, breaks[i - 1], breaks[i], 0, points);
    }
    return points;
  }

  private static void divide(
      DoubleFunction<Vector3D> curve, double from, double to, int depth, List<Vector3D> points) {
    Vector3D start = points.get(points.size() - 1);
    Vector3D end = curve.apply(to);
    boolean straight = true;
    for (int i = 1; i < 4 && straight && depth < DEEPEST; i++) {
      straight = Chains.distanceM(curve.apply(from + (to - from) * i / 4), start, end) <= SAG_M;
    }
    if (straight) {
      points.add(end);
    } else {
      divide(curve, from, (from + to) / 2, depth + 1, points);
      divide(curve, (from + to) / 2, to, depth + 1, points);
    }
  }
}
