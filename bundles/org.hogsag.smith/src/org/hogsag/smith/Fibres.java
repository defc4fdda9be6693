package org.hogsag.smith;

import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;

/**
 * The section as flat arrays for one run. While the axis stays horizontal, like elements at one
 * height have one stress, so they are merged: mirror images, and a whole row of bottom
 * longitudinals.
 */
final class Fibres {
  final double[] u;
  final double[] v;

  /** Area in kN per N/mm2. */
  final double[] area;

  final CurveTable[] table;

  Fibres(SmithSection section, Bending bending) {
    int most = 2 * section.elements().size();
    double[] us = new double[most];
    double[] vs = new double[most];
    double[] areas = new double[most];
    CurveTable[] tables = new CurveTable[most];
    Map<ElementCurve, CurveTable> shared = new IdentityHashMap<>();
    Map<Level, Integer> levels = new HashMap<>(most);
    int count = 0;
    for (int i = 0; i < section.elements().size(); i++) {
      SmithElement element = section.elements().get(i);
      if (element.areaM2() == 0) {
        continue;
      }
      double y = element.yM() - section.centroidYM();
      double z = element.zM() - section.centroidZM();
      for (ElementCurve.Share share : section.curve(i).shares()) {
        int fibre =
            bending.free() ? count : levels.merge(new Level(share.curve(), z), count, Math::min);
        if (fibre == count) {
          us[fibre] = bending.u(y, z);
          tables[fibre] = shared.computeIfAbsent(share.curve(), CurveTable::new);
          count++;
        }
        double added = SmithSection.KN * element.areaM2() * share.fraction();
        areas[fibre] += added;
        vs[fibre] += (bending.v(y, z) - vs[fibre]) * added / areas[fibre];
      }
    }
    u = Arrays.copyOf(us, count);
    v = Arrays.copyOf(vs, count);
    area = Arrays.copyOf(areas, count);
    table = Arrays.copyOf(tables, count);
  }

  int count() {
    return u.length;
  }

  double yieldForceKN() {
    double force = 0;
    for (int i = 0; i < u.length; i++) {
      force += area[i] * table[i].curve().yieldMPa();
    }
    return force;
  }

  /** The greatest distance of a fibre from the centroid. */
  double reachM() {
    double squared = 0;
    for (int i = 0; i < u.length; i++) {
      squared = Math.max(squared, u[i] * u[i] + v[i] * v[i]);
    }
    return Math.sqrt(squared);
  }

  /** Lateral over main curvature of the elastic section when it is free of lateral moment. */
  double elasticSkew() {
    double product = 0;
    double across = 0;
    double along = 0;
    for (int i = 0; i < u.length; i++) {
      product += area[i] * u[i] * v[i];
      across += area[i] * v[i] * v[i];
      along += area[i] * u[i] * u[i];
    }
    return across > 1e-18 * along ? -product / across : 0;
  }

  /**
   * Not a record: a record's generated hashCode is slow until it is compiled, and most runs are
   * over by then.
   */
  private static final class Level {
    private final ElementCurve curve;
    private final double z;

    Level(ElementCurve curve, double z) {
      this.curve = curve;
      this.z = z;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Level level
          && level.curve == curve
          && Double.compare(level.z, z) == 0;
    }

    @Override
    public int hashCode() {
      return 31 * curve.hashCode() + Double.hashCode(z);
    }
  }
}
