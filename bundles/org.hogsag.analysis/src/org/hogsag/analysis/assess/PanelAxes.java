package org.hogsag.analysis.assess;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.members.Panel;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.results.Stress;

/** A panel's axes, turned into the plane of each of its elements. */
final class PanelAxes {
  /** For each element. Compression is positive, as is a pressure that pushes along the normal. */
  record Field(double[] xMPa, double[] yMPa, double[] shearMPa, double[] pressureKPa) {}

  private record Local(int element, Vector3D x, Vector3D y, double facing) {}

  private final Local[] locals;
  private final boolean curvesAlong;

  PanelAxes(Mesh mesh, Panel panel) {
    locals = new Local[panel.elements().size()];
    Vector3D normal = panel.along().crossProduct(panel.across());
    double lean = 0;
    for (int i = 0; i < locals.length; i++) {
      Vector3D own = mesh.areaVectorM2(panel.elements().get(i)).normalize();
      double facing = own.dotProduct(normal) < 0 ? -1 : 1;
      double along = Math.abs(own.dotProduct(panel.along()));
      double across = Math.abs(own.dotProduct(panel.across()));
      // From the axis that lies better in the element, as the other may stand on it.
      Vector3D y =
          along <= across
              ? own.crossProduct(panel.along()).normalize().scalarMultiply(facing)
              : panel.across().subtract(own.dotProduct(panel.across()), own).normalize();
      locals[i] =
          new Local(panel.elements().get(i), y.crossProduct(own).scalarMultiply(facing), y, facing);
      lean += along - across;
    }
    curvesAlong = lean > 0;
  }

  /** Whether a curved panel's arc is its long side. */
  boolean curvesAlong() {
    return curvesAlong;
  }

  Field resolve(IntFunction<Stress> stresses, IntToDoubleFunction pressuresKPa) {
    int count = locals.length;
    Field field =
        new Field(new double[count], new double[count], new double[count], new double[count]);
    for (int i = 0; i < count; i++) {
      Local local = locals[i];
      Stress stress = stresses.apply(local.element());
      field.xMPa()[i] = -stress.component(local.x(), local.x());
      field.yMPa()[i] = -stress.component(local.y(), local.y());
      field.shearMPa()[i] = stress.component(local.x(), local.y());
      field.pressureKPa()[i] = local.facing() * pressuresKPa.applyAsDouble(local.element());
    }
    return field;
  }
}
