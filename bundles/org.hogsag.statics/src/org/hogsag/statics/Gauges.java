package org.hogsag.statics;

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

  Gauges(Mesh mesh) {
    this.mesh = mesh;
    made = new AtomicReferenceArray<>(SLOTS * mesh.elementCount());
  }

  double[] read(int element, int point, double[] motions) {
    int slot = SLOTS * element + point - Element.CENTRE;
    StressGauge gauge = made.get(slot);
    if (gauge == null) {
      gauge = Element.of(mesh, element).gauge(point);
      made.set(slot, gauge);
    }
    return gauge.read(mesh.nodes(element), motions);
  }
}
