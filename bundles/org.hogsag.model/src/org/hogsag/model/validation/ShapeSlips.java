package org.hogsag.model.validation;

import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipPackage.Literals;

/** Finds a section that is drawn the wrong way up, and arcs and ends that have gone astray. */
final class ShapeSlips {
  private static final Pattern DECK = Pattern.compile("(?i)deck|\\bdk\\b");
  private static final Pattern BOTTOM = Pattern.compile("(?i)bottom|keel|\\bbtm\\b");
  private static final Pattern UPRIGHT =
      Pattern.compile(
          "(?i)girder|\\bgir|web|coaming|side|wall|bulkhead|duct|bar|bilge|long|strake");
  private static final double SMOOTH_RAD = Math.toRadians(10);

  private ShapeSlips() {}

  static void check(Section section, List<Trace> traces, double toleranceM, Problems problems) {
    checkAxes(section, traces, problems);
    for (Trace trace : traces) {
      if (!trace.path().straight()) {
        checkArc(trace, traces, toleranceM, problems);
      }
    }
    if (traces.size() > 3) {
      checkStray(traces, Trace::mostYM, problems);
      checkStray(traces, Trace::mostZM, problems);
      checkStray(traces, trace -> -trace.leastYM(), problems);
      checkStray(traces, trace -> -trace.leastZM(), problems);
    }
  }

  private static void checkAxes(Section section, List<Trace> traces, Problems problems) {
    List<Trace> decks = named(traces, DECK);
    List<Trace> bottoms = named(traces, BOTTOM);
    if (decks.isEmpty() || bottoms.isEmpty()) {
      return;
    }
    Trace deck = decks.stream().max(Comparator.comparingDouble(Trace::mostZM)).orElseThrow();
    Trace bottom = bottoms.stream().min(Comparator.comparingDouble(Trace::leastZM)).orElseThrow();
    if (decks.stream().allMatch(ShapeSlips::isUpright)
        && bottoms.stream().allMatch(ShapeSlips::isUpright)) {
      problems.unsafe(
          "axes-swapped",
          section,
          null,
          "%s and %s stand upright; are y and z swapped? y is to port, and z is up",
          deck.plate(),
          bottom.plate());
    } else if (deck.mostZM() < bottom.leastZM()) {
      problems.unsafe(
          "upside-down",
          section,
          null,
          "%s lies below %s, so hogging and sagging are swapped; z is measured upwards from the baseline",
          deck.plate(),
          bottom.plate());
    }
  }

  private static List<Trace> named(List<Trace> traces, Pattern name) {
    return traces.stream()
        .filter(trace -> name.matcher(Labels.name(trace.plate())).find())
        .filter(trace -> !isUpright(trace) || !UPRIGHT.matcher(Labels.name(trace.plate())).find())
        .toList();
  }

  private static boolean isUpright(Trace trace) {
    return trace.mostZM() - trace.leastZM() > 3 * (trace.mostYM() - trace.leastYM());
  }

  private static void checkArc(
      Trace arc, List<Trace> traces, double toleranceM, Problems problems) {
    PlatePath path = arc.path();
    Point chord = path.end().minus(path.start());
    double radiusM = arc.plate().getRadiusM();
    // A narrow strake of a cambered deck has a radius of some hundred chords.
    boolean camber = Math.abs(chord.zM()) < 0.15 * Math.abs(chord.yM());
    if (Math.abs(radiusM) > (camber ? 400 : 50) * chord.lengthM()) {
      problems.warning(
          "odd-radius",
          arc.plate(),
          Literals.PLATE__RADIUS_M,
          "a radius of %s m between ends %s m apart leaves it all but straight; is the radius in mm?",
          radiusM,
          chord.lengthM());
      return;
    }
    PlatePath other = new PlatePath(path.start(), path.end(), -path.curvaturePerM());
    if (Math.abs(path.sweepRad()) > 3 * SMOOTH_RAD
        && smoothEnds(other, arc, traces, toleranceM) == 2
        && smoothEnds(path, arc, traces, toleranceM) == 0) {
      problems.warning(
          "radius-sign",
          arc.plate(),
          Literals.PLATE__RADIUS_M,
          "it meets its neighbours at corners, and would run smoothly into both with a radius of %s m; check the sign",
          -radiusM);
    }
  }

  /** At how many of its ends another plate carries on in the same direction. */
  private static int smoothEnds(PlatePath path, Trace own, List<Trace> traces, double toleranceM) {
    int smooth = 0;
    for (int which = 0; which < 2; which++) {
      Point end = own.end(which);
      Point onward = path.tangentAt(which * path.lengthM()).times(which == 0 ? -1 : 1);
      if (traces.stream()
          .anyMatch(other -> other != own && leaves(other, end, onward, toleranceM))) {
        smooth++;
      }
    }
    return smooth;
  }

  private static boolean leaves(Trace trace, Point from, Point direction, double toleranceM) {
    PlatePath path = trace.path();
    return trace.end(0).distanceM(from) <= toleranceM
            && path.tangentAt(0).dot(direction) > Math.cos(SMOOTH_RAD)
        || trace.end(1).distanceM(from) <= toleranceM
            && path.tangentAt(path.lengthM()).dot(direction) < -Math.cos(SMOOTH_RAD);
  }

  /** One plate that reaches out further than all the rest of the section is large. */
  private static void checkStray(
      List<Trace> traces, ToDoubleFunction<Trace> reachM, Problems problems) {
    List<Trace> sorted =
        traces.stream().sorted(Comparator.comparingDouble(reachM).reversed()).toList();
    List<Trace> rest = sorted.subList(1, sorted.size());
    double sizeM =
        Math.max(
            extentM(rest, Trace::leastYM, Trace::mostYM),
            extentM(rest, Trace::leastZM, Trace::mostZM));
    double beyondM = reachM.applyAsDouble(sorted.get(0)) - reachM.applyAsDouble(sorted.get(1));
    if (beyondM > 1.5 * sizeM) {
      problems.unsafe(
          "stray-end",
          sorted.get(0).plate(),
          null,
          "it reaches %s m beyond every other plate; check its coordinates",
          beyondM);
    }
  }

  private static double extentM(
      List<Trace> traces, ToDoubleFunction<Trace> least, ToDoubleFunction<Trace> most) {
    return traces.stream().mapToDouble(most).max().orElseThrow()
        - traces.stream().mapToDouble(least).min().orElseThrow();
  }
}
