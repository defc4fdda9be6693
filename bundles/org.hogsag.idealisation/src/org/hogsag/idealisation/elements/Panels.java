package org.hogsag.idealisation.elements;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.hogsag.idealisation.elements.Panel.Stop;
import org.hogsag.idealisation.elements.Panel.Type;
import org.hogsag.idealisation.elements.Run.End;
import org.hogsag.idealisation.elements.Run.Leg;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.smith.SmithSettings;

/** Divides a run into panels at its longitudinals and at the ends of its unstiffened bends. */
final class Panels {
  /** A panel exactly as wide as the frame spacing is longitudinal, whatever the rounding. */
  private static final double SLACK_M = 1e-6;

  /** A cylinder buckles at E / sqrt(3 (1 - nu^2)) times t / R. */
  private static final double CYLINDER_MPA = 0.605 * SmithSettings.DEFAULT.youngsModulusMPa();

  private final Run run;
  private final double toleranceM;
  private final double knuckleRad;
  private final TreeMap<Double, Stop> stops = new TreeMap<>();
  private final Set<Double> bendsFrom = new HashSet<>();

  private Panels(Run run, double toleranceM, double knuckleRad) {
    this.run = run;
    this.toleranceM = toleranceM;
    this.knuckleRad = knuckleRad;
  }

  /** In order along the run. On a ring the last panel ends one lap after the first begins. */
  static List<Panel> of(
      Run run, List<List<Longitudinal>> bySegment, double toleranceM, double knuckleRad) {
    Panels panels = new Panels(run, toleranceM, knuckleRad);
    panels.addCorners();
    for (Leg leg : run.legs()) {
      for (Longitudinal longitudinal : bySegment.get(leg.segment().id())) {
        if (longitudinal.override() != MeshingOverride.EXCLUDE) {
          panels
              .stopAt(leg.placeM(longitudinal.root().alongM()), false)
              .longitudinals()
              .add(longitudinal);
        }
      }
    }
    panels.addBends();
    return panels.panels();
  }

  private void addCorners() {
    if (run.start() == End.CORNER) {
      stops.put(0.0, new Stop(0, true, new ArrayList<>()));
    }
    if (run.end() == End.CORNER) {
      stops.put(run.lengthM(), new Stop(run.lengthM(), true, new ArrayList<>()));
    }
  }

  /** The stop within the tolerance of a place, or else a new one. */
  private Stop stopAt(double atM, boolean corner) {
    for (double lapM :
        run.ring() ? new double[] {0, -run.lengthM(), run.lengthM()} : new double[1]) {
      Optional<Stop> near =
          stops
              .subMap(atM + lapM - toleranceM, true, atM + lapM + toleranceM, true)
              .values()
              .stream()
              .min(Comparator.comparingDouble(stop -> Math.abs(stop.atM() - atM - lapM)));
      if (near.isPresent()) {
        return near.get();
      }
    }
    Stop stop = new Stop(atM, corner, new ArrayList<>());
    stops.put(atM, stop);
    return stop;
  }

  private void addBends() {
    List<Leg> legs = run.legs();
    int first = 0;
    for (int next = 0; next <= legs.size(); next++) {
      if (next == legs.size() || legs.get(next).segment().path().straight()) {
        if (next > first) {
          addBends(legs.get(first).startM(), legs.get(next - 1).endM());
        }
        first = next + 1;
      }
    }
  }

  /** Curved plating is a hard corner unless longitudinals divide it into narrow panels. */
  private void addBends(double fromM, double toM) {
    List<Double> places = new ArrayList<>(List.of(fromM));
    if (toM - fromM > 2 * toleranceM) {
      places.addAll(stops.subMap(fromM + toleranceM, false, toM - toleranceM, false).keySet());
    }
    places.add(toM);
    for (int i = 1; i < places.size(); i++) {
      List<Extent> plating = run.extents(places.get(i - 1), places.get(i));
      double turnRad =
          plating.stream()
              .mapToDouble(
                  extent -> extent.lengthM() * Math.abs(extent.segment().path().curvaturePerM()))
              .sum();
      boolean wide = places.get(i) - places.get(i - 1) > Curves.frameSpacingM(plating) + SLACK_M;
      if (Runs.exceeds(turnRad, knuckleRad)
          && (places.size() == 2 || wide)
          && plating.stream().allMatch(Panels::isStocky)) {
        Stop from = stopAt(places.get(i - 1), true);
        if (stopAt(places.get(i), true) != from
            || run.ring() && stops.size() == 1 && toM - fromM > 2 * toleranceM) {
          bendsFrom.add(from.atM());
        }
      }
    }
  }

  /** Whether even a perfect cylinder of this plating would yield before it buckles. */
  private static boolean isStocky(Extent curved) {
    Segment segment = curved.segment();
    double thicknessPerRadius =
        segment.netThicknessMm() / 1000 * Math.abs(segment.path().curvaturePerM());
    return CYLINDER_MPA * thicknessPerRadius >= segment.yieldMpa();
  }

  private List<Panel> panels() {
    List<Stop> along = new ArrayList<>(stops.values());
    if (run.ring()) {
      if (along.isEmpty()) {
        along.add(new Stop(0, false, List.of()));
      }
      Stop first = along.get(0);
      along.add(new Stop(first.atM() + run.lengthM(), first.corner(), first.longitudinals()));
    }
    if (run.start() == End.FREE) {
      along.add(0, new Stop(0, false, List.of()));
    }
    if (run.end() == End.FREE) {
      along.add(new Stop(run.lengthM(), false, List.of()));
    }
    List<Panel> panels = new ArrayList<>();
    for (int i = 1; i < along.size(); i++) {
      panels.add(new Panel(along.get(i - 1), along.get(i), type(along.get(i - 1), along.get(i))));
    }
    return panels;
  }

  private Type type(Stop from, Stop to) {
    if (!run.ring() && (from.free() || to.free())) {
      return Type.OUTSTAND;
    }
    if (bendsFrom.contains(from.atM())) {
      return Type.BEND;
    }
    if (to.atM() - from.atM() > Curves.frameSpacingM(run.extents(from.atM(), to.atM())) + SLACK_M) {
      return Type.TRANSVERSE;
    }
    return from.stiffened() || to.stiffened() ? Type.LONGITUDINAL : Type.UNSTIFFENED;
  }
}
