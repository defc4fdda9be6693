package org.hogsag.statics.elements;

import static org.hogsag.statics.elements.Element.DOFS;

import java.util.List;
import org.hogsag.statics.elements.Facet.Point;

/**
 * Bending, by Katili's discrete Kirchhoff-Mindlin elements DKMQ and DKMT. Each edge bends as a
 * Timoshenko beam, so one element between two supports has a thin plate's flexibility.
 */
final class Plate {
  private static final double SHEAR_FACTOR = 5 / 6.0;

  private final Facet facet;
  private final double poisson;
  private final double thicknessM;
  private final int size;
  private final Edge[] edges;

  /**
   * @param flexibility in shear, over that in bending
   * @param bulge gives the extra slope of the normal at the middle
   */
  private record Edge(double cos, double sin, double lengthM, double flexibility, double[] bulge) {}

  Plate(Facet facet, double poisson, double thicknessM) {
    this.facet = facet;
    this.poisson = poisson;
    this.thicknessM = thicknessM;
    size = DOFS * facet.corners();
    edges = new Edge[facet.corners()];
    for (int from = 0; from < edges.length; from++) {
      edges[from] = edge(from, (from + 1) % edges.length);
    }
  }

  void addTo(double[] stiffness, List<Point> points, double modulusKPa) {
    for (Point point : points) {
      double volumeM3 = thicknessM * point.areaM2();
      Element.addPlaneStress(
          stiffness,
          modulusKPa * volumeM3 * thicknessM * thicknessM / 12,
          poisson,
          curvatures(point));
      for (double[] strain : shearStrains(point)) {
        Element.addOuter(stiffness, shearModulus(modulusKPa) * volumeM3, strain, strain);
      }
    }
  }

  double shearModulus(double modulus) {
    return SHEAR_FACTOR * modulus / (2 * (1 + poisson));
  }

  double[][] shearStrains(Point point) {
    double[][] rows = new double[2][size];
    for (int k = 0; k < edges.length; k++) {
      Edge edge = edges[k];
      double[] field = facet.edgeField(point, k);
      double factor = -2 / 3.0 * edge.flexibility() * edge.lengthM();
      for (int j = 0; j < size; j++) {
        rows[0][j] += factor * field[0] * edge.bulge()[j];
        rows[1][j] += factor * field[1] * edge.bulge()[j];
      }
    }
    return rows;
  }

  /** The normal's slope along x is the rotation about y; along y it is minus that about x. */
  private double[][] curvatures(Point point) {
    double[][] rows = new double[3][size];
    for (int k = 0; k < edges.length; k++) {
      double[] gradient = point.gradients()[k];
      rows[0][DOFS * k + 4] += gradient[0];
      rows[1][DOFS * k + 3] -= gradient[1];
      rows[2][DOFS * k + 4] += gradient[1];
      rows[2][DOFS * k + 3] -= gradient[0];
      Edge edge = edges[k];
      double[] bubble = facet.bubbleGradient(point, k);
      for (int j = 0; j < size; j++) {
        rows[0][j] += bubble[0] * edge.cos() * edge.bulge()[j];
        rows[1][j] += bubble[1] * edge.sin() * edge.bulge()[j];
        rows[2][j] += (bubble[1] * edge.cos() + bubble[0] * edge.sin()) * edge.bulge()[j];
      }
    }
    return rows;
  }

  private Edge edge(int from, int to) {
    double dxM = facet.xM()[to] - facet.xM()[from];
    double dyM = facet.yM()[to] - facet.yM()[from];
    double lengthM = Math.sqrt(dxM * dxM + dyM * dyM);
    double slenderness = thicknessM / lengthM;
    double flexibility = 2 / (SHEAR_FACTOR * (1 - poisson)) * slenderness * slenderness;
    double factor = -1.5 / (1 + flexibility) / lengthM;
    double[] bulge = new double[size];
    for (int corner : new int[] {from, to}) {
      bulge[DOFS * corner + 2] = corner == to ? factor : -factor;
      bulge[DOFS * corner + 3] = -factor * dyM / 2;
      bulge[DOFS * corner + 4] = factor * dxM / 2;
    }
    return new Edge(dxM / lengthM, dyM / lengthM, lengthM, flexibility, bulge);
  }
}
