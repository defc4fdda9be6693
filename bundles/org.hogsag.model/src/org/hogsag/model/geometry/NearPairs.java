package org.hogsag.model.geometry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Finds the paths that may touch, on a grid, so that not every pair need be tried. */
final class NearPairs {
  /** Receives each pair once, the lower index first, and says whether to go on. */
  interface Visitor {
    boolean visit(int first, int second);
  }

  private NearPairs() {}

  static boolean visit(List<PlatePath> paths, double toleranceM, Visitor visitor) {
    double meanM = paths.stream().mapToDouble(PlatePath::lengthM).average().orElse(1);
    double squareM = Math.max(meanM / 2, 4 * toleranceM);
    Map<Long, List<Integer>> grid = new HashMap<>();
    int[] lastPartner = new int[paths.size()];
    for (int second = 0; second < paths.size(); second++) {
      for (long square : squares(paths.get(second), squareM, toleranceM)) {
        List<Integer> earlier = grid.computeIfAbsent(square, key -> new ArrayList<>());
        for (int first : earlier) {
          if (lastPartner[first] != second) {
            lastPartner[first] = second;
            if (!visitor.visit(first, second)) {
              return false;
            }
          }
        }
        earlier.add(second);
      }
    }
    return true;
  }

  private static Set<Long> squares(PlatePath path, double squareM, double toleranceM) {
    Set<Long> squares = new LinkedHashSet<>();
    double lengthM = path.lengthM();
    int steps = (int) Math.ceil(lengthM / squareM);
    double reachM = lengthM / steps / 2 + toleranceM;
    for (int step = 0; step < steps; step++) {
      Point at = path.pointAt(lengthM * (step + 0.5) / steps);
      for (long y = index(at.yM() - reachM, squareM); y <= index(at.yM() + reachM, squareM); y++) {
        for (long z = index(at.zM() - reachM, squareM);
            z <= index(at.zM() + reachM, squareM);
            z++) {
          // An odd multiplier spreads the keys; a clash only costs a needless pair.
          squares.add(y * 1_000_003 + z);
        }
      }
    }
    return squares;
  }

  private static long index(double positionM, double squareM) {
    return (long) Math.floor(positionM / squareM);
  }
}
