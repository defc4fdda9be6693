package org.hogsag.statics.elements;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;

/**
 * A rod, or a Timoshenko beam on rigid offsets, with its web along the third axis. The shear centre
 * is taken at the centroid, and an angle bends in the plane of its web, as its plating makes it.
 */
final class Line extends Element {
  private static final int SIZE = 2 * DOFS;
  private static final double SHEAR_FACTOR = 5 / 6.0;
  private static final double M2_PER_MM2 = 1e-6;
  private static final double M4_PER_MM4 = 1e-12;

  private final Frame frame;
  private final Property property;
  private final double lengthM;
  private final double areaM2;
  private final double modulusKPa;
  private final double shearModulusKPa;

  Line(Mesh mesh, int element) {
    property = mesh.property(element);
    lengthM = mesh.axisM(element).getNorm();
    areaM2 = mesh.volumeM3(element) / lengthM;
    if (!(areaM2 > 0)) {
      throw new InputException("it has no length or no area");
    }
    Vector3D axis = mesh.axisM(element).normalize();
    Vector3D web =
        property instanceof Property.Beam ? mesh.placement(element).web() : axis.orthogonal();
    Vector3D across = web.crossProduct(axis);
    if (!(across.getNorm() > 1e-6)) {
      throw new InputException("its web lies along its axis");
    }
    Vector3D arm = mesh.offsetM(element);
    frame =
        new Frame(
            axis, across.normalize(), axis.crossProduct(across.normalize()), List.of(arm, arm));
    modulusKPa = KPA_PER_MPA * property.material().youngsModulusMPa();
    shearModulusKPa = modulusKPa / (2 * (1 + property.material().poissonRatio()));
  }

  @Override
  Frame frame() {
    return frame;
  }

  @Override
  double[] localStiffness() {
    double[] stiffness = new double[SIZE * SIZE];
    addSpring(stiffness, 0, modulusKPa * areaM2);
    if (property instanceof Property.Beam beam) {
      BeamSection section = beam.section();
      addSpring(stiffness, 3, shearModulusKPa * section.torsionMm4() * M4_PER_MM4);
      // A section that is known only by its properties has no shear area, and is rigid in shear.
      double webM2 = Double.POSITIVE_INFINITY;
      double lateralM2 = webM2;
      if (section instanceof BeamSection.Shaped shaped) {
        lateralM2 = SHEAR_FACTOR * areaM2;
        webM2 = Math.min(lateralM2, shaped.heightMm() * shaped.webThicknessMm() * M2_PER_MM2);
      }
      addBending(stiffness, 2, 4, section.inertiaMm4(), webM2);
      addBending(stiffness, 1, 5, section.lateralInertiaMm4(), lateralM2);
    }
    return stiffness;
  }

  /** The forces on the second end, over the area. At the centre there is only the axial one. */
  @Override
  double[][] localStresses(int point) {
    double[] stiffness = localStiffness();
    double[][] rows = new double[5][SIZE];
    int[] rowOfForce = point == CENTRE ? new int[] {0} : new int[] {0, 2, 3};
    for (int force = 0; force < rowOfForce.length; force++) {
      for (int j = 0; j < SIZE; j++) {
        rows[rowOfForce[force]][j] = stiffness[(DOFS + force) * SIZE + j] / areaM2 / KPA_PER_MPA;
      }
    }
    return rows;
  }

  @Override
  double[] localSkew(int point) {
    return new double[SIZE];
  }

  private void addSpring(double[] stiffness, int dof, double rigidity) {
    double[] stretch = new double[SIZE];
    stretch[dof] = -1;
    stretch[DOFS + dof] = 1;
    addOuter(stiffness, rigidity / lengthM, stretch, stretch);
  }

  /** Uniform curvature and sway are the two ways in which a beam bends in a plane. */
  private void addBending(
      double[] stiffness, int deflection, int rotation, double inertiaMm4, double shearAreaM2) {
    double rigidity = modulusKPa * inertiaMm4 * M4_PER_MM4;
    if (rigidity > 0) {
      addSpring(stiffness, rotation, rigidity);
      double[] sway = new double[SIZE];
      sway[deflection] = -1;
      sway[DOFS + deflection] = 1;
      sway[rotation] = (rotation == 4 ? lengthM : -lengthM) / 2;
      sway[DOFS + rotation] = sway[rotation];
      double flexibility =
          lengthM * lengthM * lengthM / (12 * rigidity) + lengthM / (shearModulusKPa * shearAreaM2);
      addOuter(stiffness, 1 / flexibility, sway, sway);
    }
  }
}
