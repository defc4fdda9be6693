package org.hogsag.idealisation.layout;

import static org.hogsag.model.geometry.Contact.SLACK_M;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.model.geometry.Contact;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/** Merges the points where paths end on each other or cross into joints. */
final class Joints {
  /** A path's place in a joint. Paths with the same {@code joint} meet there. */
  record Cut(double alongM, int joint) {}

  private record Mark(int id, double alongM) {}

  private record Link(int one, int other, double gapM) {}

  private final List<PlatePath> paths;
  private final double toleranceM;
  private final List<List<Mark>> marks = new ArrayList<>();
  private final List<Link> links = new ArrayList<>();
  private final List<Integer> parents = new ArrayList<>();

  /** For each joint, the far ends of the paths that end in it. */
  private final List<List<Integer>> farEnds = new ArrayList<>();

  private Joints(List<PlatePath> paths, double toleranceM) {
    this.paths = paths;
    this.toleranceM = toleranceM + SLACK_M;
  }

  /**
   * For each path, its cuts in order, from its start to its end.
   *
   * @param twinned the paths that are followed by their mirror image
   */
  static List<List<Cut>> of(List<PlatePath> paths, List<Integer> twinned, double toleranceM) {
    Joints joints = new Joints(paths, toleranceM);
    for (int path = 0; path < paths.size(); path++) {
      joints.marks.add(new ArrayList<>());
      int start = joints.mark(path, 0);
      int end = joints.mark(path, paths.get(path).lengthM());
      joints.farEnds.get(start).add(end);
      joints.farEnds.get(end).add(start);
    }
    Contact.find(paths, joints.toleranceM, joints::link);
    joints.linkAcrossCentreline(twinned);
    joints.merge();
    return IntStream.range(0, paths.size()).mapToObj(joints::cuts).toList();
  }

  private int mark(int path, double alongM) {
    int id = parents.size();
    parents.add(id);
    farEnds.add(new ArrayList<>());
    marks.get(path).add(new Mark(id, alongM));
    return id;
  }

  private boolean link(Contact contact) {
    for (Contact.End end : contact.ends()) {
      links.add(new Link(end.id(), mark(end.onto(), end.alongM()), end.gapM()));
    }
    for (Point point : contact.crossings()) {
      links.add(new Link(mark(contact.first(), point), mark(contact.second(), point), 0));
    }
    return true;
  }

  private int mark(int path, Point point) {
    return mark(path, paths.get(path).nearestAlongM(point));
  }

  /**
   * An end that reaches the centreline joins its mirror image, which may be twice as far away. Of
   * ends that join each other, the innermost does so for all.
   */
  private void linkAcrossCentreline(List<Integer> twinned) {
    List<Integer> near =
        twinned.stream()
            .flatMap(path -> Stream.of(2 * path, 2 * path + 1))
            .filter(end -> offCentreM(end) <= toleranceM)
            .toList();
    for (int end : near) {
      if (near.stream()
          .noneMatch(
              other ->
                  offCentreM(other) < offCentreM(end)
                      && endPoint(other).distanceM(endPoint(end)) <= toleranceM)) {
        links.add(new Link(end, end + 2, 2 * offCentreM(end)));
      }
    }
  }

  private double offCentreM(int end) {
    return Math.abs(endPoint(end).yM());
  }

  /** Marks 2 p and 2 p + 1 are the start and the end of path p. */
  private Point endPoint(int end) {
    return end % 2 == 0 ? paths.get(end / 2).start() : paths.get(end / 2).end();
  }

  /** Closest first, and never both ends of one path: a very short plate must not vanish. */
  private void merge() {
    for (List<Mark> along : marks) {
      along.sort(Comparator.comparingDouble(Mark::alongM));
      for (int i = 1; i < along.size(); i++) {
        double gapM = along.get(i).alongM() - along.get(i - 1).alongM();
        if (gapM <= toleranceM) {
          links.add(new Link(along.get(i - 1).id(), along.get(i).id(), gapM));
        }
      }
    }
    links.sort(Comparator.comparingDouble(Link::gapM));
    for (Link link : links) {
      int one = find(link.one());
      int other = find(link.other());
      if (one != other && farEnds.get(one).stream().noneMatch(end -> find(end) == other)) {
        parents.set(one, other);
        farEnds.get(other).addAll(farEnds.get(one));
        farEnds.get(one).clear();
      }
    }
  }

  private int find(int mark) {
    int at = mark;
    while (parents.get(at) != at) {
      parents.set(at, parents.get(parents.get(at)));
      at = parents.get(at);
    }
    return at;
  }

  private List<Cut> cuts(int path) {
    int start = find(2 * path);
    int end = find(2 * path + 1);
    double lengthM = paths.get(path).lengthM();
    Map<Integer, Cut> first = new LinkedHashMap<>();
    Map<Integer, Double> last = new HashMap<>();
    for (Mark mark : marks.get(path)) {
      int joint = find(mark.id());
      if (joint != start && joint != end) {
        first.putIfAbsent(joint, new Cut(mark.alongM(), joint));
        last.put(joint, mark.alongM());
      }
    }
    List<Cut> cuts = new ArrayList<>(List.of(new Cut(0, start)));
    for (Cut cut : first.values()) {
      double alongM = (cut.alongM() + last.get(cut.joint())) / 2;
      if (alongM > cuts.get(cuts.size() - 1).alongM() + SLACK_M && alongM < lengthM - SLACK_M) {
        cuts.add(new Cut(alongM, cut.joint()));
      }
    }
    cuts.add(new Cut(lengthM, end));
    return cuts;
  }
}
