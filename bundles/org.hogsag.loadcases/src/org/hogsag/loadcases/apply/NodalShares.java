package org.hogsag.loadcases.apply;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;

/** How a solver shares a uniform load on an element among its corners. */
final class NodalShares {
  private NodalShares() {}

  /** Sums to 1. On a quadrilateral these are the integrals of the bilinear shape functions. */
  static double of(Mesh mesh, int element, int corner) {
    int corners = mesh.cornerCount(element);
    if (corners < 4) {
      return 1.0 / corners;
    }
    Vector3D area = mesh.areaVectorM2(element);
    Vector3D at = mesh.corner(element, corner);
    Vector3D ahead = mesh.corner(element, (corner + 1) % 4).subtract(at);
    Vector3D behind = mesh.corner(element, (corner + 3) % 4).subtract(at);
    double triangle =
        area.getNormSq() == 0
            ? 0.5
            : ahead.crossProduct(behind).dotProduct(area) / (2 * area.getNormSq());
    return (1 + triangle) / 6;
  }
}
