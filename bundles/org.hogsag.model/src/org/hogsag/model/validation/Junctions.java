package org.hogsag.model.validation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hogsag.model.Limits;
import org.hogsag.model.geometry.Contact;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipPackage.Literals;

/** Checks how a section's plates meet: none overlaps, none is loose, none just misses another. */
final class Junctions {
  /** A free end within this many join tolerances of a plate was probably meant to join it. */
  private static final double NEAR_MISS = 5;

  private final Section section;
  private final double toleranceM;
  private final Problems problems;
  private final List<Trace> traces;

  /** Union-find over the plates. */
  private final int[] group;

  /** For end e of plate p, at 2 p + e: the distance to the nearest other plate, and which it is. */
  private final double[] gapM;

  private final int[] nearest;
  private int junctions;

  Junctions(Section section, List<Trace> traces, double toleranceM, Problems problems) {
    this.section = section;
    this.toleranceM = toleranceM + Contact.SLACK_M;
    this.problems = problems;
    this.traces = traces;
    group = IntStream.range(0, traces.size()).toArray();
    gapM = new double[2 * traces.size()];
    nearest = new int[gapM.length];
    Arrays.fill(gapM, Double.POSITIVE_INFINITY);
  }

  void check() {
    if (Contact.find(
        traces.stream().map(Trace::path).toList(), NEAR_MISS * toleranceM, this::take)) {
      checkLoose();
      checkNearMisses();
      checkCentreline();
    }
  }

  private boolean take(Contact contact) {
    for (Contact.End end : contact.ends()) {
      // An end that runs on past a plate which it joins is an overhang, not a miss.
      boolean overhang = end.gapM() > toleranceM && contact.joins(toleranceM);
      if (!overhang && end.gapM() < gapM[end.id()]) {
        gapM[end.id()] = end.gapM();
        nearest[end.id()] = end.onto();
      }
    }
    if (contact.joins(toleranceM)) {
      join(contact.first(), contact.second());
    }
    if (junctions > Limits.SECTION_JUNCTIONS) {
      problems.error(
          section, null, "it has %s", Limits.exceeded(Limits.SECTION_JUNCTIONS, "junctions"));
      return false;
    }
    return !problems.isFull();
  }

  private void join(int first, int second) {
    Trace one = traces.get(first);
    Trace other = traces.get(second);
    junctions++;
    group[root(second)] = root(first);
    double overlapM = Math.min(one.overlapM(other, toleranceM), other.overlapM(one, toleranceM));
    if (overlapM > toleranceM) {
      problems.error(
          other.plate(),
          null,
          "it overlaps %s over %s m, so that steel would count twice",
          one.plate(),
          overlapM);
    }
  }

  private int root(int plate) {
    int at = plate;
    while (group[at] != at) {
      group[at] = group[group[at]];
      at = group[at];
    }
    return at;
  }

  private void checkLoose() {
    double[] lengthM = new double[group.length];
    int hull = 0;
    for (int i = 0; i < group.length; i++) {
      lengthM[root(i)] += traces.get(i).path().lengthM();
      hull = lengthM[root(i)] > lengthM[hull] ? root(i) : hull;
    }
    for (int part = 0; part < group.length && !problems.isFull(); part++) {
      if (root(part) == part && part != hull) {
        reportLoose(part);
      }
    }
  }

  /** Blames the free end that comes nearest to closing the gap, on whichever side of it that is. */
  private void reportLoose(int part) {
    int[] inside = IntStream.range(0, group.length).filter(i -> root(i) == part).toArray();
    int[] outside = IntStream.range(0, group.length).filter(i -> root(i) != part).toArray();
    Gap gap =
        Stream.concat(gaps(inside, outside), gaps(outside, inside))
            .min(
                Comparator.comparing((Gap each) -> gapM[each.end] <= toleranceM)
                    .thenComparingDouble(Gap::widthM))
            .orElseThrow();
    boolean own = root(gap.end / 2) == part;
    problems.error(
        traces.get(gap.end / 2).plate(),
        endFeature(gap.end),
        own
            ? "it is loose: end %s is %s m from %s (ends join within %s mm)"
            : "end %s is %s m from %s, which is left loose (ends join within %s mm)",
        gap.end % 2 + 1,
        Math.round(gap.widthM * 1e3) / 1e3,
        traces.get(gap.onto).plate(),
        (double) Math.round(toleranceM * 1e4) / 10);
  }

