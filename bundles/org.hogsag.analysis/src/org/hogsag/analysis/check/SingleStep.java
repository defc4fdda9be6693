package org.hogsag.analysis.check;

import java.util.Optional;
import java.util.Set;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.ElementKind;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.smith.ElementCurve;

/**
 * The single-step ultimate sagging moment of CSR-OT App A 2.1: the deck's area is reduced to what
 * it carries at buckling, and the reduced section is taken to first yield.
 *
 * @param yieldMpa sigma_yd, the least of the deck's plating and longitudinals
 * @param deckZM the mean of the deck's heights at side and at the centreline
 * @param neutralAxisZM of the reduced section, as is {@code inertiaM4}
 */
public record SingleStep(double yieldMpa, double deckZM, double neutralAxisZM, double inertiaM4) {
  public static final String CAVEAT =
      "an approximation: the deck's buckling stress comes from the load-end shortening curves, not from the"
          + " advanced buckling analysis that the rule asks for. The checks use Smith's method";

  /** The sine of 20 degrees: flatter plating can be deck. */
  private static final double FLAT = 0.342;

  private static final double BELOW_DECK_M = 0.05;

  /** Works it out beside the criteria, for the report. */
  public static void keep(SectionRun run, Tally tally) {
    of(run.idealisation(), run.deckZM())
        .ifPresent(
            step -> {
              tally.keep(step);
              tally.used(Set.of(GirderFormula.SINGLE_STEP_OT));
            });
  }

  /** Empty if the section has no deck panel. */
  private static Optional<SingleStep> of(Idealisation section, double deckAtSideZM) {
    SectionProperties whole = section.properties();
    double areaM2 = whole.areaM2();
    double firstM3 = areaM2 * whole.neutralAxisZM();
    double secondM4 = whole.inertiaM4() + firstM3 * whole.neutralAxisZM();
    double leastYieldMpa = Double.POSITIVE_INFINITY;
    double crownZM = deckAtSideZM;
    boolean panels = false;
    for (int index = 0; index < section.elements().size(); index++) {
      Element element = section.elements().get(index);
      if (element.plating().isEmpty()
          || !element.plating().stream().allMatch(extent -> isDeck(extent, deckAtSideZM))) {
        continue;
      }
      double yieldMpa = leastYieldMpa(element);
      leastYieldMpa = Math.min(leastYieldMpa, yieldMpa);
      for (Extent extent : element.plating()) {
        crownZM = Math.max(crownZM, Math.max(extent.path().start().zM(), extent.path().end().zM()));
      }
      if (element.kind() != ElementKind.HARD_CORNER) {
        panels = true;
        ElementCurve curve = section.smith().curve(index);
        double lostM2 =
            element.areaM2()
                * Math.max(0, 1 - curve.compressionMPa(curve.collapseShortening()) / yieldMpa);
        double zM = element.centroid().zM();
        areaM2 -= lostM2;
        firstM3 -= lostM2 * zM;
        secondM4 -= lostM2 * zM * zM;
      }
    }
    double neutralZM = firstM3 / areaM2;
    return panels
        ? Optional.of(
            new SingleStep(
                leastYieldMpa,
                (deckAtSideZM + crownZM) / 2,
                neutralZM,
                secondM4 - firstM3 * neutralZM))
        : Optional.empty();
  }

  /** Negative. The bottom shell may not yield either. */
  public double saggingMomentKNm() {
    return -1000 * yieldMpa * inertiaM4 / Math.max(deckZM - neutralAxisZM, neutralAxisZM);
  }

  private static boolean isDeck(Extent extent, double deckAtSideZM) {
    PlatePath path = extent.segment().path();
    return Math.abs(path.tangentAt((extent.fromM() + extent.toM()) / 2).zM()) < FLAT
        && Math.min(path.start().zM(), path.end().zM()) > deckAtSideZM - BELOW_DECK_M;
  }

  private static double leastYieldMpa(Element element) {
    double platingMpa =
        element.plating().stream()
            .mapToDouble(extent -> extent.segment().yieldMpa())
            .min()
            .orElseThrow();
    return element
        .longitudinal()
        .map(one -> Math.min(platingMpa, one.net().yieldMPa()))
        .orElse(platingMpa);
  }
}
