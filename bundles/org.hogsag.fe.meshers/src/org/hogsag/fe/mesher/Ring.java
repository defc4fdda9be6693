package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * Plans a web of some depth along the inside of a cell: a whole ring, or a frame that ends in
 * brackets. A ray leaves each point that has room for one; the corners between are solid.
 */
final class Ring {
  private static final double STRAIGHT_ON = Math.cos(Math.toRadians(30));
  private static final double SAME_WALL = Math.cos(Math.toRadians(50));

  /** In depths: how far the free edge keeps from the next wall, and how long an end bracket is. */
  private static final double CORNER = 1.3;

  private static final double TOE = 1.4;
  private static final double MOST_ASPECT = 4;
  private static final int RULE_LAYERS = 3;

  private final Assembly mesh;
  private final SectionGrid grid;
  private final List<Integer> loop;
  private final List<PlatePath> sides;
  private final IntPredicate framed;
  private final double depthM;
  private final int layers;
  private final Web web;

  private Ring(
      Assembly mesh, SectionGrid grid, List<Integer> loop, IntPredicate framed, double depthM) {
    this.mesh = mesh;
    this.grid = grid;
    this.loop = loop;
    this.framed = side -> framed.test(Math.floorMod(side, loop.size()));
    this.depthM = depthM;
    sides = Loops.sides(mesh.points(loop));
    layers = layers(depthM, grid);
    web = new Web(mesh);
  }

  /** The elements over a web's depth: three, or fewer if they would be slivers, or even none. */
  static int layers(double depthM, SectionGrid grid) {
    int most = (int) Math.floor(1.1 * MOST_ASPECT * depthM / grid.sizeM());
    return Math.max(
        Math.min(RULE_LAYERS, most), most == 0 ? 0 : SectionGrid.divisions(depthM, grid.sizeM()));
  }

  /**
   * Empty if the cell has no room for an opening, or the mesh is too coarse for the web.
   *
   * @param framed the sides that carry the web, by the place of their first corner
   */
  static Optional<Web> of(
      Assembly mesh, SectionGrid grid, List<Integer> loop, IntPredicate framed, double depthM) {
    return new Ring(mesh, grid, loop, framed, depthM).plan();
  }

  private Optional<Web> plan() {
    NavigableMap<Integer, List<Integer>> rays = layers == 0 ? new TreeMap<>() : rays();
    boolean closed = IntStream.range(0, loop.size()).allMatch(framed);
    if (rays.size() < (closed ? 3 : 2)) {
      return Optional.empty();
    }
    for (Map.Entry<Integer, List<Integer>> ray : rays.entrySet()) {
      Map.Entry<Integer, List<Integer>> next =
          Objects.requireNonNullElse(rays.higherEntry(ray.getKey()), rays.firstEntry());
      int from = ray.getKey();
      int to = next.getKey() > from ? next.getKey() : next.getKey() + loop.size();
      int[] bare = IntStream.range(from, to).filter(framed.negate()).toArray();
      boolean sound;
      if (bare.length == 0) {
        sound = piece(from, to, ray.getValue(), next.getValue());
      } else {
        int end = bare[0];
        int start = bare[bare.length - 1] + 1;
        int first = toe(end, 1, (start - end) / 2);
        int second = toe(start, -1, (start - end) / 2);
        sound =
            first < second
                && piece(from, first, ray.getValue(), List.of(Loops.at(loop, first)))
                && piece(second, to, List.of(Loops.at(loop, second)), next.getValue());
      }
      if (!sound) {
        return Optional.empty();
      }
    }
    Set<Integer> feet = grid.feet();
    rays.values().stream().filter(ray -> feet.contains(ray.get(0))).forEach(web.stiffened()::add);
    return Optional.of(web);
  }

  private NavigableMap<Integer, List<Integer>> rays() {
    NavigableMap<Integer, List<Integer>> rays = new TreeMap<>();
    List<Point> tips = new ArrayList<>();
    Outline outline = new Outline(mesh.points(loop));
    for (int i = 0; i < loop.size(); i++) {
      Point before = Loops.at(sides, i - 1).tangentAt(0);
      Point after = sides.get(i).tangentAt(0);
      if (!framed.test(i - 1) || !framed.test(i) || before.dot(after) < STRAIGHT_ON) {
        continue;
      }
      Point inward = before.plus(after).left().times(1 / before.plus(after).lengthM());
      Point tip = sides.get(i).start().plus(inward.times(depthM));
      if (outline.contains(tip)
          && hasRoom(tip, inward)
          && tips.stream().allMatch(other -> other.distanceM(tip) > 0.25 * grid.sizeM())) {
        tips.add(tip);
        rays.put(i, mesh.line(loop.get(i), mesh.addPoint(tip), layers));
      }
    }
    return rays;
  }

  private boolean hasRoom(Point tip, Point inward) {
    return IntStream.range(0, sides.size())
        .allMatch(
            i -> {
              boolean corner =
                  framed.test(i) && sides.get(i).tangentAt(0).left().dot(inward) < SAME_WALL;
              return sides.get(i).distanceM(tip) >= (corner ? CORNER : 0.95) * depthM;
            });
  }

  /** Where a bracket ends on the plating that follows (1) or precedes (-1) the frame. */
  private int toe(int end, int sense, int mostSteps) {
    Point corner = mesh.point(Loops.at(loop, end));
    return end
        + sense
            * IntStream.rangeClosed(1, Math.max(1, mostSteps - 1))
                .boxed()
                .min(
                    Comparator.comparingDouble(
                        step ->
                            Math.abs(
                                mesh.point(Loops.at(loop, end + sense * step)).distanceM(corner)
                                    - TOE * depthM)))
                .orElseThrow();
  }

  /** The web between two rays; a toe is a ray of one point. */
  private boolean piece(int from, int to, List<Integer> first, List<Integer> second) {
    int start = second.get(second.size() - 1);
    int end = first.get(first.size() - 1);
    boolean ladder = to - from == 1 && first.size() == second.size();
    double stepM = Math.min(grid.sizeM(), (grid.sizeM() + depthM / layers) / 2);
    List<Integer> edge =
        mesh.line(
            start,
            end,
            ladder
                ? 1
                : SectionGrid.divisions(
                    mesh.point(start).distanceM(mesh.point(end)), grid.sizeM()));
    List<Integer> piece = Loops.part(loop, from, to);
    piece.addAll(second.subList(1, second.size()));
    piece.addAll(Loops.inside(edge));
    piece.addAll(Loops.reversed(first.subList(1, first.size())));
    if (!Loops.isSimple(mesh.points(piece))) {
      return false;
    }
    if (ladder) {
      web.add(piece, Assembly.BARE);
    } else {
      web.add(Web.lined(mesh, grid, piece, false, stepM));
    }
    web.freeEdges().add(edge);
    return true;
  }
}
