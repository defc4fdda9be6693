package org.hogsag.ui.edits;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hogsag.model.geometry.Crossings;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;

/**
 * Keeps plates joined while they are dragged or their coordinates typed. Ends that meet move
 * together, and a plate that ends on another grows or shrinks along its own line to go on meeting
 * it.
 */
public final class Joints {
  static final double JOINED_M = 0.02;
  private static final double ON_LINE_M = 0.001;
  private static final double FAR_M = 1000;

  /** A typed coordinate slides a joint along a plate only if the plate runs this much that way. */
  private static final double LEAST_RUN = 0.5;

  private final Section section;
  private final Map<Plate, PlatePath> before = new LinkedHashMap<>();
  private final Map<Plate, PlatePath> after = new LinkedHashMap<>();

  private Joints(Section section) {
    this.section = section;
    Plates.shaped(section).forEach(plate -> before.put(plate, PlatePath.of(plate)));
  }

  /** Every point at which a plate ends. */
  public static List<Pick.Joint> all(Section section) {
    return Plates.shaped(section).stream()
        .map(PlatePath::of)
        .flatMap(path -> Stream.of(path.start(), path.end()))
        .distinct()
        .map(at -> new Pick.Joint(section, at))
        .toList();
  }

  /** Where plates go when moved, and with {@code keep} those that are joined to them. */
  public static Map<Plate, PlatePath> moved(
      Section section, List<Plate> plates, Point by, boolean keep) {
    Joints joints = new Joints(section);
    for (Plate plate : plates) {
      PlatePath old = PlatePath.of(plate);
      PlatePath path =
          withEnds(
              old,
              end -> new Point(Plates.clean(end.yM() + by.yM()), Plates.clean(end.zM() + by.zM())));
      joints.after.put(plate, keep ? joints.ontoSupports(old, path, plates) : path);
    }
    return keep ? joints.settle() : joints.after;
  }

  /** Where plates go when the joint moves to another point. */
  public static Map<Plate, PlatePath> moved(Pick.Joint joint, Point to) {
    Joints joints = new Joints(joint.section());
    joints.after.putAll(cornerMoved(joint.owners(), joint.at(), to));
    return joints.settle();
  }

  /** Where just these plates go when their ends at one corner move to another point. */
  public static Map<Plate, PlatePath> cornerMoved(List<Plate> plates, Point from, Point to) {
    Map<Plate, PlatePath> moved = new LinkedHashMap<>();
    plates.stream()
        .filter(plate -> endsAt(PlatePath.of(plate), from))
        .forEach(
            plate ->
                moved.put(
                    plate, withEnds(PlatePath.of(plate), end -> joined(end, from) ? to : end)));
    return moved;
  }

  /**
   * Makes a change that may set one coordinate or radius of some plates, as dragging would.
   *
   * @return how many longitudinals were lost from plates that became shorter
   */
  public static int typed(Section section, Runnable change) {
    Joints joints = new Joints(section);
    joints.watch(change);
    joints.after.keySet().forEach(plate -> PlateEdits.setPath(plate, joints.was(plate)));
    joints.after.replaceAll(
        (plate, path) ->
            new PlatePath(
                joints.slid(joints.was(plate).start(), path.start()),
                joints.slid(joints.was(plate).end(), path.end()),
                path.curvaturePerM()));
    int longitudinals = longitudinals(section);
    PlateEdits.apply(joints.settle());
    return longitudinals - longitudinals(section);
  }

  private static int longitudinals(Section section) {
    return section.getPlates().stream()
        .flatMap(plate -> plate.getStiffenerRows().stream())
        .mapToInt(row -> row.getPositionsM().size())
        .sum();
  }

  /**
   * Makes a change that describes plates in full. They stay as described, and the others follow.
   */
  public static void pasted(Section section, Runnable change) {
    Joints joints = new Joints(section);
    joints.watch(change);
    List<Plate> described = List.copyOf(joints.after.keySet());
    Map<Plate, PlatePath> moved = joints.settle();
    described.forEach(moved::remove);
    PlateEdits.apply(moved);
  }

  /**
   * Gives joints new places, and returns them where they end up.
   *
   * @param keeper runs the change, and may then move more
   */
  public static Selection placed(
      List<Pick.Joint> joints, UnaryOperator<Point> place, Consumer<Runnable> keeper) {
    List<Supplier<Pick>> after = new ArrayList<>();
    keeper.accept(
        () -> {
          for (Pick.Joint joint : joints) {
            List<Plate> plates = joint.owners();
            Plate first = plates.get(0);
            boolean start = joined(PlatePath.of(first).start(), joint.at());
            cornerMoved(plates, joint.at(), place.apply(joint.at())).forEach(PlateEdits::setPath);
            after.add(
                () ->
                    new Pick.Joint(
                        joint.section(),
                        start ? PlatePath.of(first).start() : PlatePath.of(first).end()));
          }
        });
    return Selection.of(after.stream().map(Supplier::get).toList());
  }

  static boolean joined(Point one, Point other) {
    return one.distanceM(other) <= JOINED_M;
  }

  static boolean endsAt(PlatePath path, Point at) {
    return joined(path.start(), at) || joined(path.end(), at);
  }

  private void watch(Runnable change) {
    change.run();
    before.forEach(
        (plate, old) -> {
          if (Plates.hasShape(plate) && !PlatePath.of(plate).equals(old)) {
            after.put(plate, PlatePath.of(plate));
          }
        });
  }

  private PlatePath was(Plate plate) {
    return Objects.requireNonNull(before.get(plate));
  }

  private PlatePath now(Plate plate) {
    return after.getOrDefault(plate, was(plate));
  }

