package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hogsag.model.geometry.Point;

/**
 * A hold's outline cut in two by a shelf or a stringer, which ends on points that the plating has.
 *
 * @param shelf its points, from starboard to port
 * @param levelM its mean height above the baseline
 */
record HoldSplit(List<Integer> below, List<Integer> shelf, List<Integer> above, double levelM) {
  /** The ends may differ in height by this share of the breadth. */
  private static final double STEEPEST = 0.06;

  /**
   * Empty if the outline has no two points near that level with nothing between them.
   *
   * @param wantedYM where the shelf should have points; wider gaps are divided evenly
   */
  static Optional<HoldSplit> at(
      double levelM, List<Integer> outline, Assembly mesh, List<Double> wantedYM, double sizeM) {
    Comparator<Integer> byHeight = Comparator.comparingDouble(point -> mesh.point(point).zM());
    List<Integer> loop = new ArrayList<>(outline);
    Collections.rotate(loop, -loop.indexOf(Collections.min(loop, byHeight)));
    int top = loop.indexOf(Collections.max(loop, byHeight));
    List<Point> corners = mesh.points(loop);
    Comparator<Integer> byMiss =
        Comparator.comparingDouble(
            i ->
                Math.round(1e3 * Math.abs(corners.get(i).zM() - levelM))
                    + 1e-6 * corners.get(i).zM());
    List<Integer> starboards =
        IntStream.range(top + 1, loop.size()).boxed().sorted(byMiss).toList();
    for (int port : IntStream.range(1, top).boxed().sorted(byMiss).limit(3).toList()) {
      for (int starboard : starboards) {
        Point line = corners.get(port).minus(corners.get(starboard));
        if (Math.abs(line.zM()) < Math.min(sizeM, STEEPEST * line.yM())
            && Loops.isClear(corners, corners.get(starboard), corners.get(port))) {
          List<Integer> shelf = shelf(loop.get(starboard), loop.get(port), mesh, wantedYM, sizeM);
          List<Integer> above = Loops.part(loop, port, starboard);
          above.addAll(Loops.inside(shelf));
          List<Integer> below = Loops.part(loop, starboard, port);
          below.addAll(Loops.reversed(Loops.inside(shelf)));
          return Optional.of(
              new HoldSplit(below, shelf, above, corners.get(starboard).zM() + line.zM() / 2));
        }
      }
    }
    return Optional.empty();
  }

  private static List<Integer> shelf(
      int starboard, int port, Assembly mesh, List<Double> wantedYM, double sizeM) {
    Point start = mesh.point(starboard);
    Point line = mesh.point(port).minus(start);
    double clearM =
        0.25
            * IntStream.range(1, wantedYM.size())
                .mapToDouble(i -> wantedYM.get(i) - wantedYM.get(i - 1))
                .average()
                .orElse(sizeM);
    List<Integer> marks = new ArrayList<>();
    for (double yM : wantedYM) {
      if (yM > start.yM() + clearM && yM < start.yM() + line.yM() - clearM) {
        marks.add(
            mesh.addPoint(new Point(yM, start.zM() + line.zM() * (yM - start.yM()) / line.yM())));
      }
    }
    marks.add(port);
    List<Integer> shelf = new ArrayList<>(List.of(starboard));
    for (int mark : marks) {
      int last = shelf.remove(shelf.size() - 1);
      shelf.addAll(
          mesh.line(
              last,
              mark,
              SectionGrid.divisions(mesh.point(last).distanceM(mesh.point(mark)), sizeM)));
    }
    return shelf;
  }
}
