package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The transverse planes of nodes in a hold model. Everything refers to them by index. */
final class Stations {
  private final List<Double> positionsM = new ArrayList<>();
  private final List<Integer> bulkheads = new ArrayList<>();

  /** For each hold, the stations that bound its bays, from stool side to stool side. */
  private final List<List<Integer>> bays = new ArrayList<>();

  private final int stoolSlices;

  Stations(List<Double> bulkheadsM, double halfStoolM, double spanM, double sizeM) {
    stoolSlices = halfStoolM > 0 ? SectionGrid.divisions(halfStoolM, sizeM) : 0;
    positionsM.add(bulkheadsM.get(0) - halfStoolM);
    for (int i = 0; i < bulkheadsM.size(); i++) {
      bulkheads.add(advance(bulkheadsM.get(i), stoolSlices));
      double aftM = bulkheadsM.get(i) + halfStoolM;
      int stoolSide = advance(aftM, stoolSlices);
      if (i + 1 < bulkheadsM.size()) {
        double clearM = bulkheadsM.get(i + 1) - halfStoolM - aftM;
        long count = Math.max(1, Math.round(clearM / spanM));
        List<Integer> ends = new ArrayList<>(List.of(stoolSide));
        for (int bay = 1; bay <= count; bay++) {
          ends.add(
              advance(aftM + clearM * bay / count, SectionGrid.divisions(clearM / count, sizeM)));
        }
        bays.add(ends);
      }
    }
  }

  private int advance(double toM, int slices) {
    double fromM = xM(positionsM.size() - 1);
    for (int left = slices - 1; left >= 0; left--) {
      positionsM.add(toM - (toM - fromM) * left / slices);
    }
    return positionsM.size() - 1;
  }

  List<Double> positionsM() {
    return positionsM;
  }

  double xM(int station) {
    return positionsM.get(station);
  }

  List<Integer> bulkheads() {
    return bulkheads;
  }

  /** The slices between a bulkhead and the side of its stool. */
  int stoolSlices() {
    return stoolSlices;
  }

  List<Integer> bayEnds(int hold) {
    return bays.get(hold);
  }

  /** The stations inside the holds that have a primary member of the given span. */
  List<Integer> primaries(double spanM) {
    List<Integer> chosen = new ArrayList<>();
    for (List<Integer> ends : bays) {
      int count = ends.size() - 1;
      long step = Math.max(1, Math.round(spanM / (xM(ends.get(1)) - xM(ends.get(0)))));
      long spans = (count + step - 1) / step;
      for (int i = 1; i < spans; i++) {
        chosen.add(ends.get((int) Math.round((double) i * count / spans)));
      }
    }
    return chosen;
  }

  /** The mean distance between the stations of a hold. */
  double sliceM(int hold) {
    int aft = bays.get(hold).get(0);
    return xM(aft + 1) - xM(aft);
  }

  int nearest(double xM, int from, int to) {
    return IntStream.rangeClosed(from, to)
        .boxed()
        .min(Comparator.comparingDouble(station -> Math.abs(xM(station) - xM)))
        .orElseThrow();
  }
}
