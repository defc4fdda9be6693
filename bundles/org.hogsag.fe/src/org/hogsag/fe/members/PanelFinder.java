package org.hogsag.fe.members;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.members.MeshEdges.Edge;
import org.hogsag.fe.mesh.Mesh;

/**
 * Divides the shells of any mesh into buckling panels, by geometry alone. A panel ends at a line
 * element, at a third shell, at a free edge and at a knuckle.
 */
public final class PanelFinder {
  /** A sharper fold supports the plating. The facets of a bilge are flatter. */
  private static final double KNUCKLE_COSINE = Math.cos(Math.toRadians(29));

  /** Flatter folds are camber or rounding, not curvature. */
  private static final double CURVED_RAD = Math.toRadians(3);

  private static final double PARALLEL = 0.9;
  private static final double NO_AREA_M2 = 1e-10;

  private final Mesh mesh;
  private final MeshEdges edges;
  private final IntPredicate tight;
  private final Vector3D[] normals;
  private final HeldWebs held;

  private PanelFinder(Mesh mesh, IntPredicate tight) {
    this.mesh = mesh;
    this.tight = tight;
    edges = new MeshEdges(mesh);
    normals = new Vector3D[mesh.elementCount()];
    for (int element = 0; element < normals.length; element++) {
      normals[element] = hasArea(element) ? mesh.areaVectorM2(element).normalize() : Vector3D.ZERO;
    }
    held = new HeldWebs(mesh, edges, normals, tight);
  }

  /**
   * Every shell that has an area is in exactly one of them.
   *
   * @param tight the shells that bound the hull, a hold or a tank
   */
  public static List<Panel> find(Mesh mesh, IntPredicate tight) {
    PanelFinder finder = new PanelFinder(mesh, tight);
    List<Panel> panels = new ArrayList<>();
    BitSet taken = new BitSet();
    for (int element = 0; element < mesh.elementCount(); element++) {
      if (finder.hasArea(element) && !taken.get(element)) {
        panels.add(finder.grow(element, taken));
      }
    }
    return panels;
  }

  private boolean hasArea(int element) {
    return mesh.isShell(element) && areaM2(element) > NO_AREA_M2;
  }

  private double areaM2(int element) {
    return mesh.areaVectorM2(element).getNorm();
  }

  private Panel grow(int seed, BitSet taken) {
    List<Integer> elements = new ArrayList<>(List.of(seed));
    List<Edge> rim = new ArrayList<>();
    List<Double> radiiM = new ArrayList<>();
    taken.set(seed);
    for (int at = 0; at < elements.size(); at++) {
      int element = elements.get(at);
      for (Edge edge : edges.of(element)) {
        List<Integer> shells = edges.shells(edge);
        if (shells.size() != 2 || !edges.lines(edge).isEmpty() || cosine(shells) < KNUCKLE_COSINE) {
          rim.add(edge);
          continue;
        }
        int next = shells.get(0) + shells.get(1) - element;
        double foldRad = Math.acos(Math.min(1, cosine(shells)));
        if (foldRad > CURVED_RAD) {
          radiiM.add(mesh.centroidM(element).distance(mesh.centroidM(next)) / foldRad);
        }
        if (!taken.get(next)) {
          taken.set(next);
          elements.add(next);
        }
      }
    }
    Collections.sort(radiiM);
    // One fold, met from both sides in each row, may be a slight knuckle in flat plating.
    boolean curved = radiiM.size() > elements.size();
    return panel(elements, rim, curved ? radiiM.get(radiiM.size() / 2) : Double.POSITIVE_INFINITY);
  }

  private double cosine(List<Integer> pair) {
    return Math.abs(normals[pair.get(0)].dotProduct(normals[pair.get(1)]));
  }