  private Map<Plate, PlatePath> settle() {
    new LinkedHashMap<>(after)
        .forEach(
            (plate, path) -> {
              // A centre girder that leaves the centreline must not open the hull there.
              boolean leaves =
                  section.isSymmetric() && onCentreline(was(plate)) && !onCentreline(path);
              if (!leaves) {
                moveEnds(was(plate).start(), path.start());
                moveEnds(was(plate).end(), path.end());
              }
            });
    // Each round moves ends that have not moved before, so this ends.
    boolean more = true;
    while (more) {
      more = false;
      for (Plate plate : before.keySet()) {
        more |= follow(plate, was(plate).start(), true) | follow(plate, was(plate).end(), false);
      }
    }
    after.entrySet().removeIf(entry -> entry.getValue().equals(was(entry.getKey())));
    return after;
  }

  /** Moves the ends that are still at a point. */
  private void moveEnds(Point from, Point to) {
    if (!from.equals(to)) {
      before.forEach(
          (plate, old) -> {
            if (endsAt(old, from)) {
              after.put(
                  plate,
                  withEnds(
                      now(plate),
                      end ->
                          joined(end, from) && (end.equals(old.start()) || end.equals(old.end()))
                              ? to
                              : end));
            }
          });
    }
  }

  /** Takes an end to the plate that it stood on, if that has moved away. Says whether it did. */
  private boolean follow(Plate plate, Point end, boolean first) {
    if (!end.equals(first ? now(plate).start() : now(plate).end())) {
      return false;
    }
    List<PlatePath> left =
        after.keySet().stream()
            .filter(
                other ->
                    other != plate
                        && standsOn(end, was(other))
                        && now(other).distanceM(end) > was(other).distanceM(end) + ON_LINE_M)
            .map(this::now)
            .toList();
    if (left.isEmpty()) {
      return false;
    }
    Optional<Point> to =
        meeting(now(plate), first, left)
            .or(
                () ->
                    meeting(
                        now(plate),
                        first,
                        after.keySet().stream()
                            .filter(other -> other != plate)
                            .map(this::now)
                            .toList()))
            .filter(found -> !found.equals(end));
    to.ifPresent(found -> moveEnds(end, found));
    return to.isPresent();
  }

  /** A moved plate, lengthened or shortened to reach what its ends stood on. */
  private PlatePath ontoSupports(PlatePath old, PlatePath path, List<Plate> moving) {
    List<PlatePath> still =
        before.keySet().stream().filter(plate -> !moving.contains(plate)).map(this::was).toList();
    List<Point> ends = new ArrayList<>();
    for (boolean first : new boolean[] {true, false}) {
      Point was = first ? old.start() : old.end();
      Point end = first ? path.start() : path.end();
      boolean centre = section.isSymmetric() && was.yM() == 0;
      List<PlatePath> supports =
          centre && !onCentreline(old)
              ? List.of(new PlatePath(new Point(0, -FAR_M), new Point(0, FAR_M), 0))
              : still.stream()
                  .filter(other -> standsOn(was, other) || centre && endsAt(other, was))
                  .toList();
      ends.add(
          supports.isEmpty()
              ? end
              : meeting(path, first, supports).or(() -> meeting(path, first, still)).orElse(end));
    }
    return new PlatePath(ends.get(0), ends.get(1), path.curvaturePerM());
  }

  /** An end of which one coordinate was typed, with the other set to keep it on its support. */
  private Point slid(Point was, Point typed) {
    if ((was.yM() == typed.yM()) == (was.zM() == typed.zM())) {
      return typed;
    }
    Point axis = was.zM() == typed.zM() ? new Point(1, 0) : new Point(0, 1);
    PlatePath across =
        new PlatePath(
            typed.minus(axis.left().times(FAR_M)), typed.plus(axis.left().times(FAR_M)), 0);
    return before.keySet().stream()
        .filter(plate -> !after.containsKey(plate))
        .map(this::was)
        .filter(
            path ->
                standsOn(was, path)
                    && Math.abs(path.tangentAt(path.nearestAlongM(was)).dot(axis)) >= LEAST_RUN)
        .flatMap(path -> Crossings.of(across, path).stream())
        .min(Comparator.comparingDouble(typed::distanceM))
        .map(
            at ->
                axis.yM() == 1
                    ? new Point(typed.yM(), Plates.tidy(at.zM()))
                    : new Point(Plates.tidy(at.yM()), typed.zM()))
        .orElse(typed);
  }

  /** Where the line of a plate, carried on past one end, meets another nearest to that end. */
  private static Optional<Point> meeting(PlatePath path, boolean first, List<PlatePath> others) {
    Point end = first ? path.start() : path.end();
    Point other = first ? path.end() : path.start();
    if (joined(end, other)) {
      return Optional.empty();
    }
    Point out = end.minus(other).times(1 / end.distanceM(other));
    PlatePath ray =
        new PlatePath(other.plus(out.times(2 * JOINED_M)), end.plus(out.times(FAR_M)), 0);
    return others.stream()
        .flatMap(
            onto ->
                path.straight()
                    ? Crossings.of(ray, onto).stream()
                    : Stream.of(onto.pointAt(onto.nearestAlongM(end))))
        .min(Comparator.comparingDouble(end::distanceM))
        .map(Plates::tidy);
  }

  private static boolean standsOn(Point end, PlatePath path) {
    return path.distanceM(end) <= JOINED_M && !endsAt(path, end);
  }

  private static boolean onCentreline(PlatePath path) {
    return path.start().yM() == 0 && path.end().yM() == 0;
  }

  private static PlatePath withEnds(PlatePath path, UnaryOperator<Point> move) {
    return new PlatePath(move.apply(path.start()), move.apply(path.end()), path.curvaturePerM());
  }
}
