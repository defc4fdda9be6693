package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.model.geometry.Point;

/**
 * Crosses a panel's surface with a plane, to find the shape of a curved plate between its edges.
 */
final class Surfaces {
  private static final int STEPS_A_SPAN = 32;
  private static final int MOST_STEPS = 256;

  private final Catalogue catalogue;
  private final Quantities quantities;
  private final Curves curves;
  private final Map<Node, Box> boxes = Collections.synchronizedMap(new IdentityHashMap<>());

  Surfaces(Catalogue catalogue, Quantities quantities, Curves curves) {
    this.catalogue = catalogue;
    this.quantities = quantities;
    this.curves = curves;
  }

  /** The lines in which the plane meets the surface, near a plate with the given bounds. */
  List<List<Point>> slice(Node geometry, double xM, Box near) {
    List<List<Vector3D>> segments = new ArrayList<>();
    collect(geometry, xM, near, segments);
    return segments.size() > Chains.MOST_PARTS
        ? List.of()
        : Chains.join(segments).stream()
            .filter(chain -> !Chains.isClosed(chain))
            .map(chain -> chain.stream().map(Outline::across).toList())
            .toList();
  }

  private void collect(Node owner, double xM, Box near, List<List<Vector3D>> segments) {
    for (Node child : owner.children()) {
      // A collection may not refer to another, which could be itself.
      Node surface =
          child.name().equals("SurfaceRef") && !owner.name().equals("SurfaceCollection")
              ? catalogue.find(Catalogue.Kind.SURFACE, child.reference()).orElse(child)
              : child;
      Box box = boxes.get(surface);
      if (surface.name().equals("SurfaceCollection")) {
        collect(surface, xM, near, segments);
      } else if (box == null || box.spans(xM) && overlap(box, near)) {
        for (Vector3D[][] grid : grids(surface, near)) {
          march(grid, xM, near, segments);
        }
      }
    }
  }

  private static boolean overlap(Box one, Box other) {
    Vector3D low = one.most().subtract(other.least());
    Vector3D high = other.most().subtract(one.least());
    return Math.min(Math.min(low.getY(), low.getZ()), Math.min(high.getY(), high.getZ()))
        > -Chains.GAP_M;
  }

  /** Surfaces are unbounded, so those that can be continued are, beyond the plate. */
  private List<Vector3D[][]> grids(Node surface, Box near) {
    return switch (surface.name()) {
      case "NURBSSurface" -> List.<Vector3D[][]>of(nurbs(surface));
      case "ExtrudedSurface" ->
          curves.under(surface.get("BaseCurve")).stream()
              .map(base -> swept(base, path(surface, base, near)))
              .toList();
      case "Cylinder3D" ->
          List.<Vector3D[][]>of(
              round(
                  surface,
                  Quantities.direction(surface.get("Axis")),
                  quantities.lengthM(surface.get("Radius")),
                  0,
                  near));
      case "Cone3D" -> List.<Vector3D[][]>of(cone(surface, near));
      default -> List.of();
    };
  }

  private List<Vector3D> path(Node surface, List<Vector3D> base, Box near) {
    if (surface.find("SweepCurve").isPresent()) {
      List<Vector3D> path =
          curves.under(surface.get("SweepCurve")).stream()
              .findFirst()
              .orElseThrow(() -> surface.error("its sweep has no curve"));
      return path.stream().map(point -> point.subtract(path.get(0))).toList();
    }
    Vector3D way = Quantities.direction(surface.get("Sweep").get("Vector3D"));
    double reachM = reachM(base.get(0), near);
    return List.of(way.scalarMultiply(-reachM), way.scalarMultiply(reachM));
  }

  private static double reachM(Vector3D from, Box near) {
    return from.distance(near.least()) + 2 * near.least().distance(near.most()) + 1;
  }

  private static Vector3D[][] swept(List<Vector3D> base, List<Vector3D> path) {
    return (long) base.size() * path.size() > MOST_STEPS * MOST_STEPS
        ? new Vector3D[0][]
        : base.stream()
            .map(point -> path.stream().map(point::add).toArray(Vector3D[]::new))
            .toArray(Vector3D[][]::new);
  }

  private Vector3D[][] cone(Node surface, Box near) {
    Vector3D axis =
        quantities.point(surface.get("Tip")).subtract(quantities.point(surface.get("Origin")));
    if (axis.getNorm() < Curves.SAG_M) {
      throw surface.error("its tip is at its origin");
    }
    double baseM = quantities.lengthM(surface.get("BaseRadius"));
    double tipM = surface.find("TipRadius").map(quantities::lengthM).orElse(0.0);
    return round(surface, axis.normalize(), baseM, (tipM - baseM) / axis.getNorm(), near);
  }

