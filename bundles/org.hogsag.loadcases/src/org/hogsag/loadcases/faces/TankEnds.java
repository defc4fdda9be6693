package org.hogsag.loadcases.faces;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.loadcases.spaces.CargoRegion;

/**
 * Where each tank ends. Tanks run from bulkhead to bulkhead, but the tight floor may stand under
 * the side of the stool: it is the nearest of the fullest transverse plates round the bulkhead.
 */
final class TankEnds {
  private static final double SEARCH_SHARE = 0.15;
  private static final double PLANE_M = 0.01;
  private static final double FULLEST_SHARE = 0.9;

  private final CargoRegion region;

  /** For each room, the area of its transverse plates by x, in steps of {@link #PLANE_M}. */
  private final List<Map<Long, Double>> areasM2 = new ArrayList<>();

  TankEnds(Shells shells, SectionMatch match, CargoRegion region) {
    this.region = region;
    region.section().rooms().forEach(room -> areasM2.add(new HashMap<>()));
    for (int element : shells.elements()) {
      int room = match.room(2 * element);
      if (room >= 0 && Math.abs(shells.normal(2 * element).getX()) > 0.99) {
        long plane = Math.round(shells.centroidM(element).getX() / PLANE_M);
        areasM2.get(room).merge(plane, shells.mesh().areaVectorM2(element).getNorm(), Double::sum);
      }
    }
  }

  /** The x of a room's four ends, from aft. */
  double[] of(int room) {
    return region.bulkheadsM().stream().mapToDouble(xM -> near(areasM2.get(room), xM)).toArray();
  }

  private double near(Map<Long, Double> planes, double bulkheadM) {
    double reachM = SEARCH_SHARE * region.midBay().lengthM();
    List<Long> near =
        planes.keySet().stream()
            .filter(p -> Math.abs(p * PLANE_M - bulkheadM) <= reachM)
            .sorted()
            .toList();
    double fullestM2 = near.stream().mapToDouble(planes::get).max().orElse(0);
    return near.stream()
        .filter(plane -> planes.getOrDefault(plane, 0.0) >= FULLEST_SHARE * fullestM2)
        .map(plane -> plane * PLANE_M)
        .min(Comparator.comparingDouble(xM -> Math.abs(xM - bulkheadM)))
        .orElse(bulkheadM);
  }
}