  private record Gap(int end, int onto, double widthM) {}

  private Stream<Gap> gaps(int[] from, int[] onto) {
    return IntStream.of(from)
        .flatMap(plate -> IntStream.of(2 * plate, 2 * plate + 1))
        .boxed()
        .flatMap(
            end ->
                IntStream.of(onto)
                    .mapToObj(
                        other ->
                            new Gap(
                                end,
                                other,
                                traces
                                    .get(other)
                                    .path()
                                    .distanceM(traces.get(end / 2).end(end % 2)))));
  }

  /** Stands for an end, so that an editor can mark the place. */
  private static EStructuralFeature endFeature(int end) {
    return end % 2 == 0 ? Literals.PLATE__Y1_M : Literals.PLATE__Y2_M;
  }

  private void checkNearMisses() {
    for (int end = 0; end < gapM.length; end++) {
      Trace trace = traces.get(end / 2);
      double offCentreM = Math.abs(trace.end(end % 2).yM());
      if (section.isSymmetric()
          && gapM[end] > toleranceM
          && offCentreM > toleranceM
          && offCentreM <= NEAR_MISS * toleranceM
          && offCentreM < (trace.mostYM() - trace.leastYM()) / 4) {
        problems.warning(
            "near-miss",
            trace.plate(),
            endFeature(end),
            "end %s is %s mm from the centreline and does not join its mirror image; it counts as a free edge",
            end % 2 + 1,
            Math.round(offCentreM * 1000));
      } else if (gapM[end] > toleranceM
          && gapM[end] <= NEAR_MISS * toleranceM
          && gapM[end] < trace.path().lengthM() / 4) {
        problems.warning(
            "near-miss",
            trace.plate(),
            null,
            "end %s is %s mm from %s and does not join it; it counts as a free edge",
            end % 2 + 1,
            Math.round(gapM[end] * 1000),
            traces.get(nearest[end]).plate());
      }
    }
  }

  private void checkCentreline() {
    List<Trace> port = traces.stream().filter(trace -> trace.mostYM() > toleranceM).toList();
    List<Trace> starboard = traces.stream().filter(trace -> trace.leastYM() < -toleranceM).toList();
    boolean oneSide = port.isEmpty() || starboard.isEmpty();
    if (!section.isSymmetric()) {
      if (oneSide && hasFreeEndOnCentreline()) {
        problems.warning(
            "half-not-mirrored",
            section,
            Literals.SECTION__SYMMETRIC,
            "it stops at the centreline, like half a section, but is not mirrored;"
                + " if it is a half, make it symmetric (--half for a table)");
      }
    } else if (!oneSide) {
      problems.error(
          (starboard.size() <= port.size() ? starboard : port).get(0).plate(),
          null,
          "the section has plates on both sides of the centreline, so they would overlap their mirror"
              + " images; a symmetric section (--half) holds one side only");
    } else if (traces.stream()
        .noneMatch(trace -> trace.leastYM() <= toleranceM && trace.mostYM() >= -toleranceM)) {
      problems.error(
          section,
          Literals.SECTION__SYMMETRIC,
          "no plate reaches the centreline, so the two halves are loose");
    }
  }

  private boolean hasFreeEndOnCentreline() {
    for (int end = 0; end < gapM.length; end++) {
      Trace trace = traces.get(end / 2);
      if (gapM[end] > toleranceM
          && Math.abs(trace.end(end % 2).yM()) <= toleranceM
          && trace.mostYM() - trace.leastYM() > toleranceM) {
        return true;
      }
    }
    return false;
  }
}
