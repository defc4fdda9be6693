package org.hogsag.fe.collapse;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.mesher.SectionGrid;
import org.hogsag.fe.mesher.SectionGrid.Run;

/**
 * The frames along a collapse model. x is 0 at the aft frame of the middle bay. Shorter spans and
 * frame spacings are rounded to divide the bay.
 *
 * @param bayM the section's longest span
 * @param count the bays from end to end
 * @param inHold the bays between the bulkheads, or all of them if there is no hold
 */
record Bays(double bayM, int count, int inHold) {
  private static final double SAME = 1e-6;

  static Bays of(SectionGrid grid, CollapseSettings settings) {
    double bayM = grid.plating().stream().mapToDouble(Run::spanM).max().orElseThrow();
    if (settings.extent() == Extent.HOLD) {
      // An odd number puts a bay, not a frame, where the double bottom bends most.
      int inHold = nearestOdd(settings.holdLengthM().orElseThrow() / bayM);
      return new Bays(bayM, settings.load().cargoKPa().isPresent() ? 2 * inHold : inHold, inHold);
    }
    int count = settings.extent() == Extent.ONE_BAY ? 1 : 2;
    return new Bays(bayM, count, count);
  }

  static int nearestOdd(double value) {
    return 2 * (int) Math.floor(value / 2) + 1;
  }

  double lengthM() {
    return count * bayM;
  }

  double middleM() {
    return bayM / 2;
  }

  double aftM() {
    return middleM() - lengthM() / 2;
  }

  /** The aft one. */
  double bulkheadM() {
    return middleM() - inHold * bayM / 2;
  }

  boolean endsAtMidBay() {
    return count % 2 == 0;
  }

  /** The run's primary spans in one bay. */
  int spans(Run run) {
    return (int) Math.round(bayM / run.spanM());
  }

  /** The run's plate panels along one bay. */
  int panels(Run run) {
    return spans(run) * (int) Math.round(run.spanM() / run.panelLengthM());
  }

  /** Whether x is on one of the lines that divide each bay into so many parts. */
  boolean divides(double xM, int parts) {
    double place = xM / bayM * parts;
    return Math.abs(place - Math.rint(place)) < SAME;
  }

  /**
   * Stations on every frame, from the aft end to the middle or to the fore end.
   *
   * @param gaps whether to put one on each side of a frame, where sniped stiffeners end
   */
  List<Double> stationsM(SectionGrid grid, boolean toMiddle, boolean gaps) {
    double foreM = toMiddle ? middleM() : aftM() + lengthM();
    TreeSet<Double> linesM = new TreeSet<>(List.of(aftM(), middleM(), foreM));
    for (int parts : grid.plating().stream().map(this::panels).distinct().toList()) {
      for (int line = -count * parts; line <= count * parts; line++) {
        double frameM = bayM * line / parts;
        double gapM = CollapseMesher.snipeGapM(bayM);
        for (double xM : gaps ? List.of(frameM - gapM, frameM, frameM + gapM) : List.of(frameM)) {
          if (xM > aftM() && xM < foreM && linesM.subSet(xM - SAME, xM + SAME).isEmpty()) {
            linesM.add(xM);
          }
        }
      }
    }
    List<Double> stationsM = new ArrayList<>(List.of(aftM()));
    for (double nextM : linesM.tailSet(aftM(), false)) {
      double lastM = stationsM.get(stationsM.size() - 1);
      int slices = SectionGrid.divisions(nextM - lastM, grid.sizeM());
      for (int left = slices - 1; left >= 0; left--) {
        stationsM.add(nextM - (nextM - lastM) * left / slices);
      }
    }
    return stationsM;
  }

  /** A sentence for each spacing that rounding moved by more than 2 %. */
  List<String> notes(SectionGrid grid) {
    List<String> notes = new ArrayList<>();
    for (Run run : grid.plating()) {
      note(notes, "span", run.spanM(), spans(run));
      if (run.panelLengthM() < run.spanM()) {
        note(notes, "frame spacing", run.panelLengthM(), panels(run));
      }
    }
    return notes.stream().distinct().toList();
  }

  private void note(List<String> notes, String what, double givenM, int parts) {
    if (Math.abs(bayM / parts / givenM - 1) > 0.02) {
      notes.add(
          "A "
              + what
              + " of "
              + Numbers.number(givenM)
              + " m is modelled as "
              + Numbers.number(bayM / parts)
              + " m, to divide the bay.");
    }
  }
}
