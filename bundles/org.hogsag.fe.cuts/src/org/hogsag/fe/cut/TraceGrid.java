package org.hogsag.fe.cut;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.model.geometry.Point;

/** Finds the traces near a point of the section. */
final class TraceGrid {
  private static final int CELLS_ACROSS = 128;

  private final Map<Long, List<Trace>> cells = new HashMap<>();
  private final double cellM;

  /**
   * @param reachM how far from a trace it must still be found
   */
  TraceGrid(List<Trace> traces, double sectionSizeM, double reachM) {
    cellM = Math.max(reachM, sectionSizeM / CELLS_ACROSS);
    for (Trace trace : traces) {
      Point a = trace.from();
      Point b = trace.to();
      for (long y = cell(Math.min(a.yM(), b.yM()) - reachM);
          y <= cell(Math.max(a.yM(), b.yM()) + reachM);
          y++) {
        for (long z = cell(Math.min(a.zM(), b.zM()) - reachM);
            z <= cell(Math.max(a.zM(), b.zM()) + reachM);
            z++) {
          cells.computeIfAbsent(key(y, z), key -> new ArrayList<>()).add(trace);
        }
      }
    }
  }

  List<Trace> near(Point point) {
    return cells.getOrDefault(key(cell(point.yM()), cell(point.zM())), List.of());
  }

  static long key(long y, long z) {
    return y * 0x9E3779B1L + z;
  }

  private long cell(double positionM) {
    return (long) Math.floor(positionM / cellM);
  }
}
