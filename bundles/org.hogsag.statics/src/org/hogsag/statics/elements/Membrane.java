package org.hogsag.statics.elements;

import static org.hogsag.statics.elements.Element.DOFS;

import java.util.Arrays;
import java.util.List;
import org.hogsag.statics.elements.Facet.Point;

/**
 * In-plane action. A quadrilateral has Wilson's incompatible modes with Taylor's correction (QM6),
 * and so is exact in pure bending. A triangle has constant strain. The drilling rotation is tied to
 * the material's rotation, after Hughes and Brezzi.
 */
final class Membrane {
  private static final int MODES = 4;

  /** Of the shear modulus. A full tie at every point would lock. */
  private static final double WEAK_TIE = 1e-3;

  private final Facet facet;
  private final List<Point> points;
  private final Point centre;
  private final double poisson;
  private final int size;

  Membrane(Facet facet, List<Point> points, double poisson) {
    this.facet = facet;
    this.points = points;
    this.poisson = poisson;
    centre = facet.centre();
    size = DOFS * facet.corners();
  }

  /** Adds the stiffness of a sheet with this product of modulus and thickness. */
  void addTo(double[] stiffness, double kNPerM) {
    double shearKNPerM = kNPerM / (2 * (1 + poisson));
    List<double[][]> strains = strains();
    double[] meanSlip = slip(centre);
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      Element.addPlaneStress(stiffness, kNPerM * point.areaM2(), poisson, strains.get(i));
      double[] slip = slip(point);
      Element.addOuter(stiffness, WEAK_TIE * shearKNPerM * point.areaM2(), slip, slip);
    }
    if (facet.isQuad()) {
      Element.addOuter(
          stiffness, shearKNPerM * points.size() * centre.areaM2(), meanSlip, meanSlip);
    }
  }

  /**
   * The skew stress of the drilling tie. With it the two shear stresses differ, and so balance the
   * moments that beams and other plates put on the corners about the normal.
   */
  double[] skew(double modulus, Point point) {
    double half = modulus / (4 * (1 + poisson));
    double[] row = new double[size];
    add(row, facet.isQuad() ? half : 0, slip(centre));
    add(row, WEAK_TIE * half, slip(point));
    return row;
  }

  /** The incompatible modes vanish here. */
  double[][] centreStrains() {
    return compatible(centre, size);
  }

  /** At each integration point, with the incompatible modes condensed out. */
  List<double[][]> strains() {
    if (!facet.isQuad()) {
      return points.stream().map(point -> compatible(point, size)).toList();
    }
    int whole = size + MODES;
    List<double[][]> strains = points.stream().map(this::withModes).toList();
    double[][] energy = new double[MODES][whole];
    for (int i = 0; i < points.size(); i++) {
      double[][] stresses = Element.planeStress(points.get(i).areaM2(), poisson, strains.get(i));
      for (int mode = 0; mode < MODES; mode++) {
        for (int k = 0; k < 3; k++) {
          add(energy[mode], strains.get(i)[k][size + mode], stresses[k]);
        }
      }
    }
    for (int mode = 0; mode < MODES; mode++) {
      double pivot = energy[mode][size + mode];
      for (int later = mode + 1; later < MODES; later++) {
        add(energy[later], -energy[later][size + mode] / pivot, energy[mode]);
      }
      for (double[][] rows : strains) {
        for (double[] row : rows) {
          add(row, -row[size + mode] / pivot, energy[mode]);
        }
      }
    }
    for (double[][] rows : strains) {
      Arrays.setAll(rows, k -> Arrays.copyOf(rows[k], size));
    }
    return strains;
  }

  private double[][] withModes(Point point) {
    double[][] rows = compatible(point, size + MODES);
    double scale = -2 * centre.areaM2() / point.areaM2();
    put(rows, size, centre.gradient(scale * point.xi(), 0));
    put(rows, size + 2, centre.gradient(0, scale * point.eta()));
    return rows;
  }

  private double[][] compatible(Point point, int columns) {
    double[][] rows = new double[3][columns];
    for (int corner = 0; corner < facet.corners(); corner++) {
      put(rows, DOFS * corner, point.gradients()[corner]);
    }
    return rows;
  }

  /** The drilling rotation less the material's. */
  private double[] slip(Point point) {
    double[] row = new double[size];
    for (int corner = 0; corner < facet.corners(); corner++) {
      row[DOFS * corner] = point.gradients()[corner][1] / 2;
      row[DOFS * corner + 1] = -point.gradients()[corner][0] / 2;
      row[DOFS * corner + 5] = point.shape()[corner];
    }
    return row;
  }

  private static void put(double[][] rows, int column, double[] gradient) {
    rows[0][column] = gradient[0];
    rows[1][column + 1] = gradient[1];
    rows[2][column] = gradient[1];
    rows[2][column + 1] = gradient[0];
  }

  private static void add(double[] to, double factor, double[] row) {
    for (int j = 0; j < to.length; j++) {
      to[j] += factor * row[j];
    }
  }
}
