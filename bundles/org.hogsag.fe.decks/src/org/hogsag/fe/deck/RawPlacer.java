package org.hogsag.fe.deck;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Placement;

/** Puts the elements of a {@link RawMesh} into a mesh, with the nodes they use, and checks them. */
public final class RawPlacer {
  /** A length or area below this share of the element's size counts as none. */
  private static final double DEGENERATE = 1e-9;

  private final MeshBuilder builder;
  private final RawMesh raw;
  private final int idShift;
  private final IntFunction<Vector3D> positions;

  /**
   * @param positions the global position of a raw node
   */
  public RawPlacer(MeshBuilder builder, RawMesh raw, int idShift, IntFunction<Vector3D> positions) {
    this.builder = builder;
    this.raw = raw;
    this.idShift = idShift;
    this.positions = positions;
  }

  public Vector3D corner(int element, int corner) {
    return positions.apply(raw.corner(element, corner));
  }

  /** A quadrilateral with a repeated node is a triangle. */
  public void shell(int element, int property) {
    int count = raw.cornerCount(element);
    int[] nodes = new int[count];
    Vector3D[] points = new Vector3D[count];
    int distinct = 0;
    for (int corner = 0; corner < count; corner++) {
      if (raw.cornerId(element, corner) != raw.cornerId(element, (corner + 1) % count)) {
        points[distinct] = corner(element, corner);
        nodes[distinct] = node(element, corner, points[distinct]);
        distinct++;
      }
    }
    if (distinct < 3
        || !spans(points[2].subtract(points[0]), points[distinct - 1].subtract(points[1]))) {
      throw raw.error(element, "has no area");
    }
    builder.shellWithId(id(element), property, Arrays.copyOf(nodes, distinct));
  }

  public void rod(int element, int property) {
    axis(element);
    builder.rodWithId(
        id(element),
        property,
        node(element, 0, corner(element, 0)),
        node(element, 1, corner(element, 1)));
  }

  public void beam(int element, int property, Placement placement) {
    builder.beamWithId(
        id(element),
        property,
        node(element, 0, corner(element, 0)),
        node(element, 1, corner(element, 1)),
        placement);
  }

  /** The unit vector along a line element. */
  public Vector3D axis(int element) {
    Vector3D axis = corner(element, 1).subtract(corner(element, 0));
    if (axis.getNorm() < DEGENERATE) {
      throw raw.error(element, "has no length");
    }
    return axis.normalize();
  }

  /** The unit part of an orientation vector that is square to a line element. */
  public Vector3D across(int element, Vector3D axis, Vector3D orientation) {
    if (!spans(axis, orientation)) {
      throw raw.error(element, "has an orientation vector that is zero or lies along the beam");
    }
    return orientation.subtract(orientation.dotProduct(axis), axis).normalize();
  }

  /** Whether two vectors define a plane. */
  public static boolean spans(Vector3D a, Vector3D b) {
    return a.crossProduct(b).getNorm() > DEGENERATE * a.getNorm() * b.getNorm();
  }

  private int id(int element) {
    return raw.elementId(element) + idShift;
  }

  private int node(int element, int corner, Vector3D at) {
    int id = raw.cornerId(element, corner) + idShift;
    int known = builder.nodeIndex(id);
    return known >= 0 ? known : builder.nodeWithId(id, at.getX(), at.getY(), at.getZ());
  }
}
