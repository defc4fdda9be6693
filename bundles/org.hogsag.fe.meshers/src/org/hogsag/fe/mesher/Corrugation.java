package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * Upright corrugations across one cargo space, with a flange in its middle. They end at mid-depth
 * of a web, and the rest of the way to the side is a plane plate.
 */
final class Corrugation {
  /** A fold may lean by this share of an element to meet a node of the hull. */
  private static final double LEAN = 0.25;

  /**
   * @param pitchM from one flange to the next, on the other side
   */
  record Shape(double pitchM, double flangeM, double depthM) {
    /** A web's breadth athwartships. */
    double runM() {
      return pitchM - flangeM;
    }
  }

  /** A bulkhead's polygons, and how far forward of its mid-plane each point lies. */
  record Plan(Web web, IntToDoubleFunction offsetM) {}

  /** The offset at each upright line of nodes, by y. */
  private final NavigableMap<Double, Double> offsetsM = new TreeMap<>();

  private final List<Double> railsYM = new ArrayList<>();
  private final double sizeM;

  Corrugation(Shape shape, Bounds space, double sizeM) {
    this.sizeM = sizeM;
    double pitchM = shape.pitchM();
    double centreM = (space.minYM() + space.maxYM()) / 2;
    int count =
        (int) Math.floor((space.breadthM() / 2 - 0.3 * Math.min(pitchM, sizeM)) / pitchM - 0.5);
    int onFlange = SectionGrid.divisions(shape.flangeM(), sizeM);
    int onHalfWeb = SectionGrid.divisions(Math.hypot(shape.runM(), shape.depthM()) / 2, sizeM);
    for (int k = -count; k <= count; k++) {
      double sideM = (k % 2 == 0 ? 1 : -1) * shape.depthM() / 2;
      double fromM = centreM + (k - 0.5) * pitchM;
      for (int i = 0; i < onHalfWeb; i++) {
        double share = (double) i / onHalfWeb;
        put(fromM + share * shape.runM() / 2, share * sideM, onHalfWeb > 1 || k == -count);
      }
      for (int i = 0; i < onFlange; i++) {
        put(fromM + shape.runM() / 2 + shape.flangeM() * i / onFlange, sideM, true);
      }
      for (int i = onHalfWeb; i >= (k == count ? 0 : 1); i--) {
        double share = (double) i / onHalfWeb;
        put(fromM + pitchM - share * shape.runM() / 2, share * sideM, true);
      }
    }
  }

  private void put(double yM, double offsetM, boolean rail) {
    offsetsM.put(yM, offsetM);
    if (rail) {
      railsYM.add(yM);
    }
  }

  /** Where a shelf needs lines of nodes, from starboard to port. */
  List<Double> railsYM() {
    return railsYM;
  }

  /** Whether the space has room for one corrugation. */
  boolean fits() {
    return !offsetsM.isEmpty();
  }

  Plan plan(List<Integer> outline, Assembly mesh) {
    List<Integer> loop = new ArrayList<>(outline);
    List<Double> levelsM = Patch.lines(Loops.sides(mesh.points(loop)), Point::zM, sizeM);
    Map<Integer, Double> placedM = new HashMap<>();
    Map<List<Integer>, Double> lines = new LinkedHashMap<>();
    offsetsM.forEach(
        (yM, offsetM) -> {
          List<Point> ends = span(mesh.points(loop), yM);
          List<Integer> anchors = new ArrayList<>();
          ends.forEach(end -> anchor(loop, end, mesh, placedM.keySet()).ifPresent(anchors::add));
          anchors.forEach(point -> placedM.put(point, offsetM));
          if (anchors.size() == 2) {
            lines.put(anchors, offsetM);
          }
        });
    IntToDoubleFunction offsetM =
        point -> placedM.computeIfAbsent(point, any -> offsetAtM(mesh.point(point).yM()));
    meetMidPlane(loop, mesh, offsetM, placedM);
    Web web = new Web(mesh);
    web.add(loop, Assembly.BARE);
    lines.forEach(
        (ends, atM) ->
            web.cut(ends.get(0), ends.get(1), Point::zM, levelsM, sizeM)
                .ifPresent(line -> line.forEach(point -> placedM.put(point, atM))));
    web.pieces()
        .replaceAll(
            piece ->
                piece.loop().stream().allMatch(point -> offsetM.applyAsDouble(point) == 0)
                    ? new Web.Piece(piece.loop(), sizeM)
                    : piece);
    return new Plan(web, offsetM);
  }

