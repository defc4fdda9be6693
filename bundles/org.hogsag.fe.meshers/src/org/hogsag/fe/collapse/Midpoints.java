package org.hogsag.fe.collapse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hogsag.fe.mesher.SectionGrid;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.model.geometry.Point;

/** Puts a point or a station between each two, for the side nodes of quadratic shells. */
final class Midpoints {
  private final List<Point> points;
  private final Map<List<Integer>, Integer> added = new HashMap<>();

  private Midpoints(SectionGrid grid) {
    points = new ArrayList<>(grid.points());
  }

  /** The old points keep their indices, and stand at the even places of every run and loop. */
  static SectionGrid of(SectionGrid grid) {
    Midpoints middles = new Midpoints(grid);
    List<Run> runs = grid.runs().stream().map(middles::run).toList();
    List<Cell> cells =
        grid.cells().stream()
            .map(cell -> new Cell(middles.between(cell.outline(), true), cell.hold()))
            .toList();
    List<Integer> outline = middles.between(grid.outline(), true);
    return new SectionGrid(
        middles.points,
        runs,
        grid.longitudinals(),
        cells,
        outline,
        grid.spacingM(),
        grid.sizeM(),
        grid.notes());
  }

  static List<Double> of(List<Double> stationsM) {
    List<Double> allM = new ArrayList<>(stationsM.subList(0, 1));
    for (int i = 1; i < stationsM.size(); i++) {
      allM.addAll(List.of((stationsM.get(i - 1) + stationsM.get(i)) / 2, stationsM.get(i)));
    }
    return allM;
  }

  private Run run(Run run) {
    return new Run(
        between(run.points(), false),
        run.skins().stream().flatMap(skin -> List.of(skin, skin).stream()).toList(),
        run.spanM(),
        run.panelLengthM(),
        run.passable());
  }

  private List<Integer> between(List<Integer> line, boolean closed) {
    List<Integer> all = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      all.add(line.get(i));
      if (closed || i + 1 < line.size()) {
        all.add(middle(line.get(i), line.get((i + 1) % line.size())));
      }
    }
    return all;
  }

  private int middle(int a, int b) {
    return added.computeIfAbsent(
        List.of(Math.min(a, b), Math.max(a, b)),
        any -> {
          points.add(points.get(a).plus(points.get(b)).times(0.5));
          return points.size() - 1;
        });
  }
}
