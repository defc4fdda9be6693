package org.hogsag.fe.collapse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.collapse.CollapseSettings.Shells;
import org.hogsag.fe.mesher.Extruder;
import org.hogsag.fe.mesher.SectionGrid;
import org.hogsag.fe.mesher.SectionGrid.Longitudinal;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.model.geometry.Point;

/**
 * The three initial deformations, at the allowable values of IACS Rec. 47, as sine waves that
 * vanish at frames and junctions. The plating takes the shape in which it would buckle.
 */
final class InitialDeformation implements Extruder.Deviation {
  private record Wave(Point amplitudeM, int halfWavesPerBay) {}

  private final SectionGrid grid;
  private final Bays bays;
  private final Imperfections scales;
  private final Shells shells;
  private final Map<Integer, List<Wave>> waves = new HashMap<>();
  private final Map<Integer, Longitudinal> feet = new HashMap<>();
  private final Map<Integer, Integer> spansAtFoot = new HashMap<>();
  private boolean wavesDiffer;

  InitialDeformation(SectionGrid grid, Bays bays, CollapseSettings settings) {
    this.grid = grid;
    this.bays = bays;
    scales = settings.imperfections();
    shells = settings.shells();
    grid.longitudinals().forEach(bar -> feet.put(bar.point(), bar));
    // Plates that meet turn their junction the same way, as far as the number of panels allows.
    Map<Integer, Integer> turns = new HashMap<>();
    Deque<Run> waiting = new ArrayDeque<>(grid.plating());
    while (!waiting.isEmpty()) {
      Run run =
          waiting.stream()
              .filter(next -> turns.containsKey(next.first()) || turns.containsKey(next.last()))
              .findFirst()
              .orElse(waiting.getFirst());
      waiting.remove(run);
      List<Integer> edges = panelEdges(run);
      int across = edges.size() % 2 == 0 ? -1 : 1;
      int turn = turns.getOrDefault(run.first(), across * turns.getOrDefault(run.last(), across));
      turns.putIfAbsent(run.first(), turn);
      turns.putIfAbsent(run.last(), across * turn);
      wave(run, edges, turn);
      bow(run, edges);
      run.points().forEach(point -> spansAtFoot.merge(point, bays.spans(run), Math::min));
    }
  }

  /** The places in a run of its ends and its stiffeners. */
  List<Integer> panelEdges(Run run) {
    List<Integer> edges = new ArrayList<>();
    int last = run.points().size() - 1;
    for (int place = 0; place <= last; place++) {
      if (place == 0 || place == last || feet.containsKey(run.points().get(place))) {
        edges.add(place);
      }
    }
    return edges;
  }

  private void wave(Run run, List<Integer> edges, int turn) {
    double[] alongM = grid.distancesM(run);
    double lengthM = bays.bayM() / bays.panels(run);
    for (int panel = 0; panel + 1 < edges.size(); panel++) {
      double startM = alongM[edges.get(panel)];
      double breadthM = alongM[edges.get(panel + 1)] - startM;
      double crestM = (panel % 2 == 0 ? turn : -turn) * scales.wave(Math.min(breadthM, lengthM));
      int halfWaves = bays.panels(run) * halfWaves(lengthM / breadthM);
      for (int place = edges.get(panel) + 1; place < edges.get(panel + 1); place++) {
        double heightM = crestM * Math.sin(Math.PI * (alongM[place] - startM) / breadthM);
        add(run.points().get(place), grid.tangent(run, place).left().times(heightM), halfWaves);
      }
    }
  }

  /**
   * Those of the lowest buckling mode. An end at mid-bay needs a crest there, so an odd number, and
   * one more is on the safe side. Linear shells take the nearest, as in release 1.0.
   */
  private int halfWaves(double aspectRatio) {
    int lowest = Imperfections.halfWaves(aspectRatio);
    if (!bays.endsAtMidBay() || lowest % 2 == 1) {
      return lowest;
    }
    wavesDiffer = true;
    boolean fewer = shells == Shells.LINEAR && aspectRatio <= Math.sqrt(lowest * lowest - 1);
    return fewer ? lowest - 1 : lowest + 1;
  }

  /** Whether some plating has other waves than those of its lowest mode. */
  boolean wavesDiffer() {
    return wavesDiffer && scales.plate() != 0;
  }

  /**
   * In the middle bay a panel bows towards its stiffeners, so that the plating is on the inside.
   */
  private void bow(Run run, List<Integer> edges) {
    if (edges.size() == 2) {
      return;
    }
    int first = edges.get(1);
    Longitudinal bar = feet.get(run.points().get(first));
    double side = bar == null ? 1 : Math.signum(grid.tangent(run, first).cross(bar.web()));
    double crestM = side * scales.bow(bays.bayM() / bays.spans(run));
    double[] alongM = grid.distancesM(run);
    for (int place = 1; place < alongM.length - 1; place++) {
      double heightM = crestM * Math.sin(Math.PI * alongM[place] / alongM[alongM.length - 1]);
      add(run.points().get(place), grid.tangent(run, place).left().times(heightM), bays.spans(run));
    }
  }

  /** Makes a point of a stiffener move with its foot, and lean by its share of the height. */
  void lean(int point, Longitudinal bar, double shareOfHeight) {
    int spans = spansAtFoot.getOrDefault(bar.point(), 1);
    waves.put(point, new ArrayList<>(waves.getOrDefault(bar.point(), List.of())));
    double leanM = scales.lean(bays.bayM() / spans) * shareOfHeight;
    add(point, bar.web().left().times(leanM), spans);
  }

  private void add(int point, Point amplitudeM, int halfWavesPerBay) {
    if (amplitudeM.lengthM() > 0) {
      waves
          .computeIfAbsent(point, any -> new ArrayList<>())
          .add(new Wave(amplitudeM, halfWavesPerBay));
    }
  }

  /** Whether the deformation and the stiffeners' leans are mirrored about the middle of the bay. */
  boolean symmetric() {
    return waves.values().stream()
            .flatMap(List::stream)
            .allMatch(wave -> wave.halfWavesPerBay() % 2 == 1)
        && (scales.stiffener() == 0
            || feet.keySet().stream().allMatch(foot -> spansAtFoot.getOrDefault(foot, 1) % 2 == 1));
  }

  @Override
  public Point at(int point, double xM) {
    Point sum = new Point(0, 0);
    for (Wave wave : waves.getOrDefault(point, List.of())) {
      double phaseRad = Math.PI * wave.halfWavesPerBay() * xM / bays.bayM();
      sum = sum.plus(wave.amplitudeM().times(Math.sin(phaseRad)));
    }
    return sum;
  }
}
