package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Reads the holes that cut a panel or a plate. */
record Holes(Catalogue catalogue, Quantities quantities, Curves curves) {
  /** From schema 3.0.1 a plate's own hole is called OuterContour, by mistake. */
  List<Outline> of(Node cutBy) {
    List<Outline> holes = new ArrayList<>();
    for (Node node : cutBy.children()) {
      List<List<Vector3D>> loops =
          switch (node.name()) {
            case "Hole2DContour" -> placed(node);
            case "InnerContour", "OuterContour" -> curves.under(node);
            case "SlotContour" ->
                node.find("HoleRef").isPresent()
                    ? placed(node)
                    : curves.under(node.find("Contour").orElse(node));
            default -> throw node.error("this is not a kind of hole that is known");
          };
      if (loops.isEmpty()) {
        throw node.error("the hole has no contour");
      }
      loops.forEach(loop -> holes.add(new Outline(List.of(Outline.loop(loop)))));
    }
    return holes;
  }

  private List<List<Vector3D>> placed(Node node) {
    Node shape = catalogue.get(Catalogue.Kind.HOLE, node.get("HoleRef").reference(), node);
    Node frame = node.get("Transformation");
    Vector3D origin = quantities.point(frame.get("Origin"));
    Vector3D primary = Quantities.direction(frame.get("PrimaryAxis"));
    Vector3D secondary = Quantities.direction(frame.get("SecondaryAxis"));
    Vector3D normal = primary.crossProduct(secondary);
    return shape.children().stream()
        .flatMap(
            form ->
                form.name().equals("Contour")
                    ? curves.under(form).stream()
                    : Stream.of(parametric(form)))
        .map(
            loop ->
                loop.stream()
                    .map(
                        at ->
                            new Vector3D(
                                1, origin, at.getX(), primary, at.getY(), secondary, at.getZ(),
                                normal))
                    .toList())
        .toList();
  }

  /** Centred, with the width along the primary axis. A shape that is not known fills its box. */
  private List<Vector3D> parametric(Node form) {
    boolean round = form.name().equals("ParametricCircle");
    double halfWidthM = quantities.lengthM(form.get(round ? "Diameter" : "Width")) / 2;
    double halfHeightM = quantities.lengthM(form.get(round ? "Diameter" : "Height")) / 2;
    double leastM = Math.min(halfWidthM, halfHeightM);
    if (!(leastM > 0)) {
      throw form.error("its sizes must be above 0");
    }
    return switch (form.name()) {
      case "ParametricCircle", "SymmetricalHole" -> rounded(halfWidthM, halfHeightM, leastM);
      case "SuperElliptical" -> superEllipse(form, halfWidthM, halfHeightM);
      default ->
          rounded(
              halfWidthM,
              halfHeightM,
              Math.max(
                  0,
                  Math.min(
                      leastM, form.find("FilletRadius").map(quantities::lengthM).orElse(0.0))));
    };
  }

  private static List<Vector3D> rounded(double halfWidthM, double halfHeightM, double radiusM) {
    List<Vector3D> points = new ArrayList<>();
    for (int corner = 0; corner < 4; corner++) {
      double yM = (corner == 0 || corner == 3 ? 1 : -1) * (halfWidthM - radiusM);
      double zM = (corner < 2 ? 1 : -1) * (halfHeightM - radiusM);
      points.addAll(
          Curves.sampled(
              angle ->
                  new Vector3D(yM + radiusM * Math.cos(angle), zM + radiusM * Math.sin(angle), 0),
              new double[] {corner * Math.PI / 2, (corner + 1) * Math.PI / 2}));
    }
    return points;
  }

  private static List<Vector3D> superEllipse(Node form, double halfWidthM, double halfHeightM) {
    double exponent = form.attribute("exponent").isEmpty() ? 2 : form.number("exponent");
    if (!(exponent >= 1)) {
      throw form.error("its exponent must be 1 or more");
    }
    DoubleUnaryOperator power =
        value -> Math.copySign(Math.pow(Math.abs(value), 2 / exponent), value);
    return Curves.sampled(
        angle ->
            new Vector3D(
                halfWidthM * power.applyAsDouble(Math.cos(angle)),
                halfHeightM * power.applyAsDouble(Math.sin(angle)),
                0),
        IntStream.rangeClosed(0, 4).mapToDouble(i -> i * Math.PI / 2).toArray());
  }
}
