package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/** Geometry of closed, counter-clockwise loops of points. */
final class Loops {
  private Loops() {}

  static <T> T at(List<T> loop, int index) {
    return loop.get(Math.floorMod(index, loop.size()));
  }

  /** From one place forwards to another, both included. */
  static List<Integer> part(List<Integer> loop, int from, int to) {
    int steps = Math.floorMod(to - from, loop.size());
    return new ArrayList<>(
        IntStream.rangeClosed(from, from + steps).mapToObj(i -> at(loop, i)).toList());
  }

  static List<Integer> reversed(List<Integer> line) {
    List<Integer> back = new ArrayList<>(line);
    Collections.reverse(back);
    return back;
  }

  /** A line without its two ends. */
  static List<Integer> inside(List<Integer> line) {
    return line.subList(1, line.size() - 1);
  }

  static List<PlatePath> sides(List<Point> loop) {
    return IntStream.range(0, loop.size())
        .mapToObj(i -> new PlatePath(loop.get(i), at(loop, i + 1), 0))
        .toList();
  }

  /** Whether a chord between two of its corners runs through the inside of the loop. */
  static boolean isClear(List<Point> loop, Point from, Point to) {
    PlatePath chord = new PlatePath(from, to, 0);
    Point middle = from.plus(to).times(0.5);
    return chord.lengthM() > Assembly.SAME_M
        && sides(loop).stream()
            .noneMatch(
                side ->
                    obstructs(side.start(), side.end(), chord)
                        || side.distanceM(middle) < Assembly.SAME_M)
        && new Outline(loop).contains(middle);
  }

  /** Whether the loop encloses an area and nowhere meets itself. */
  static boolean isSimple(List<Point> loop) {
    List<PlatePath> sides = sides(loop);
    return new Outline(loop).areaM2() > 0
        && Set.copyOf(loop).size() == loop.size()
        && sides.stream()
            .noneMatch(
                one ->
                    sides.stream().anyMatch(other -> obstructs(other.start(), other.end(), one)));
  }

  /** Whether the edge from a to b meets the chord anywhere but at the chord's ends. */
  static boolean obstructs(Point a, Point b, PlatePath chord) {
    return touches(a, chord)
        || touches(b, chord)
        || straddles(chord.start(), chord.end(), a, b)
            && straddles(a, b, chord.start(), chord.end());
  }

  private static boolean touches(Point point, PlatePath chord) {
    return !point.equals(chord.start())
        && !point.equals(chord.end())
        && chord.distanceM(point) < Assembly.SAME_M;
  }

  private static boolean straddles(Point from, Point to, Point a, Point b) {
    Point line = to.minus(from);
    double one = line.cross(a.minus(from));
    double other = line.cross(b.minus(from));
    return one * other < 0 && Math.min(Math.abs(one), Math.abs(other)) > 1e-9;
  }
}
