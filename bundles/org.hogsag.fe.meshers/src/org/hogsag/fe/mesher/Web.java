package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesher.SectionGrid.Skin;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * The plan of a transverse plate in the plane of the section: polygons of points, and the lines
 * between them, which become edges of the mesh and so can carry stiffeners.
 */
final class Web {
  /** A line's point keeps this share of an element from the line's ends. */
  private static final double CLEARANCE = 0.4;

  /** The same for the line from other points. */
  private static final double ROOM = 0.28;

  /**
   * @param sizeM of its elements, or {@link Assembly#BARE}
   */
  record Piece(List<Integer> loop, double sizeM) {}

  private final Assembly mesh;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<List<Integer>> lines = new ArrayList<>();
  private final List<List<Integer>> stiffened = new ArrayList<>();
  private final List<List<Integer>> freeEdges = new ArrayList<>();

  Web(Assembly mesh) {
    this.mesh = mesh;
  }

  /**
   * A loop divided by a line from each point of its bottom to the nearest of its top.
   *
   * @param turned whether the lines run athwartships instead
   * @param stepM the spacing of the points on the lines
   */
  static Web lined(
      Assembly mesh, SectionGrid grid, List<Integer> loop, boolean turned, double stepM) {
    UnaryOperator<Point> view = at -> turned ? at.left() : at;
    List<Point> seen = mesh.points(loop).stream().map(view).toList();
    record Pair(int foot, int head, double leanM) {}
    List<Pair> pairs = new ArrayList<>();
    for (int foot : facing(seen, 1)) {
      for (int head : facing(seen, -1)) {
        Point rise = seen.get(head).minus(seen.get(foot));
        double leanM = Math.abs(rise.yM());
        if (leanM < Math.min(0.6 * grid.sizeM(), 0.35 * rise.zM()) && rise.zM() > 0.5 * stepM) {
          pairs.add(new Pair(loop.get(foot), loop.get(head), Math.round(1e3 * leanM) / 1e3));
        }
      }
    }
    pairs.sort(Comparator.comparingDouble(Pair::leanM));
    List<Double> levelsM = Patch.lines(Loops.sides(seen), Point::zM, stepM);
    Web web = new Web(mesh);
    web.add(loop, grid.sizeM());
    Set<Integer> used = new HashSet<>();
    for (Pair pair : pairs) {
      if (!used.contains(pair.foot())
          && !used.contains(pair.head())
          && web.hasRoom(pair.foot(), pair.head(), stepM)
          && web.cut(pair.foot(), pair.head(), at -> view.apply(at).zM(), levelsM, stepM)
              .isPresent()) {
        used.addAll(List.of(pair.foot(), pair.head()));
      }
    }
    web.bareWhereNarrow(view, grid.sizeM());
    Bounds bounds = Bounds.of(seen);
    Set<Integer> feet = grid.feet();
    web.stiffened.addAll(
        spaced(
            web.lines,
            line -> view.apply(mesh.point(line.get(0))).yM(),
            line -> feet.contains(line.get(0)) || feet.contains(line.get(line.size() - 1)),
            List.of(bounds.minYM(), bounds.maxYM()),
            grid.spacingM() - 0.6 * Math.min(grid.sizeM(), grid.spacingM())));
    return web;
  }

  /** Whether a line keeps clear of all other points, so that it makes no sliver. */
  private boolean hasRoom(int foot, int head, double stepM) {
    PlatePath line = new PlatePath(mesh.point(foot), mesh.point(head), 0);
    return pieces.stream()
        .filter(piece -> piece.loop().contains(foot) && piece.loop().contains(head))
        .flatMap(piece -> piece.loop().stream())
        .allMatch(
            point ->
                point == foot || point == head || line.distanceM(mesh.point(point)) > ROOM * stepM);
  }

  /** The places of the corners on the loop's bottom (1) or top (-1). */
  static List<Integer> facing(List<Point> loop, int sense) {
    IntPredicate level =
        i -> {
          Point side = Loops.at(loop, i + 1).minus(Loops.at(loop, i));
          return sense * side.yM() > 0.4 * side.lengthM();
        };
    return IntStream.range(0, loop.size())
        .filter(i -> level.test(i) || level.test(i - 1))
        .boxed()
        .toList();
  }