  /** The foot and the head of the longest upright line within the loop; none if there is none. */
  private static List<Point> span(List<Point> loop, double yM) {
    List<Point> hits = new ArrayList<>();
    for (PlatePath side : Loops.sides(loop)) {
      Point run = side.end().minus(side.start());
      if (side.start().yM() <= yM != side.end().yM() <= yM) {
        hits.add(new Point(yM, side.start().zM() + run.zM() * (yM - side.start().yM()) / run.yM()));
      }
    }
    hits.sort(Comparator.comparingDouble(Point::zM));
    return IntStream.range(0, hits.size() / 2)
        .mapToObj(i -> hits.subList(2 * i, 2 * i + 2))
        .max(Comparator.comparingDouble(ends -> ends.get(1).zM() - ends.get(0).zM()))
        .orElse(List.of());
  }

  /** The loop's point for a line's end: a free one close by, or else a new one. */
  private Optional<Integer> anchor(
      List<Integer> loop, Point at, Assembly mesh, Set<Integer> taken) {
    List<PlatePath> sides = Loops.sides(mesh.points(loop));
    int side =
        IntStream.range(0, loop.size())
            .boxed()
            .min(Comparator.comparingDouble(i -> sides.get(i).distanceM(at)))
            .orElseThrow();
    int from = loop.get(side);
    int to = Loops.at(loop, side + 1);
    int nearest = mesh.point(from).distanceM(at) <= mesh.point(to).distanceM(at) ? from : to;
    double leanM = mesh.point(nearest).yM() - at.yM();
    Double nextYM = leanM > 0 ? offsetsM.higherKey(at.yM()) : offsetsM.lowerKey(at.yM());
    double roomM =
        nextYM == null ? LEAN * sizeM : Math.min(LEAN * sizeM, 0.499 * Math.abs(nextYM - at.yM()));
    if (Math.abs(leanM) <= roomM && !taken.contains(nearest)) {
      return Optional.of(nearest);
    }
    if (mesh.point(nearest).distanceM(at) < 10 * Assembly.SAME_M) {
      return Optional.empty();
    }
    int added = mesh.between(from, to, at);
    loop.add(side + 1, added);
    return Optional.of(added);
  }

  /** Tanks end in the mid-plane, so an edge that passes through it needs a node there. */
  private static void meetMidPlane(
      List<Integer> loop,
      Assembly mesh,
      IntToDoubleFunction offsetM,
      Map<Integer, Double> placedM) {
    for (int i = 0; i < loop.size(); i++) {
      int from = loop.get(i);
      int to = Loops.at(loop, i + 1);
      double fromM = offsetM.applyAsDouble(from);
      double toM = offsetM.applyAsDouble(to);
      if (fromM * toM < 0 && Math.min(Math.abs(fromM), Math.abs(toM)) > Assembly.SAME_M) {
        int added =
            mesh.between(
                from,
                to,
                mesh.point(from)
                    .plus(mesh.point(to).minus(mesh.point(from)).times(fromM / (fromM - toM))));
        placedM.put(added, 0.0);
        loop.add(i + 1, added);
      }
    }
  }

  private double offsetAtM(double yM) {
    Map.Entry<Double, Double> before = offsetsM.floorEntry(yM);
    Map.Entry<Double, Double> after = offsetsM.higherEntry(yM);
    if (before == null || after == null) {
      return 0;
    }
    return before.getValue()
        + (after.getValue() - before.getValue())
            * (yM - before.getKey())
            / (after.getKey() - before.getKey());
  }
}
