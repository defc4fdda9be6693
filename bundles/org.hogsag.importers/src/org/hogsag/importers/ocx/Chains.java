package org.hogsag.importers.ocx;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Joins polylines end to end. */
final class Chains {
  static final int MOST_PARTS = 5000;

  /** Exporters round to the millimetre, and some leave a weld's gap. */
  static final double GAP_M = 0.02;

  private static final double SAME_M = 1e-6;

  private Chains() {}

  static List<List<Vector3D>> join(List<List<Vector3D>> parts) {
    List<List<Vector3D>> left = new LinkedList<>(parts);
    List<List<Vector3D>> chains = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Vector3D> chain = new ArrayList<>(left.remove(0));
      for (int end = 0; end < 2; end++) {
        extend(chain, left);
        Collections.reverse(chain);
      }
      chains.add(chain);
    }
    return chains;
  }

  static boolean isClosed(List<Vector3D> chain) {
    return chain.size() > 2 && chain.get(0).distance(chain.get(chain.size() - 1)) <= GAP_M;
  }

  /** From a point to a straight segment. */
  static double distanceM(Vector3D point, Vector3D start, Vector3D end) {
    Vector3D along = end.subtract(start);
    double share =
        along.getNormSq() == 0 ? 0 : point.subtract(start).dotProduct(along) / along.getNormSq();
    return start.add(Math.max(0, Math.min(1, share)), along).distance(point);
  }

  private static void extend(List<Vector3D> chain, List<List<Vector3D>> left) {
    while (true) {
      Vector3D tail = chain.get(chain.size() - 1);
      double bestM = isClosed(chain) ? tail.distance(chain.get(0)) : GAP_M;
      int best = -1;
      int index = 0;
      for (Iterator<List<Vector3D>> parts = left.iterator();
          parts.hasNext() && bestM > SAME_M;
          index++) {
        List<Vector3D> part = parts.next();
        double gapM =
            Math.min(tail.distance(part.get(0)), tail.distance(part.get(part.size() - 1)));
        if (gapM < bestM) {
          bestM = gapM;
          best = index;
        }
      }
      if (best < 0) {
        return;
      }
      List<Vector3D> next = new ArrayList<>(left.remove(best));
      if (tail.distance(next.get(0)) > bestM) {
        Collections.reverse(next);
      }
      chain.addAll(next.subList(bestM > SAME_M ? 0 : 1, next.size()));
    }
  }
}