  private Panel panel(List<Integer> elements, List<Edge> rim, double radiusM) {
    double areaM2 = 0;
    Vector3D moment = Vector3D.ZERO;
    Vector3D sum = Vector3D.ZERO;
    Map<String, Double> byMember = new TreeMap<>();
    for (int element : elements) {
      double partM2 = areaM2(element);
      areaM2 += partM2;
      moment = moment.add(partM2, mesh.centroidM(element));
      sum = sum.add(sum.dotProduct(normals[element]) < 0 ? -partM2 : partM2, normals[element]);
      byMember.merge(mesh.property(element).name(), partM2, Double::sum);
    }
    Vector3D centre = moment.scalarMultiply(1 / areaM2);
    Vector3D normal = sum.normalize();
    Rectangle shape = Rectangle.of(anglesRad(elements, rim), mesh::positionM, normal, areaM2);
    Vector3D across = normal.crossProduct(shape.along());
    List<List<Edge>> sides =
        List.of(side(rim, centre, shape, across), side(rim, centre, shape, across.negate()));
    return new Panel(
        Collections.max(byMember.entrySet(), Map.Entry.comparingByValue()).getKey(),
        kind(elements, rim, sides, shape, normal),
        List.copyOf(elements),
        new Vector3D(1, centre, -shape.lengthM() / 2, shape.along(), -shape.breadthM() / 2, across),
        shape.along(),
        across,
        shape.lengthM(),
        shape.breadthM(),
        shape.exact() && Double.isInfinite(radiusM) && fillsThirds(elements, centre, shape),
        radiusM,
        sides.stream()
            .flatMap(side -> side.stream().limit(1))
            // A line on an edge with one shell is a face plate.
            .filter(edge -> edges.shells(edge).size() == 2)
            .flatMap(edge -> edges.lines(edge).stream().limit(1))
            .toList());
  }

  private Map<Integer, Double> anglesRad(List<Integer> elements, List<Edge> rim) {
    Map<Integer, Double> anglesRad = new TreeMap<>();
    for (Edge edge : rim) {
      anglesRad.put(edge.from(), 0.0);
      anglesRad.put(edge.to(), 0.0);
    }
    for (int element : elements) {
      int count = mesh.cornerCount(element);
      for (int corner = 0; corner < count; corner++) {
        Vector3D at = mesh.corner(element, corner);
        Vector3D next = mesh.corner(element, (corner + 1) % count).subtract(at);
        Vector3D last = mesh.corner(element, (corner + count - 1) % count).subtract(at);
        double angleRad = Math.atan2(next.crossProduct(last).getNorm(), next.dotProduct(last));
        anglesRad.computeIfPresent(mesh.node(element, corner), (node, sum) -> sum + angleRad);
      }
    }
    return anglesRad;
  }

  /** The edges of one long side, from its middle outwards. */
  private List<Edge> side(List<Edge> rim, Vector3D centre, Rectangle shape, Vector3D outwards) {
    return rim.stream()
        .filter(edge -> middle(edge).subtract(centre).dotProduct(outwards) > 0)
        .filter(
            edge -> {
              Vector3D line = mesh.positionM(edge.to()).subtract(mesh.positionM(edge.from()));
              return Math.abs(line.dotProduct(shape.along())) > PARALLEL * line.getNorm();
            })
        .sorted(Comparator.comparingDouble(edge -> middle(edge).distance(centre)))
        .toList();
  }

  private Vector3D middle(Edge edge) {
    return new Vector3D(0.5, mesh.positionM(edge.from()), 0.5, mesh.positionM(edge.to()));
  }

  private Panel.Kind kind(
      List<Integer> elements,
      List<Edge> rim,
      List<List<Edge>> sides,
      Rectangle shape,
      Vector3D normal) {
    if (sides.stream().allMatch(side -> !side.isEmpty() && side.stream().allMatch(this::isFold))) {
      return Panel.Kind.CORRUGATION;
    }
    if (elements.stream().anyMatch(tight::test)) {
      boolean framed =
          Math.abs(normal.getY()) > PARALLEL
              && Math.abs(shape.along().getZ()) > PARALLEL
              && shape.lengthM() > 1.5 * shape.breadthM();
      return framed ? Panel.Kind.FRAMED_SIDE : Panel.Kind.BOUNDARY;
    }
    return rim.stream()
            .anyMatch(edge -> edges.shells(edge).size() == 1 && edges.lines(edge).isEmpty())
        ? Panel.Kind.FREE_EDGED
        : held.has(elements.get(0)) ? Panel.Kind.HELD_WEB : Panel.Kind.WEB;
  }

  private boolean isFold(Edge edge) {
    return edges.shells(edge).size() == 2 && edges.lines(edge).isEmpty();
  }

  /** Each third holds an element centre, a quarter of the length or more from the next third's. */
  private boolean fillsThirds(List<Integer> elements, Vector3D centre, Rectangle shape) {
    double[] shares =
        elements.stream()
            .mapToDouble(
                element ->
                    mesh.centroidM(element).subtract(centre).dotProduct(shape.along())
                        / shape.lengthM())
            .sorted()
            .toArray();
    double first = shares[0];
    double last = shares[shares.length - 1];
    double quarter = 0.25 - 1e-9;
    return first < -1 / 6.0
        && last > 1 / 6.0
        && IntStream.range(0, shares.length)
            .anyMatch(
                i ->
                    Math.abs(shares[i]) <= 1 / 6.0
                        && (shares[i] - first >= quarter || last - shares[i] >= quarter));
  }
}
