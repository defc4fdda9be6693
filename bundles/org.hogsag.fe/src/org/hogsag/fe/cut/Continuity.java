package org.hogsag.fe.cut;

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

  /** Keeps the slices off round positions, where nodes are. */
  private static final double PHASE = 0.4142;

  /** A member is followed across a manhole, but not across a hatch. */
  private static final double LONGEST_OPENING_M = 2.5;

  private static final double STEP_ASIDE_M = 0.1;
  private static final double BEYOND_EDGE_M = 0.002;

  private final Slicer slicer;
  private final double shortestM;
  private final double stepM;
  private final Map<Integer, TraceGrid> slices = new ConcurrentHashMap<>();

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
    int next = (int) Math.ceil((trace.xM() - xM(0)) / stepM);
    int fore = follow(trace, next, 1, SLICES_PER_LENGTH);
    return fore + follow(trace, next - 1, -1, SLICES_PER_LENGTH - fore) >= SLICES_PER_LENGTH;
  }

  /** In how many slices, up to {@code enough}, the member is found before it ends. */
  private int follow(Trace start, int first, int direction, int enough) {
    Trace last = start;
    Point at = start.middle();
    int found = 0;
    for (int i = 0; i < 3 * SLICES_PER_LENGTH / 2 && found < enough; i++) {
      int slice = first + direction * i;
      double runM = xM(slice) - last.xM();
      if (Math.abs(runM) > stepM + Math.min(LONGEST_OPENING_M, shortestM / 4)) {
        break;
      }
      Optional<Hit> hit = next(last, at, slice, runM);
      if (hit.isPresent()) {
        last = hit.get().trace();
        at = hit.get().point();
        found++;
      }
    }
    return found;
  }

  private Optional<Hit> next(Trace last, Point at, int slice, double runM) {
    TraceGrid grid =
        slices.computeIfAbsent(
            slice,
            key -> new TraceGrid(slicer.slice(xM(key)), slicer.sectionSizeM(), STEP_ASIDE_M));
    Optional<Hit> straightOn = nearest(grid, last, at);
    return straightOn.or(
        () ->
            slicer.drifts(last.element()).stream()
                .skip(1)
                .flatMap(drift -> nearest(grid, last, at.plus(drift.times(runM))).stream())
                .findFirst());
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
    return slicer.bounds.minM().getX() + (slice + PHASE) * stepM;
  }

  private record Hit(Trace trace, Point point) {}
}
