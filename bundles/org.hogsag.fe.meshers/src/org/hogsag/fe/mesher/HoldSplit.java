package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * A hold's outline cut in two by a stool's shelf. The shelf ends on nodes that the plating has.
 *
 * @param shelf its points, from starboard to port
 * @param levelM its mean height above the baseline
 */
record HoldSplit(List<Integer> below, List<Integer> shelf, List<Integer> above, double levelM) {
  private static final double CLEAR_M = 1e-3;

  /** Empty if the outline has no two nodes near that level with nothing between them. */
  static Optional<HoldSplit> at(double levelM, List<Integer> outline, Extruder mesh, double sizeM) {
    Comparator<Integer> byHeight = Comparator.comparingDouble(point -> mesh.point(point).zM());
    List<Integer> loop = new ArrayList<>(outline);
    Collections.rotate(loop, -loop.indexOf(Collections.min(loop, byHeight)));
    int top = loop.indexOf(Collections.max(loop, byHeight));
    Comparator<Integer> byMiss =
        Comparator.comparingDouble(i -> Math.abs(mesh.point(loop.get(i)).zM() - levelM));
    for (int port : IntStream.range(1, top).boxed().sorted(byMiss).limit(3).toList()) {
      Point end = mesh.point(loop.get(port));
      Optional<Integer> starboard =
          IntStream.range(top + 1, loop.size())
              .boxed()
              .filter(i -> isClear(new PlatePath(mesh.point(loop.get(i)), end, 0), loop, mesh))
              .min(
                  Comparator.comparingDouble(
                      i -> Math.abs(mesh.point(loop.get(i)).zM() - end.zM())))
              .filter(i -> Math.abs(mesh.point(loop.get(i)).zM() - end.zM()) < sizeM / 2);
      if (starboard.isPresent()) {
        return Optional.of(cut(loop, starboard.get(), port, mesh, sizeM));
      }
    }
    return Optional.empty();
  }

  /** Whether the chord runs to port and meets the outline only at its ends. */
  private static boolean isClear(PlatePath chord, List<Integer> loop, Extruder mesh) {
    Point line = chord.end().minus(chord.start());
    if (line.yM() <= CLEAR_M) {
      return false;
    }
    for (int i = 0; i < loop.size(); i++) {
      Point a = mesh.point(loop.get(i));
      Point b = mesh.point(loop.get((i + 1) % loop.size()));
      boolean touches =
          !a.equals(chord.start()) && !a.equals(chord.end()) && chord.distanceM(a) < CLEAR_M;
      if (touches
          || straddles(chord.start(), chord.end(), a, b)
              && straddles(a, b, chord.start(), chord.end())) {
        return false;
      }
    }
    return true;
  }

  private static boolean straddles(Point from, Point to, Point a, Point b) {
    return to.minus(from).cross(a.minus(from)) * to.minus(from).cross(b.minus(from)) < 0;
  }

  private static HoldSplit cut(
      List<Integer> loop, int starboard, int port, Extruder mesh, double sizeM) {
    Point start = mesh.point(loop.get(starboard));
    Point line = mesh.point(loop.get(port)).minus(start);
    int parts = SectionGrid.divisions(line.lengthM(), sizeM);
    List<Integer> inner = new ArrayList<>();
    for (int part = 1; part < parts; part++) {
      inner.add(mesh.addPoint(start.plus(line.times((double) part / parts))));
    }
    List<Integer> above = new ArrayList<>(loop.subList(port, starboard + 1));
    above.addAll(inner);
    List<Integer> shelf = new ArrayList<>(inner);
    shelf.add(0, loop.get(starboard));
    shelf.add(loop.get(port));
    List<Integer> below = new ArrayList<>(loop.subList(starboard, loop.size()));
    below.addAll(loop.subList(0, port + 1));
    Collections.reverse(inner);
    below.addAll(inner);
    return new HoldSplit(below, shelf, above, start.zM() + line.zM() / 2);
  }
}
