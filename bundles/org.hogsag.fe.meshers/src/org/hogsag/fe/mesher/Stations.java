package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The transverse planes in which a hold model has its rings of nodes. The primary members keep the
 * section's span, centred on each hold, and the bays beside the bulkheads take up what is left.
 */
final class Stations {
  /** Two planes nearer than this share of an element are one. */
  private static final double CLOSEST = 0.25;

  /** A primary member nearer than this share of its span to a stool is left out. */
  private static final double SHORTEST_BAY = 0.3;

  private final NavigableSet<Double> planesM = new TreeSet<>();
  private final List<Double> bulkheadsM;
  private final BulkheadShape shape;
  private final double spanM;
  private final double sizeM;

  Stations(List<Double> bulkheadsM, BulkheadShape shape, double spanM, SectionGrid grid) {
    this.bulkheadsM = bulkheadsM;
    this.shape = shape;
    this.spanM = spanM;
    sizeM = grid.sizeM();
    planesM.addAll(bulkheadsM);
    planesM.addAll(feetM());
    planesM.addAll(primariesM(spanM));
    double reachM =
        shape.reachM() > shape.footM()
            ? Math.max(shape.reachM(), shape.footM() + CLOSEST * sizeM)
            : shape.footM();
    planesM.addAll(List.of(bulkheadsM.get(0) - reachM, bulkheadsM.get(3) + reachM));
    for (int bulkhead = 0; bulkhead < 4 && shape.stringers() > 0; bulkhead++) {
      double edgeM = bulkheadsM.get(bulkhead) + inward(bulkhead) * shape.stringerDepthM();
      if (Math.abs(nearestM(edgeM) - edgeM) > CLOSEST * Math.min(sizeM, shape.stringerDepthM())) {
        planesM.add(edgeM);
      }
    }
    List<Double> marksM = List.copyOf(planesM);
    for (int i = 1; i < marksM.size(); i++) {
      double fromM = marksM.get(i - 1);
      double lengthM = marksM.get(i) - fromM;
      boolean onStringer =
          grid.isRuleMesh()
              && IntStream.range(0, 4)
                  .anyMatch(
                      b -> {
                        double outM = inward(b) * (fromM + lengthM / 2 - bulkheadsM.get(b));
                        return outM > 0 && outM < shape.stringerDepthM();
                      });
      int slices =
          SectionGrid.divisions(
              lengthM, onStringer ? Math.min(sizeM, shape.stringerDepthM() / 3) : sizeM);
      IntStream.range(1, slices).forEach(slice -> planesM.add(fromM + lengthM * slice / slices));
    }
  }

  /** The side of a bulkhead on which the middle hold lies: forward (1) or aft (-1). */
  static int inward(int bulkhead) {
    return bulkhead < 2 ? 1 : -1;
  }

  double aftM() {
    return planesM.first();
  }

  double foreM() {
    return planesM.last();
  }

  List<Double> bulkheadsM() {
    return bulkheadsM;
  }

  /** Where the bulkheads stand on the bottom, if that is not in their mid-plane. */
  List<Double> feetM() {
    return shape.footM() == 0
        ? List.of()
        : bulkheadsM.stream()
            .flatMap(xM -> Stream.of(xM - shape.footM(), xM + shape.footM()))
            .toList();
  }

  /** The planes inside the holds that have a primary member; a whole span covers mid-hold. */
  List<Double> primariesM(double memberSpanM) {
    int step = (int) Math.max(1, Math.round(memberSpanM / spanM));
    List<Double> chosenM = new ArrayList<>();
    for (int hold = 0; hold < 3; hold++) {
      List<Double> allM = centredM(hold, spanM);
      int count = allM.size() + 1;
      int first = count % step == 0 ? 0 : (count - step) / 2;
      for (int bay = 1; bay < count && count > step; bay++) {
        if ((bay - first) % step == 0
            && fromBulkheadM(allM.get(bay - 1)) > shape.reachM() + SHORTEST_BAY * spanM) {
          chosenM.add(allM.get(bay - 1));
        }
      }
    }
    return chosenM;
  }

  /** For members this far apart: how many of them each plane stands for. */
  NavigableMap<Double, Integer> lumped(double spacingM) {
    NavigableMap<Double, Integer> counts = new TreeMap<>();
    for (int hold = 0; hold < 3; hold++) {
      centredM(hold, spacingM).forEach(xM -> counts.merge(nearestM(xM), 1, Integer::sum));
    }
    bulkheadsM.forEach(counts::remove);
    return counts;
  }

  private List<Double> centredM(int hold, double spacingM) {
    double aftM = bulkheadsM.get(hold);
    double foreM = bulkheadsM.get(hold + 1);
    int count = (int) Math.ceil((foreM - aftM) / spacingM - 0.4);
    return IntStream.range(1, count)
        .mapToObj(i -> (aftM + foreM) / 2 + (i - count / 2.0) * spacingM)
        .toList();
  }

  double fromBulkheadM(double xM) {
    return bulkheadsM.stream().mapToDouble(atM -> Math.abs(atM - xM)).min().orElseThrow();
  }

  /** 0 to 2 from aft. */
  int holdAt(double xM) {
    return xM < bulkheadsM.get(1) ? 0 : xM < bulkheadsM.get(2) ? 1 : 2;
  }

  /** The planes between two places, and not at them. */
  NavigableSet<Double> within(double aftM, double foreM) {
    return foreM - aftM <= 2 * Assembly.SAME_M
        ? new TreeSet<>()
        : planesM.subSet(aftM + Assembly.SAME_M, false, foreM - Assembly.SAME_M, false);
  }

  /** The shorter of the slices on either side of an inner plane. */
  double sliceM(double planeM) {
    return Math.min(
        planeM - Objects.requireNonNull(planesM.lower(planeM)),
        Objects.requireNonNull(planesM.higher(planeM)) - planeM);
  }

  double nearestM(double xM) {
    return nearestM(planesM, xM);
  }

  static double nearestM(Collection<Double> placesM, double xM) {
    return Collections.min(placesM, Comparator.comparingDouble(atM -> Math.abs(atM - xM)));
  }
}
