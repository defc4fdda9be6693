package org.hogsag.idealisation.shear;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.hogsag.idealisation.layout.Facets;
import org.hogsag.idealisation.topology.AreaSum;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Gap;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.geometry.Point;

/** How the flow changes along one segment, starting from zero. Flows are in 1/m here. */
final class OpenFlow {
  /** Plating that is cut right through is this much softer, so the flow takes any other way. */
  private static final double CUT_SOFTNESS = 1e6;

  /** Keeps the stress finite where a flow has no way but through an opening. */
  private static final double LEAST_SOLID_SHARE = 0.01;

  private record Sample(double alongM, Point at, double flow, double openingFactor) {}

  private final Segment segment;
  private final double solidShare;
  private final Point centroid;
  private final Point gradient;
  private final List<Sample> samples = new ArrayList<>();
  private double reachedM;
  private double flow;
  private double integral;
  private double vertical;
  private double sweptM2;
  private double torque;

  /**
   * @param solidShare what openings leave of the plate between its junctions
   * @param gradient of the bending stress under a unit moment, per m4
   */
  OpenFlow(
      Segment segment,
      double solidShare,
      List<Longitudinal> longitudinals,
      Point centroid,
      Point gradient) {
    this.segment = segment;
    this.solidShare = solidShare;
    this.centroid = centroid;
    this.gradient = gradient;
    TreeSet<Double> breaks = new TreeSet<>();
    int facets = Facets.count(segment.path());
    for (int i = 1; i < facets; i++) {
      breaks.add(segment.lengthM() * i / facets);
    }
    for (Gap gap : segment.gaps()) {
      breaks.add(gap.fromM());
      breaks.add(gap.toM());
    }
    sample();
    for (Longitudinal longitudinal : longitudinals) {
      advance(longitudinal.root().alongM(), breaks);
      flow += change(new AreaSum().add(longitudinal));
      sample();
    }
    advance(segment.lengthM(), breaks);
  }

  double change() {
    return flow;
  }

  /** l / t, in m/mm. */
  double flexibility() {
    return softness() * segment.lengthM() / segment.netThicknessMm();
  }

  /** The integral of q / t along the segment, given the flow at its start. */
  double slip(double start) {
    return start * flexibility() + softness() * integral / segment.netThicknessMm();
  }

  /** The moment of the flow about the centroid, from y towards z, given the flow at its start. */
  private double torqueM(double start) {
    return start * sweptM2 + torque;
  }

  private double arm(double alongM) {
    return segment.path().pointAt(alongM).minus(centroid).cross(segment.path().tangentAt(alongM));
  }

  private double softness() {
    return solidShare < LEAST_SOLID_SHARE ? CUT_SOFTNESS : 1;
  }

  SegmentFlow startingAt(double start) {
    Sample peak =
        Collections.max(
            samples,
            Comparator.comparingDouble(
                sample -> sample.openingFactor() * Math.abs(start + sample.flow())));
    double riseM = segment.path().end().zM() - segment.path().start().zM();
    return new SegmentFlow(
        segment,
        start / 1000,
        (start + flow) / 1000,
        Math.abs(start + peak.flow()) / 1000,
        peak.at(),
        peak.openingFactor(),
        start * riseM + vertical,
        torqueM(start),
        alongM -> (start + changeAt(alongM)) / 1000);
  }

  private double changeAt(double alongM) {
    Sample before = samples.get(0);
    for (Sample sample : samples) {
      before = sample.alongM() <= alongM ? sample : before;
    }
    return alongM > before.alongM()
        ? before.flow() + change(new AreaSum().add(new Extent(segment, before.alongM(), alongM)))
        : before.flow();
  }

  private void advance(double toM, TreeSet<Double> breaks) {
    if (toM > reachedM) {
      breaks.subSet(reachedM, false, toM, false).forEach(this::stepOverAxis);
      stepOverAxis(toM);
    }
  }

  /** The flow turns where the plating crosses the neutral axis, so a step ends there too. */
  private void stepOverAxis(double toM) {
    double before = gradient.dot(segment.path().pointAt(reachedM).minus(centroid));
    double after = gradient.dot(segment.path().pointAt(toM).minus(centroid));
    if (before * after < 0) {
      step(reachedM + (toM - reachedM) * before / (before - after));
    }
    step(toM);
  }

  /** Simpson's rule is exact on straight plating, where the flow is quadratic. */
  private void step(double toM) {
    double middleM = (reachedM + toM) / 2;
    double middle = flow + change(new AreaSum().add(new Extent(segment, reachedM, middleM)));
    double end = flow + change(new AreaSum().add(new Extent(segment, reachedM, toM)));
    double sixthM = (toM - reachedM) / 6;
    integral += sixthM * (flow + 4 * middle + end);
    vertical += sixthM * (flow * rise(reachedM) + 4 * middle * rise(middleM) + end * rise(toM));
    sweptM2 += sixthM * (arm(reachedM) + 4 * arm(middleM) + arm(toM));
    torque += sixthM * (flow * arm(reachedM) + 4 * middle * arm(middleM) + end * arm(toM));
    flow = end;
    reachedM = toM;
    sample();
  }

  private double rise(double alongM) {
    return segment.path().tangentAt(alongM).zM();
  }

  private double change(AreaSum steel) {
    return -gradient.dot(steel.firstMomentM3(centroid));
  }

  private void sample() {
    boolean opening =
        segment.gaps().stream().anyMatch(gap -> gap.fromM() <= reachedM && reachedM <= gap.toM());
    double factor = opening ? 1 / Math.max(LEAST_SOLID_SHARE, solidShare) : 1;
    samples.add(new Sample(reachedM, segment.path().pointAt(reachedM), flow, factor));
  }
}
