package org.hogsag.fe.mesh;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * An immutable shell and beam model in ship axes (x forward, y to port, z up) and metres, wherever
 * it came from.
 *
 * <p>Nodes and elements are addressed by <em>index</em>, from 0. Their <em>ids</em> are the numbers
 * that a deck shows. A shell's normal follows its corners by the right-hand rule.
 */
public final class Mesh {

  static final int SLOTS = 4;
  private static final double NO_AREA_M2 = 1e-12;

  private final int[] nodeIds;
  private final double[] coordinatesM;
  private final int[] elementIds;

  /** Four slots an element; -1 where it has fewer corners. */
  private final int[] corners;

  private final int[] propertyIndices;
  private final int[] placementIndices;
  private final List<Property> properties;
  private final List<Placement> placements;
  private final IdIndex nodeIndex;
  private final IdIndex elementIndex;
  private final Bounds bounds;

  Mesh(MeshBuilder from) {
    nodeIds = Arrays.copyOf(from.nodeIds, from.nodeCount);
    coordinatesM = Arrays.copyOf(from.coordinatesM, 3 * from.nodeCount);
    elementIds = Arrays.copyOf(from.elementIds, from.elementCount);
    corners = Arrays.copyOf(from.corners, SLOTS * from.elementCount);
    propertyIndices = Arrays.copyOf(from.propertyIndices, from.elementCount);
    placementIndices = Arrays.copyOf(from.placementIndices, from.elementCount);
    properties = List.copyOf(from.properties);
    placements = List.copyOf(from.placements);
    nodeIndex = from.nodeIndex;
    elementIndex = from.elementIndex;
    bounds = measure();
  }

  public static MeshBuilder builder() {
    return new MeshBuilder();
  }

  public int nodeCount() {
    return nodeIds.length;
  }

  public int nodeId(int node) {
    return nodeIds[node];
  }

  /** The index of the node with this id, or -1. */
  public int nodeIndex(int id) {
    return nodeIndex.get(id);
  }

  public double xM(int node) {
    return coordinatesM[3 * node];
  }

  public double yM(int node) {
    return coordinatesM[3 * node + 1];
  }

  public double zM(int node) {
    return coordinatesM[3 * node + 2];
  }

  public Vector3D positionM(int node) {
    return new Vector3D(xM(node), yM(node), zM(node));
  }

  public int elementCount() {
    return elementIds.length;
  }

  public int elementId(int element) {
    return elementIds[element];
  }

  /** The index of the element with this id, or -1. */
  public int elementIndex(int id) {
    return elementIndex.get(id);
  }

  public ElementKind kind(int element) {
    if (corners[SLOTS * element + 3] >= 0) {
      return ElementKind.QUAD;
    }
    return corners[SLOTS * element + 2] >= 0 ? ElementKind.TRIANGLE : ElementKind.LINE;
  }

  public boolean isShell(int element) {
    return corners[SLOTS * element + 2] >= 0;
  }

  public int cornerCount(int element) {
    return kind(element).corners();
  }

  /** The index of the node at an element's corner. */
  public int node(int element, int corner) {
    return corners[SLOTS * element + corner];
  }

  /** The indices of an element's nodes. */
  public int[] nodes(int element) {
    return Arrays.copyOfRange(corners, SLOTS * element, SLOTS * element + cornerCount(element));
  }

  public List<Property> properties() {
    return properties;
  }

  public int propertyIndex(int element) {
    return propertyIndices[element];
  }

  public Property property(int element) {
    return properties.get(propertyIndices[element]);
  }

  /** Of an element with a {@link Property.Beam}. */
  public Placement placement(int element) {
    return placements.get(placementIndices[element]);
  }

  /** The highest id of any node or element. */
  public int highestId() {
    return Math.max(
        Arrays.stream(nodeIds).max().orElse(0), Arrays.stream(elementIds).max().orElse(0));
  }

