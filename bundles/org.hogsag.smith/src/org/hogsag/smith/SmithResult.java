package org.hogsag.smith;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A moment-curvature curve. Element states are worked out on demand from the rule's formulas.
 *
 * @param points from zero curvature onwards, with the refined peak in its place among the steps
 * @param peakIndex the point with the greatest moment
 */
public record SmithResult(
    SmithSection section,
    Direction direction,
    SolverStatus status,
    List<CurvePoint> points,
    int peakIndex) {

  /** A peak often lies just where an element collapses, and is found only to a tolerance. */
  private static final double COLLAPSE_TOLERANCE = 1e-4;

  /** A smaller dip, as a share of the moment, is one element giving way and no peak of its own. */
  private static final double DIP = 0.01;

  public SmithResult {
    points = List.copyOf(points);
  }

  /** The point with the greatest moment, whatever the status. */
  public CurvePoint peak() {
    return points.get(peakIndex);
  }

  /** The first peak, if the moment falls from it and then climbs to a higher one. */
  public Optional<CurvePoint> earlierPeak() {
    CurvePoint top = points.get(0);
    for (CurvePoint point : points.subList(1, peakIndex + 1)) {
      double momentKNm = Math.abs(point.momentKNm());
      if (momentKNm < (1 - DIP) * Math.abs(top.momentKNm())) {
        return Optional.of(top);
      }
      top = momentKNm > Math.abs(top.momentKNm()) ? point : top;
    }
    return Optional.empty();
  }

  /**
   * M_U, negative in sagging.
   *
   * @throws IllegalStateException unless the status {@linkplain SolverStatus#hasCapacity() has a
   *     capacity}
   */
  public double ultimateMomentKNm() {
    if (!status.hasCapacity()) {
      throw new IllegalStateException(
          "There is no ultimate moment; the run is " + status.description());
    }
    return peak().momentKNm();
  }

  /** The largest unbalanced axial force of any point, as a magnitude. */
  public double largestResidualKN() {
    return points.stream().mapToDouble(point -> Math.abs(point.residualKN())).max().orElse(0);
  }

  /** Every element at one point of the curve, in the order of the section's list. */
  public List<ElementState> statesAt(int point) {
    Map<ElementCurve, Double> limits = new IdentityHashMap<>();
    List<ElementState> states = new ArrayList<>();
    for (int element = 0; element < section.elements().size(); element++) {
      ElementCurve curve = section.curve(element);
      double strain = strain(element, point);
      states.add(
          new ElementState(
              strain,
              strain / curve.yieldStrain(),
              -curve.compressionMPa(-strain),
              curve.governingMode(-strain),
              hasCollapsed(strain, collapseStrain(curve, strain, limits))));
    }
    return states;
  }

  /** The elements that collapse anywhere along the curve, earliest first. */
  public List<Collapse> orderOfCollapse() {
    Map<ElementCurve, Double> limits = new IdentityHashMap<>();
    List<Collapse> order = new ArrayList<>();
    for (int element = 0; element < section.elements().size(); element++) {
      collapseOf(element, limits).ifPresent(order::add);
    }
    order.sort(Comparator.comparingDouble(collapse -> Math.abs(collapse.curvaturePerM())));
    return order;
  }

  private Optional<Collapse> collapseOf(int element, Map<ElementCurve, Double> limits) {
    ElementCurve curve = section.curve(element);
    for (int point = 1; point < points.size(); point++) {
      double strain = strain(element, point);
      double limit = collapseStrain(curve, strain, limits);
      if (hasCollapsed(strain, limit)) {
        double before = strain(element, point - 1);
        double part = Math.min(1, (limit - before) / (strain - before));
        CurvePoint from = points.get(point - 1);
        CurvePoint to = points.get(point);
        return Optional.of(
            new Collapse(
                element,
                point,
                from.curvaturePerM() + part * (to.curvaturePerM() - from.curvaturePerM()),
                from.momentKNm() + part * (to.momentKNm() - from.momentKNm()),
                -curve.compressionMPa(-limit),
                curve.governingMode(-limit),
                point <= peakIndex));
      }
    }
    return Optional.empty();
  }

  private static boolean hasCollapsed(double strain, double limit) {
    return strain / limit >= 1 - COLLAPSE_TOLERANCE;
  }

  private static double collapseStrain(
      ElementCurve curve, double strain, Map<ElementCurve, Double> limits) {
    return strain >= 0
        ? curve.fullYieldStrain()
        : -limits.computeIfAbsent(curve, ElementCurve::collapseShortening);
  }

  private double strain(int element, int point) {
    SmithElement at = section.elements().get(element);
    return points.get(point).strain().strainAt(at.yM(), at.zM());
  }
}
