package org.hogsag.analysis.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.layout.Levels;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.geometry.Point;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.MaterialFactor;
import org.hogsag.rules.Sense;
import org.hogsag.rules.SimplifiedShear;

/**
 * CSR-BC's simplified route to the permissible still-water shear force. It is given beside the
 * direct route, which the checks use, and is never mixed with it (KC 459).
 *
 * @param firstMomentM3 S, of everything above the neutral axis
 * @param plate the side or inner side plating that governs
 */
public record SimplifiedRoute(double inertiaM4, double firstMomentM3, SimplifiedShear plate) {
  private static final double UPRIGHT_M = 0.02;

  /** Works it out beside the criteria, for the report. */
  public static void keep(SectionRun run, Tally tally) {
    of(run.idealisation(), run.own().station().doubleSide())
        .ifPresent(
            route -> {
              tally.keep(route);
              tally.used(Set.of(GirderFormula.SIMPLIFIED_SHEAR_BC));
            });
  }

  /** Empty unless the section has the upright sides that the formula assumes. */
  private static Optional<SimplifiedRoute> of(Idealisation section, boolean doubleSide) {
    double neutralZM = section.properties().neutralAxisZM();
    List<Double> outboardFirst =
        Levels.crossingsYM(section.topology().layout(), neutralZM).stream()
            .filter(yM -> yM > 0)
            .sorted(Comparator.reverseOrder())
            .toList();
    if (outboardFirst.isEmpty()) {
      return Optional.empty();
    }
    double sideYM = outboardFirst.get(0);
    List<Segment> outer = upright(section, sideYM);
    List<Segment> inner =
        outboardFirst.stream()
            .filter(yM -> yM < sideYM - UPRIGHT_M)
            .findFirst()
            .map(yM -> upright(section, yM))
            .orElse(List.of());
    if (outer.isEmpty() || doubleSide && inner.isEmpty()) {
      return Optional.empty();
    }
    double innerShare =
        doubleSide ? SimplifiedShear.innerSideShare(meanMm(inner), meanMm(outer)) : 0;
    List<SimplifiedShear> plates = new ArrayList<>();
    outer.forEach(
        segment -> plates.add(plate(segment, SimplifiedShear.SINGLE_SIDE_SHARE - innerShare)));
    if (doubleSide) {
      inner.forEach(segment -> plates.add(plate(segment, innerShare)));
    }
    double firstMomentM3 =
        section.elements().stream()
            .mapToDouble(
                element -> element.areaM2() * Math.max(0, element.centroid().zM() - neutralZM))
            .sum();
    return plates.stream()
        .filter(each -> each.share() > 0)
        .min(Comparator.comparingDouble(each -> each.capacityKN(1, 1)))
        .map(each -> new SimplifiedRoute(section.properties().inertiaM4(), firstMomentM3, each));
  }

  /** 120 I t / (k delta S). */
  public double capacityKN() {
    return plate.capacityKN(inertiaM4, firstMomentM3);
  }

  /**
   * Q_P at a bulkhead, to be compared with the uncorrected force. Only the limit with the sign of
   * the actual force gains the correction (KC 453).
   */
  public double permissibleKN(GirderLoads loads, BulkheadShear bulkhead, Sense sense) {
    Figure wave = loads.waveShear(bulkhead.condition(), bulkhead.xM(), sense);
    double correctionKN =
        sense == Sense.of(bulkhead.uncorrectedKN())
            ? Math.abs(bulkhead.uncorrectedKN() - bulkhead.corrected().value())
            : 0;
    return sense.sign() * (capacityKN() + correctionKN) - wave.value();
  }

  private static SimplifiedShear plate(Segment segment, double share) {
    return new SimplifiedShear(
        segment.netThicknessMm(), MaterialFactor.of(segment.yieldMpa()), share);
  }

  private static List<Segment> upright(Idealisation section, double yM) {
    return section.topology().segments().stream()
        .filter(
            segment ->
                segment.effective()
                    && near(segment.path().start(), yM)
                    && near(segment.path().end(), yM))
        .toList();
  }

  private static boolean near(Point point, double yM) {
    return Math.abs(point.yM() - yM) <= UPRIGHT_M;
  }

  private static double meanMm(List<Segment> plating) {
    return plating.stream()
            .mapToDouble(segment -> segment.netThicknessMm() * segment.lengthM())
            .sum()
        / plating.stream().mapToDouble(Segment::lengthM).sum();
  }
}