  private Vector3D[][] round(Node surface, Vector3D axis, double radiusM, double taper, Box near) {
    Vector3D origin = quantities.point(surface.get("Origin"));
    Vector3D first = axis.orthogonal();
    Vector3D second = axis.crossProduct(first);
    Vector3D[][] grid = new Vector3D[2 * MOST_STEPS + 1][2];
    for (int i = 0; i < grid.length; i++) {
      double angle = Math.PI * i / MOST_STEPS;
      for (int k = 0; k < 2; k++) {
        double alongM = (2 * k - 1) * reachM(origin, near);
        double outM = radiusM + taper * alongM;
        grid[i][k] =
            new Vector3D(
                1,
                origin,
                alongM,
                axis,
                outM * Math.cos(angle),
                first,
                outM * Math.sin(angle),
                second);
      }
    }
    return grid;
  }

  private Vector3D[][] nurbs(Node surface) {
    Spline u = Spline.of(surface.get("U_NURBSproperties"), surface.get("UknotVector"));
    Spline v = Spline.of(surface.get("V_NURBSproperties"), surface.get("VknotVector"));
    double[][] listed = Spline.controlPoints(surface, u.points() * v.points(), quantities);
    boxes.put(surface, Box.of(Stream.of(listed).map(Spline::cartesian).toList()));
    // The schema does not say which index runs fastest; the wrong one tangles the net.
    double[][][] byU = net(listed, u.points(), v.points(), v.points(), 1);
    double[][][] byV = net(listed, u.points(), v.points(), 1, u.points());
    double[][][] net = lengthM(byV) < 0.999 * lengthM(byU) ? byV : byU;
    double[] us = steps(u);
    double[] vs = steps(v);
    Vector3D[][] grid = new Vector3D[vs.length][us.length];
    for (int k = 0; k < vs.length; k++) {
      double atV = vs[k];
      double[][] controls = Stream.of(net).map(row -> v.at(atV, row)).toArray(double[][]::new);
      for (int i = 0; i < us.length; i++) {
        grid[k][i] = Spline.cartesian(u.at(us[i], controls));
      }
    }
    return grid;
  }

  private static double[][][] net(
      double[][] listed, int rows, int columns, int rowStride, int columnStride) {
    double[][][] net = new double[rows][columns][];
    for (int i = 0; i < listed.length; i++) {
      net[i / columns][i % columns] = listed[i / columns * rowStride + i % columns * columnStride];
    }
    return net;
  }

  private static double lengthM(double[][][] net) {
    double sumM = 0;
    for (int i = 0; i < net.length; i++) {
      for (int k = 0; k < net[i].length; k++) {
        Vector3D at = Spline.cartesian(net[i][k]);
        sumM +=
            at.distance(Spline.cartesian(net[Math.max(0, i - 1)][k]))
                + at.distance(Spline.cartesian(net[i][Math.max(0, k - 1)]));
      }
    }
    return sumM;
  }

  private static double[] steps(Spline spline) {
    double[] breaks = spline.breaks();
    int spans = breaks.length - 1;
    int count =
        Math.min(2 * MOST_STEPS, spans * Math.max(1, Math.min(STEPS_A_SPAN, MOST_STEPS / spans)));
    return IntStream.rangeClosed(0, count)
        .mapToDouble(
            i -> {
              double at = (double) i * spans / count;
              int span = Math.min(spans - 1, (int) at);
              return breaks[span] + (at - span) * (breaks[span + 1] - breaks[span]);
            })
        .toArray();
  }

  private static void march(Vector3D[][] grid, double xM, Box near, List<List<Vector3D>> segments) {
    double slackM = Chains.GAP_M + near.acrossM() / 10;
    for (int i = 1; i < grid.length; i++) {
      for (int k = 1; k < grid[i].length; k++) {
        Vector3D[] corners = {grid[i - 1][k - 1], grid[i][k - 1], grid[i][k], grid[i - 1][k]};
        List<Vector3D> ends = new ArrayList<>(0);
        for (int side = 0; side < 4; side++) {
          Vector3D from = corners[side];
          Vector3D to = corners[(side + 1) % 4];
          if (from.getX() < xM != to.getX() < xM) {
            ends.add(from.add((xM - from.getX()) / (to.getX() - from.getX()), to.subtract(from)));
          }
        }
        if (ends.size() == 2
            && ends.get(0).distance(ends.get(1)) > 1e-6
            && near.covers(
                Outline.across(ends.get(0)), slackM + ends.get(0).distance(ends.get(1)))) {
          segments.add(ends);
        }
      }
    }
  }
}