  /**
   * A shell's area times its unit normal: the force of a unit pressure, also on a warped
   * quadrilateral.
   */
  public Vector3D areaVectorM2(int element) {
    Vector3D last = corner(element, cornerCount(element) - 1);
    Vector3D first = corner(element, 2).subtract(corner(element, 0));
    return first.crossProduct(last.subtract(corner(element, 1))).scalarMultiply(0.5);
  }

  /**
   * The share of a uniform load on an element that a solver gives to a corner. On a quadrilateral
   * it is the integral of the bilinear shape function.
   */
  public double cornerShare(int element, int corner) {
    int count = cornerCount(element);
    if (count < 4) {
      return 1.0 / count;
    }
    Vector3D area = areaVectorM2(element);
    Vector3D at = corner(element, corner);
    Vector3D ahead = corner(element, (corner + 1) % 4).subtract(at);
    Vector3D behind = corner(element, (corner + 3) % 4).subtract(at);
    double triangle =
        area.getNormSq() == 0
            ? 0.5
            : ahead.crossProduct(behind).dotProduct(area) / (2 * area.getNormSq());
    return (1 + triangle) / 6;
  }

  /** The centre of a shell's area, or the middle of a line. Offsets are not included. */
  public Vector3D centroidM(int element) {
    Vector3D a = corner(element, 0);
    Vector3D b = corner(element, 1);
    if (!isShell(element)) {
      return new Vector3D(0.5, a, 0.5, b);
    }
    Vector3D c = corner(element, 2);
    Vector3D first = new Vector3D(1 / 3.0, a, 1 / 3.0, b, 1 / 3.0, c);
    Vector3D whole = areaVectorM2(element);
    if (kind(element) == ElementKind.TRIANGLE || whole.getNorm() < NO_AREA_M2) {
      return first;
    }
    double share =
        b.subtract(a).crossProduct(c.subtract(a)).dotProduct(whole) / (2 * whole.getNormSq());
    Vector3D second = new Vector3D(1 / 3.0, a, 1 / 3.0, c, 1 / 3.0, corner(element, 3));
    return new Vector3D(share, first, 1 - share, second);
  }

  /** From a line element's first node to its second. */
  public Vector3D axisM(int element) {
    return corner(element, 1).subtract(corner(element, 0));
  }

  /** From an element's nodes to the centre of its material. */
  public Vector3D offsetM(int element) {
    Property property = property(element);
    if (property instanceof Property.Shell shell && shell.offsetMm() != 0) {
      return areaVectorM2(element).normalize().scalarMultiply(shell.offsetMm() / 1000);
    }
    return property instanceof Property.Beam ? placement(element).offsetM() : Vector3D.ZERO;
  }

  public double volumeM3(int element) {
    Property property = property(element);
    if (property instanceof Property.Shell shell) {
      return areaVectorM2(element).getNorm() * shell.thicknessMm() / 1e3;
    }
    double areaMm2 =
        property instanceof Property.Beam beam
            ? beam.section().areaMm2()
            : ((Property.Rod) property).areaMm2();
    return axisM(element).getNorm() * areaMm2 / 1e6;
  }

  public double massT(int element) {
    return volumeM3(element) * property(element).material().densityTM3();
  }

  /** The box round the nodes of all elements. */
  public Bounds bounds() {
    return bounds;
  }

  private Bounds measure() {
    double[] low = new double[3];
    double[] high = new double[3];
    Arrays.fill(low, Double.POSITIVE_INFINITY);
    Arrays.fill(high, Double.NEGATIVE_INFINITY);
    for (int node : corners) {
      for (int axis = 0; node >= 0 && axis < 3; axis++) {
        low[axis] = Math.min(low[axis], coordinatesM[3 * node + axis]);
        high[axis] = Math.max(high[axis], coordinatesM[3 * node + axis]);
      }
    }
    return new Bounds(new Vector3D(low), new Vector3D(high));
  }

  public Vector3D corner(int element, int corner) {
    return positionM(node(element, Objects.checkIndex(corner, SLOTS)));
  }

  public record Bounds(Vector3D minM, Vector3D maxM) {
    public Vector3D sizeM() {
      return maxM.subtract(minM);
    }
  }
}
