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
  private final double spanM;

  Stations(List<Double> bulkheadsM, double halfStoolM, double spanM, double sizeM) {
    this.spanM = spanM;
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
        // The spans are exact where the hold is judged; the two end bays take up what is left.
        double endBayM = count == 1 ? clearM : (clearM - (count - 2) * spanM) / 2;
        for (int bay = 1; bay <= count; bay++) {
          double toM = aftM + (bay == count ? clearM : endBayM + (bay - 1) * spanM);
          ends.add(advance(toM, SectionGrid.divisions(toM - xM(positionsM.size() - 1), sizeM)));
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

  /** The stations inside the holds that have a primary member; a whole span covers mid-hold. */
  List<Integer> primaries(double memberSpanM) {
    List<Integer> chosen = new ArrayList<>();
    int step = (int) Math.max(1, Math.round(memberSpanM / spanM));
    for (List<Integer> ends : bays) {
      int count = ends.size() - 1;
      for (int bay = 1; bay < count; bay++) {
        if (count > step && (bay - (count - step) / 2) % step == 0) {
          chosen.add(ends.get(bay));
        }
      }
    }
    return chosen;
  }

  /** The mean length of the slices on either side of a station. */
  double sliceM(int station) {
    int aft = Math.max(0, station - 1);
    int fore = Math.min(positionsM.size() - 1, station + 1);
    return (xM(fore) - xM(aft)) / (fore - aft);
  }

  int nearest(double xM, int from, int to) {
    return IntStream.rangeClosed(from, to)
        .boxed()
        .min(Comparator.comparingDouble(station -> Math.abs(xM(station) - xM)))
        .orElseThrow();
  }
}
