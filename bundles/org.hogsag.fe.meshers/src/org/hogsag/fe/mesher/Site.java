package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import org.hogsag.fe.mesher.SectionGrid.Cell;
import org.hogsag.fe.mesher.SectionGrid.Run;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.geometry.Point;

/**
 * What the builders of one hold model share.
 *
 * @param notes on how the mesh differs from the ship
 */
record Site(
    SectionGrid grid,
    Stations stations,
    Scantlings scantlings,
    Assembly mesh,
    Plating plating,
    Set<String> notes) {
  /** The widest gap between diaphragms, or between the girders of a cross deck. */
  double girderGapM() {
    return Math.min(3.5 * grid.spacingM(), Bounds.of(grid.points()).breadthM() / 9);
  }

  /** The points of the hatch lines under which the cross decks have girders. */
  List<Integer> deckGirders() {
    List<Integer> girders = new ArrayList<>();
    for (Run run : grid.runs()) {
      if (run.hatch()) {
        girders.addAll(
            Web.spaced(
                Loops.inside(run.points()),
                point -> grid.point(point).yM(),
                point -> false,
                List.of(grid.point(run.first()).yM(), grid.point(run.last()).yM()),
                girderGapM()));
      }
    }
    return girders;
  }

  List<Cell> beside(Run run) {
    return grid.cells().stream().filter(cell -> SectionGrid.bounds(run, cell)).toList();
  }

  /** The shortest span of a cell's plating. */
  double spanM(Cell cell) {
    return grid.plating().stream()
        .filter(run -> SectionGrid.bounds(run, cell))
        .mapToDouble(Run::spanM)
        .min()
        .orElseThrow();
  }

  /** Of all the cargo spaces together. */
  Bounds cargoBounds() {
    return bounds(
        grid.cells().stream().filter(Cell::hold).flatMap(cell -> cell.outline().stream()).toList());
  }

  Bounds bounds(List<Integer> loop) {
    return Bounds.of(mesh.points(loop));
  }

  /** Stands a bar on the left (1) or right (-1) of a line of plating, once that is meshed. */
  void frame(List<Integer> line, double xM, Bar bar, int side, IntToDoubleFunction plateMm) {
    plating.then(
        () -> {
          for (int i = 1; i < line.size(); i++) {
            Point web =
                mesh.point(line.get(i)).minus(mesh.point(line.get(i - 1))).left().times(side);
            List<Integer> ends =
                line.subList(i - 1, i + 1).stream()
                    .flatMap(point -> mesh.near(point, xM, Assembly.SAME_M).stream())
                    .toList();
            mesh.stiffen(ends, bar, Assembly.inSpace(web), plateMm.applyAsDouble(i - 1));
          }
        });
  }

  /** Stands a bar along a point's line of nodes, once the plating is meshed. */
  void longitudinal(int point, double aftM, double foreM, Bar bar, Point web, double plateMm) {
    plating.then(
        () ->
            mesh.stiffen(
                plating.meshedRail(point, aftM, foreM), bar, Assembly.inSpace(web), plateMm));
  }
}
