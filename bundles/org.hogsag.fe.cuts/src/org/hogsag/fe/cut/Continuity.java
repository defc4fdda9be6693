package org.hogsag.fe.cut;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.hogsag.model.geometry.Point;

/**
 * Tells hull girder members from those that merely lie fore and aft, such as cross decks, stool
 * diaphragms and brackets, by following each through slices of the mesh.
 */
final class Continuity {
  private static final int SLICES_PER_LENGTH = 32;

  /** Staggers the slices, so that they do not fall in step with frames or manholes. */
  private static final double STAGGER = 0.6180339887;

  /**
   * A girder between its manholes is there for more of its length; a corrugation's flange for less.
   */
  private static final double LEAST_PRESENCE = 0.55;

  /** A member is followed across a manhole, but not across a hatch. */
  private static final double LONGEST_OPENING_M = 2.5;

  private static final double LEAST_TAPER = 0.01;
  private static final double TAN_30 = Math.tan(Math.toRadians(30));
  private static final double STEP_ASIDE_M = 0.1;
  private static final double BEYOND_EDGE_M = 0.002;

  private final Slicer slicer;
  private final double shortestM;
  private final double stepM;
  private final Map<Integer, Slice> slices = new ConcurrentHashMap<>();

  Continuity(Slicer slicer, OptionalDouble shortestM) {
    this.slicer = slicer;
    this.shortestM =
        shortestM.orElse(Math.min(0.6 * slicer.bounds.sizeM().getX(), slicer.sectionSizeM()));
    stepM = this.shortestM / SLICES_PER_LENGTH;
  }

  double shortestM() {
    return shortestM;
  }

  boolean isContinuous(Trace trace) {
    if (shortestM < STEP_ASIDE_M) {
      return true;
    }
    int here = (int) Math.floor((trace.xM() - slicer.bounds.minM().getX()) / stepM);
    int next = xM(here) < trace.xM() ? here + 1 : here;
    Reach fore = follow(trace, next, 1);
    if (fore.found() == SLICES_PER_LENGTH) {
      return true;
    }
    Reach aft = follow(trace, next - 1, -1);
    int slicesLong = fore.slices() + aft.slices();
    return slicesLong >= SLICES_PER_LENGTH
        && fore.found() + aft.found() >= LEAST_PRESENCE * slicesLong;
  }

  private Reach follow(Trace start, int first, int direction) {
    int mostMisses = 2 + (int) Math.ceil(Math.min(LONGEST_OPENING_M, shortestM / 4) / stepM);
    Trace last = start;
    Point at = start.middle();
    Reach reach = new Reach(0, 0);
    for (int i = 0; i < SLICES_PER_LENGTH && i - reach.slices() <= mostMisses; i++) {
      int slice = first + direction * i;
      Optional<Hit> hit = next(last, at, slice, xM(slice) - last.xM());
      if (hit.isPresent()) {
        last = hit.get().trace();
        at = hit.get().point();
        reach = new Reach(i + 1, reach.found() + 1);
      }
    }
    return reach;
  }

  private Optional<Hit> next(Trace last, Point at, int slice, double runM) {
    Slice there = slices.computeIfAbsent(slice, this::slice);
    return nearest(there.grid(), last, at)
        .or(
            () ->
                slicer.drifts(last.element()).stream()
                    .skip(1)
                    .flatMap(
                        drift -> nearest(there.grid(), last, at.plus(drift.times(runM))).stream())
                    .findFirst())
        .or(() -> alongTaper(there, last, at, runM));
  }

  private Slice slice(int index) {
    List<Trace> traces = slicer.slice(xM(index));
    return new Slice(
        new TraceGrid(traces, slicer.sectionSizeM(), STEP_ASIDE_M),
        traces.stream()
            .filter(
                trace ->
                    slicer.mesh.isShell(trace.element())
                        && slicer.tilt(trace.element()) > LEAST_TAPER)
            .toList());
  }

  /** A deck that a narrowing side has overtaken goes on in the corner that the two make. */
  private Optional<Hit> alongTaper(Slice there, Trace last, Point at, double runM) {
    if (!slicer.mesh.isShell(last.element())) {
      return Optional.empty();
    }
    Point from = at.plus(slicer.squareDrift(last.element()).times(runM));
    double reachM = TAN_30 * Math.abs(runM) + BEYOND_EDGE_M;
    return there.tapering().stream()
        .flatMap(side -> side.meeting(from, last.direction(), STEP_ASIDE_M).stream())
        .filter(corner -> corner.distanceM(from) <= reachM)
        .flatMap(corner -> nearest(there.grid(), last, corner).stream())
        .findFirst();
  }

  private Optional<Hit> nearest(TraceGrid grid, Trace last, Point expected) {
    boolean shell = slicer.mesh.isShell(last.element());
    Point direction = shell ? last.direction() : expected;
    Hit best = null;
    for (Trace trace : grid.near(expected)) {
      if (slicer.mesh.isShell(trace.element()) == shell) {
        Optional<Point> point =
            shell
                ? trace.beside(expected, direction, STEP_ASIDE_M, BEYOND_EDGE_M)
                : Optional.of(trace.from())
                    .filter(node -> node.distanceM(expected) <= STEP_ASIDE_M);
        if (point.isPresent()
            && (best == null
                || point.get().distanceM(expected) < best.point().distanceM(expected))) {
          best = new Hit(trace, point.get());
        }
      }
    }
    return Optional.ofNullable(best);
  }

  private double xM(int slice) {
    return slicer.bounds.minM().getX() + (slice + Math.abs((slice + 1) * STAGGER) % 1) * stepM;
  }

  /** How many slices a member runs through, and in how many of them it is found. */
  private record Reach(int slices, int found) {}

  private record Hit(Trace trace, Point point) {}

  /** The traces in one plane, and those of them whose shells do not run along x. */
  private record Slice(TraceGrid grid, List<Trace> tapering) {}
}
