package org.hogsag.rules.holds;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.Stream;

/**
 * A cargo mass that is linear in the draught between corners, from zero to the scantling draught.
 */
public record MassCurve(List<Corner> corners) {
  private static final double SAME_T = 1e-6;

  /** A point at which the curve ends or changes its slope. */
  public record Corner(double draughtM, double massT) {}

  public MassCurve {
    corners = List.copyOf(corners);
  }

  /** The straight line through one point. */
  public static MassCurve line(
      double scantlingDraughtM, double draughtM, double massT, double slopeTPerM) {
    return new MassCurve(
        List.of(
            new Corner(0, massT - slopeTPerM * draughtM),
            new Corner(scantlingDraughtM, massT + slopeTPerM * (scantlingDraughtM - draughtM))));
  }

  /** Beyond either end the curve keeps its last value. */
  public double massT(double draughtM) {
    Corner before = corners.get(0);
    for (Corner corner : corners) {
      if (corner.draughtM() >= draughtM) {
        double runM = corner.draughtM() - before.draughtM();
        return runM == 0
            ? corner.massT()
            : corner.massT()
                - (corner.massT() - before.massT()) * (corner.draughtM() - draughtM) / runM;
      }
      before = corner;
    }
    return before.massT();
  }

  public MassCurve plus(double massT) {
    return new MassCurve(
        corners.stream()
            .map(corner -> new Corner(corner.draughtM(), corner.massT() + massT))
            .toList());
  }

  public MassCurve atMost(MassCurve other) {
    return combine(other, Math::min);
  }

  public MassCurve atLeast(MassCurve other) {
    return combine(other, Math::max);
  }

  public MassCurve atMost(double massT) {
    return atMost(level(massT));
  }

  public MassCurve positive() {
    return atLeast(level(0));
  }

  private MassCurve level(double massT) {
    return line(corners.get(corners.size() - 1).draughtM(), 0, massT, 0);
  }

  private MassCurve combine(MassCurve other, DoubleBinaryOperator choice) {
    double[] draughts =
        Stream.concat(corners.stream(), other.corners.stream())
            .mapToDouble(Corner::draughtM)
            .sorted()
            .distinct()
            .toArray();
    List<Corner> result = new ArrayList<>();
    double gapBefore = 0;
    for (int i = 0; i < draughts.length; i++) {
      double gap = massT(draughts[i]) - other.massT(draughts[i]);
      if (gap * gapBefore < 0) {
        double crossingM = draughts[i] - (draughts[i] - draughts[i - 1]) * gap / (gap - gapBefore);
        append(result, crossingM, other.massT(crossingM));
      }
      append(
          result, draughts[i], choice.applyAsDouble(massT(draughts[i]), other.massT(draughts[i])));
      gapBefore = gap;
    }
    return new MassCurve(result);
  }

  /** Drops the last corner if the new one leaves it on a straight line. */
  private static void append(List<Corner> corners, double draughtM, double massT) {
    Corner next = new Corner(draughtM, massT);
    int count = corners.size();
    if (count >= 2) {
      Corner last = corners.get(count - 1);
      if (Math.abs(
              new MassCurve(List.of(corners.get(count - 2), next)).massT(last.draughtM())
                  - last.massT())
          < SAME_T) {
        corners.remove(count - 1);
      }
    }
    corners.add(next);
  }
}
