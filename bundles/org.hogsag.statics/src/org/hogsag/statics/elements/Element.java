package org.hogsag.statics.elements;

import org.hogsag.fe.mesh.Mesh;

/**
 * One element in kN and m. Each node has three translations and three rotations; matrices are
 * stored row by row.
 */
public abstract sealed class Element permits Shell, Line {
  /** In place of an integration point. */
  public static final int CENTRE = -1;

  static final int DOFS = 6;
  static final double KPA_PER_MPA = 1e3;

  public static Element of(Mesh mesh, int element) {
    return mesh.isShell(element) ? new Shell(mesh, element) : new Line(mesh, element);
  }

  /** In ship axes, at the nodes. */
  public double[] stiffness() {
    return frame().matrixToShip(localStiffness());
  }

  /**
   * @param point {@link #CENTRE}, or 0 to 3 in a quadrilateral: (-,-), (+,-), (-,+), (+,+)
   */
  public StressGauge gauge(int point, int[] nodes) {
    double[][] rows = localStresses(point);
    for (double[] row : rows) {
      frame().rowToShip(row, 0, 1);
    }
    return new StressGauge(frame(), rows, nodes);
  }

  /** Gives {@link #localSkew} from the motions of the element's nodes. */
  public double[] skew(int point) {
    double[] row = localSkew(point);
    frame().rowToShip(row, 0, 1);
    return row;
  }

  /** Half the difference of the two shear stresses in a shell's plane, in N/mm2. */
  abstract double[] localSkew(int point);

  abstract Frame frame();

  abstract double[] localStiffness();

  /** Stresses 11, 22, 12, 13 and 23 in N/mm2, as means over the thickness or the section. */
  abstract double[][] localStresses(int point);

  /** Adds weight times a b' to a square matrix. */
  static void addOuter(double[] matrix, double weight, double[] a, double[] b) {
    for (int i = 0; i < a.length; i++) {
      double factor = weight * a[i];
      for (int j = 0; factor != 0 && j < b.length; j++) {
        matrix[i * b.length + j] += factor * b[j];
      }
    }
  }

  /** Adds the plane-stress energy of three rows of strains: 11, 22 and the engineering shear. */
  static void addPlaneStress(double[] matrix, double weight, double poisson, double[][] strains) {
    double[][] stresses = planeStress(weight, poisson, strains);
    for (int i = 0; i < 3; i++) {
      addOuter(matrix, 1, strains[i], stresses[i]);
    }
  }

  static double[][] planeStress(double modulus, double poisson, double[][] strains) {
    double stiffness = modulus / (1 - poisson * poisson);
    double[][] stresses = new double[3][strains[0].length];
    for (int j = 0; j < strains[0].length; j++) {
      stresses[0][j] = stiffness * (strains[0][j] + poisson * strains[1][j]);
      stresses[1][j] = stiffness * (strains[1][j] + poisson * strains[0][j]);
      stresses[2][j] = stiffness * (1 - poisson) / 2 * strains[2][j];
    }
    return stresses;
  }
}