  /** The preferred items, and from the centreline outwards those that keep a gap from all taken. */
  static <T> List<T> spaced(
      List<T> items,
      ToDoubleFunction<T> placeM,
      Predicate<T> preferred,
      List<Double> takenM,
      double gapM) {
    List<T> chosen = new ArrayList<>(items.stream().filter(preferred).toList());
    List<Double> placesM = new ArrayList<>(takenM);
    chosen.forEach(item -> placesM.add(placeM.applyAsDouble(item)));
    items.stream()
        .filter(preferred.negate())
        .sorted(Comparator.comparingDouble(item -> Math.abs(placeM.applyAsDouble(item))))
        .forEachOrdered(
            item -> {
              double atM = placeM.applyAsDouble(item);
              if (placesM.stream().allMatch(otherM -> Math.abs(otherM - atM) >= gapM)) {
                chosen.add(item);
                placesM.add(atM);
              }
            });
    return chosen;
  }

  void add(List<Integer> loop, double sizeM) {
    pieces.add(new Piece(loop, sizeM));
  }

  void add(Web other) {
    pieces.addAll(other.pieces);
    lines.addAll(other.lines);
    stiffened.addAll(other.stiffened);
    freeEdges.addAll(other.freeEdges);
  }

  /** Divides a piece by a line with a point at each level; empty if it would leave the piece. */
  Optional<List<Integer>> cut(
      int foot, int head, ToDoubleFunction<Point> heightM, List<Double> levelsM, double stepM) {
    Point from = mesh.point(foot);
    Point to = mesh.point(head);
    for (Piece piece : pieces) {
      List<Integer> loop = piece.loop();
      if (Collections.frequency(loop, foot) == 1
          && Collections.frequency(loop, head) == 1
          && Loops.isClear(mesh.points(loop), from, to)) {
        double lowM = heightM.applyAsDouble(from);
        double highM = heightM.applyAsDouble(to);
        List<Integer> line = new ArrayList<>(List.of(foot));
        levelsM.stream()
            .filter(
                levelM -> levelM > lowM + CLEARANCE * stepM && levelM < highM - CLEARANCE * stepM)
            .forEach(
                levelM ->
                    line.add(
                        mesh.addPoint(
                            from.plus(to.minus(from).times((levelM - lowM) / (highM - lowM))))));
        line.add(head);
        List<Integer> one = Loops.part(loop, loop.indexOf(foot), loop.indexOf(head));
        one.addAll(Loops.reversed(Loops.inside(line)));
        List<Integer> other = Loops.part(loop, loop.indexOf(head), loop.indexOf(foot));
        other.addAll(Loops.inside(line));
        pieces.remove(piece);
        add(one, piece.sizeM());
        add(other, piece.sizeM());
        lines.add(line);
        return Optional.of(line);
      }
    }
    return Optional.empty();
  }

  /** A piece of one element's width needs no inner points. */
  void bareWhereNarrow(UnaryOperator<Point> view, double sizeM) {
    pieces.replaceAll(
        piece ->
            Bounds.of(mesh.points(piece.loop()).stream().map(view).toList()).breadthM()
                    < 1.5 * sizeM
                ? new Piece(piece.loop(), Assembly.BARE)
                : piece);
  }

  List<Piece> pieces() {
    return pieces;
  }

  /** Each from its foot to its head. */
  List<List<Integer>> lines() {
    return lines;
  }

  /** The lines that carry stiffeners, which stay one spacing apart however fine the mesh is. */
  List<List<Integer>> stiffened() {
    return stiffened;
  }

  /** The edges that carry a face plate. */
  List<List<Integer>> freeEdges() {
    return freeEdges;
  }

  /** Adds its shells in one plane, with their normals forward. */
  void place(double xM, Function<Vector3D, Skin> skin) {
    pieces.forEach(piece -> mesh.fill(mesh.loop(piece.loop(), point -> xM), skin, piece.sizeM()));
  }

  /** Adds its shells with each point at its own x. */
  void place(IntToDoubleFunction xM, Skin skin) {
    pieces.forEach(piece -> mesh.fill(mesh.loop(piece.loop(), xM), at -> skin, piece.sizeM()));
  }

  /** Adds stiffeners on its fore (1) or aft (-1) side. */
  void stiffen(IntToDoubleFunction xM, Supplier<Bar> bar, int side, Skin skin) {
    stiffened.forEach(
        line ->
            mesh.stiffen(
                mesh.nodes(line, xM), bar.get(), new Vector3D(side, 0, 0), skin.thicknessMm()));
  }

  void addFacePlates(double xM, Supplier<Bar> bar) {
    freeEdges.forEach(
        edge -> mesh.facePlate(mesh.nodes(edge, point -> xM), bar.get(), Vector3D.PLUS_I));
  }
}
