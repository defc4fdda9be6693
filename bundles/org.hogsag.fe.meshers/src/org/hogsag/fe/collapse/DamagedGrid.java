package org.hogsag.fe.collapse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.fe.mesher.SectionGrid;
import org.hogsag.fe.mesher.SectionGrid.Longitudinal;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.idealisation.damage.DamageShape;
import org.hogsag.model.geometry.Point;

/**
 * A grid less what a damage takes, in the earth's axes. As in Smith's method, plating is cut at the
 * outline, and a longitudinal is lost only if its foot is.
 */
public final class DamagedGrid {
  /** An element's width is judged at so many places. */
  private static final int SAMPLES = 100;

  /** A narrower remnant, in samples, would only spoil the stiffness matrix. */
  private static final int SLIVER = 5;

  private final DamageShape shape;
  private final List<Point> points;
  private final List<Run> runs = new ArrayList<>();
  private final List<Integer> along = new ArrayList<>();
  private final List<Skin> skins = new ArrayList<>();

  private DamagedGrid(SectionGrid grid, DamageShape shape) {
    this.shape = shape;
    points = new ArrayList<>(grid.points());
  }

  /**
   * The result has no cells and no outline, as the hull is open.
   *
   * @param heelDeg positive with starboard down
   */
  public static SectionGrid of(SectionGrid grid, DamageShape shape, double heelDeg) {
    DamagedGrid left = new DamagedGrid(grid, shape);
    grid.plating().forEach(left::cut);
    Set<Integer> kept =
        left.runs.stream().flatMap(run -> run.points().stream()).collect(Collectors.toSet());
    double heelRad = Math.toRadians(heelDeg);
    List<Longitudinal> bars =
        grid.longitudinals().stream()
            .filter(bar -> kept.contains(bar.point()) && !shape.takes(grid.point(bar.point())))
            .map(bar -> heeled(bar, heelRad))
            .toList();
    List<String> notes = new ArrayList<>(grid.notes());
    notes.add("The damage runs the model's whole length, and the frames stay intact.");
    return new SectionGrid(
        left.points.stream().map(point -> point.rotated(heelRad)).toList(),
        left.runs,
        bars,
        List.of(),
        List.of(),
        grid.spacingM(),
        grid.sizeM(),
        notes);
  }

  private static Longitudinal heeled(Longitudinal bar, double heelRad) {
    return new Longitudinal(
        bar.name(),
        bar.point(),
        bar.web().rotated(heelRad),
        bar.section(),
        bar.yieldMpa(),
        bar.corrosionMm(),
        bar.plateThicknessMm(),
        bar.sniped());
  }

  private void cut(Run run) {
    for (int i = 0; i < run.skins().size(); i++) {
      int from = run.points().get(i);
      int to = run.points().get(i + 1);
      int start = 0;
      for (int sample = 0; sample <= SAMPLES; sample++) {
        if (sample < SAMPLES && !shape.takes(at(from, to, sample + 0.5))) {
          continue;
        }
        if (sample - start >= SLIVER) {
          if (along.isEmpty()) {
            along.add(start == 0 ? from : add(at(from, to, start)));
          }
          along.add(sample == SAMPLES ? to : add(at(from, to, sample)));
          skins.add(run.skins().get(i));
        }
        if (sample < SAMPLES) {
          close(run);
        }
        start = sample + 1;
      }
    }
    close(run);
  }

  private void close(Run run) {
    if (!skins.isEmpty()) {
      runs.add(
          new Run(
              List.copyOf(along),
              List.copyOf(skins),
              run.spanM(),
              run.panelLengthM(),
              run.passable()));
    }
    along.clear();
    skins.clear();
  }

  private Point at(int from, int to, double samples) {
    return points.get(from).plus(points.get(to).minus(points.get(from)).times(samples / SAMPLES));
  }

  private int add(Point point) {
    points.add(point);
    return points.size() - 1;
  }
}
