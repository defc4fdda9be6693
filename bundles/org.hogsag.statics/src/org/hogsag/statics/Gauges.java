package org.hogsag.statics;

import static org.hogsag.statics.sparse.BlockMatrix.DOFS;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.statics.elements.Element;
import org.hogsag.statics.elements.StressGauge;

/** Makes each gauge when it is first read, and keeps it for the other cases. */
final class Gauges {
  private static final int SLOTS = 5;

  private final Mesh mesh;
  private final AtomicReferenceArray<@Nullable StressGauge> made;
  private final AtomicReferenceArray<double @Nullable []> skews;

  Gauges(Mesh mesh) {
    this.mesh = mesh;
    made = new AtomicReferenceArray<>(SLOTS * mesh.elementCount());
    skews = new AtomicReferenceArray<>(SLOTS * mesh.elementCount());
  }

  double[] read(int element, int point, double[] motions) {
    int slot = slot(element, point);
    StressGauge gauge = made.get(slot);
    if (gauge == null) {
      gauge = Element.of(mesh, element).gauge(point, mesh.nodes(element));
      made.set(slot, gauge);
    }
    return gauge.read(motions);
  }

  double skew(int element, int point, double[] motions) {
    double[] row = skews.get(slot(element, point));
    if (row == null) {
      row = Element.of(mesh, element).skew(point);
      skews.set(slot(element, point), row);
    }
    double sum = 0;
    for (int corner = 0; corner < row.length / DOFS; corner++) {
      int first = DOFS * mesh.node(element, corner);
      for (int dof = 0; dof < DOFS; dof++) {
        sum += row[DOFS * corner + dof] * motions[first + dof];
      }
    }
    return sum;
  }

  private int slot(int element, int point) {
    return (point - Element.CENTRE) * mesh.elementCount() + element;
  }
}
