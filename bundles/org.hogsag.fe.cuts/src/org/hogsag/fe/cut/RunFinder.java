package org.hogsag.fe.cut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/** Merges the links of a web into straight and circular runs. */
final class RunFinder {
  private static final double COS_35 = 0.82;
  private static final double STRAIGHT_M = 0.0015;
  private static final double ROUND_M = 0.005;

  /** Longer flats are real knuckles, as in a cambered deck, and not elements on a curve. */
  private static final double LONGEST_FACET_M = 1.6;

  private static final int FEWEST_FACETS = 3;
  private static final double JUNCTION_M = 0.015;
  private static final double NARROWEST_ARC_RAD = Math.toRadians(15);
  private static final double WIDEST_ARC_RAD = Math.toRadians(150);

  private RunFinder() {}

  static List<Run> runs(Web web) {
    Set<Web.Link> taken = new HashSet<>();
    List<Run> runs = new ArrayList<>();
    for (Web.Joint joint : web.joints()) {
      for (Web.Link link : joint.links) {
        if (taken.add(link)) {
          runs.addAll(split(chain(link, taken)));
        }
      }
    }
    return runs;
  }

  /** Follows a link both ways for as long as the plating runs on without a sharp knuckle. */
  private static Run chain(Web.Link first, Set<Web.Link> taken) {
    List<Web.Joint> joints = new ArrayList<>(List.of(first.a(), first.b()));
    List<Web.Link> links = new ArrayList<>(List.of(first));
    for (int way = 0; way < 2; way++) {
      while (true) {
        Web.Joint end = joints.get(joints.size() - 1);
        Web.Link last = links.get(links.size() - 1);
        Optional<Web.Link> next =
            straightest(end, last)
                .filter(
                    link -> straightest(end, link).equals(Optional.of(last)) && taken.add(link));
        if (next.isEmpty()) {
          break;
        }
        links.add(next.get());
        joints.add(next.get().other(end));
      }
      Collections.reverse(joints);
      Collections.reverse(links);
    }
    return new Run(joints, links, 0);
  }

  private static Optional<Web.Link> straightest(Web.Joint joint, Web.Link link) {
    ToDoubleFunction<Web.Link> cosine = other -> -other.from(joint).dot(link.from(joint));
    return joint.links.stream()
        .filter(other -> cosine.applyAsDouble(other) > COS_35)
        .max(Comparator.comparingDouble(cosine));
  }

  private static List<Run> split(Run whole) {
    Run chain = opened(whole);
    List<Integer> corners = corners(chain);
    List<Run> runs = new ArrayList<>();
    for (int from = 0; from + 1 < corners.size(); ) {
      int to = from + 1;
      double radiusM = 0;
      for (int end = from + FEWEST_FACETS; end < corners.size(); end++) {
        double fitM = arc(chain, corners.subList(from, end + 1));
        if (fitM == 0) {
          break;
        }
        if (Math.abs(chain.part(corners.get(from), corners.get(end), fitM).path().sweepRad())
            >= NARROWEST_ARC_RAD) {
          to = end;
          radiusM = fitM;
        }
      }
      runs.add(outwards(chain.part(corners.get(from), corners.get(to), radiusM)));
      from = to;
    }
    return runs;
  }

  /** A closed ring starts where its longest flat does, so that no plate is cut in two. */
  private static Run opened(Run chain) {
    int count = chain.links().size();
    if (chain.joints().get(0) != chain.joints().get(count)) {
      return chain;
    }
    List<Integer> corners = corners(chain);
    int start =
        IntStream.range(1, corners.size() - 1)
            .boxed()
            .max(
                Comparator.comparingDouble(
                    i -> chain.point(corners.get(i)).distanceM(chain.point(corners.get(i + 1)))))
            .map(corners::get)
            .orElse(0);
    return chain.part(start, count, 0).then(chain.part(0, start, 0));
  }

  /** The joints at which the chain leaves a straight line, and its ends. */
  private static List<Integer> corners(Run chain) {
    List<Integer> corners = new ArrayList<>(List.of(0));
    int count = chain.links().size();
    for (int to = 2; to <= count; to++) {
      Point start = chain.point(corners.get(corners.size() - 1));
      Point chord = chain.point(to).minus(start);
      if (IntStream.range(corners.get(corners.size() - 1) + 1, to)
          .anyMatch(
              i ->
                  Math.abs(chord.cross(chain.point(i).minus(start)))
                      >= STRAIGHT_M * chord.lengthM())) {
        corners.add(sharpest(chain, corners.get(corners.size() - 1), to));
      }
    }
    corners.add(count);
    return corners;
  }

  private static int sharpest(Run chain, int from, int to) {
    Point chord = chain.point(to).minus(chain.point(from));
    return IntStream.range(from + 1, to)
        .boxed()
        .max(
            Comparator.comparingDouble(
                i -> Math.abs(chord.cross(chain.point(i).minus(chain.point(from))))))
        .orElseThrow();
  }

  /** The signed radius of a circle through the corners and the junctions between them, or 0. */
  private static double arc(Run chain, List<Integer> corners) {
    int first = corners.get(0);
    int last = corners.get(corners.size() - 1);
    Point a = chain.point(first);
    Point b = chain.point(corners.get(corners.size() / 2));
    Point c = chain.point(last);
    double radiusM =
        a.distanceM(b) * b.distanceM(c) * c.distanceM(a) / (2 * b.minus(a).cross(c.minus(b)));
    if (!Double.isFinite(radiusM)
        || a.distanceM(c) >= 2 * Math.abs(radiusM) * Math.sin(WIDEST_ARC_RAD / 2)) {
      return 0;
    }
    PlatePath path = new PlatePath(a, c, 1 / radiusM);
    double facetM =
        IntStream.range(1, corners.size())
            .mapToDouble(
                i -> chain.point(corners.get(i)).distanceM(chain.point(corners.get(i - 1))))
            .max()
            .orElseThrow();
    // A plane cuts irregular triangles on their chords, up to a facet's rise inside the circle.
    double toleranceM = ROUND_M + facetM * facetM / (8 * Math.abs(radiusM));
    boolean fits =
        facetM <= LONGEST_FACET_M
            && IntStream.range(first, last)
                .allMatch(
                    i ->
                        path.distanceM(chain.point(i))
                            <= (chain.joints().get(i).links.size() > 2 ? JUNCTION_M : toleranceM));
    return fits ? radiusM : 0;
  }

  /** Runs go upwards, or away from the centreline, whatever order the mesh had. */
  private static Run outwards(Run run) {
    Point a = run.point(0);
    Point b = run.point(run.links().size());
    double riseM = b.zM() - a.zM();
    double outM =
        Math.abs(Math.abs(b.yM()) - Math.abs(a.yM())) > ROUND_M
            ? Math.abs(b.yM()) - Math.abs(a.yM())
            : b.yM() - a.yM();
    if ((Math.abs(riseM) > Math.abs(b.yM() - a.yM()) / 2 ? riseM : outM) >= 0) {
      return run;
    }
    List<Web.Joint> joints = new ArrayList<>(run.joints());
    List<Web.Link> links = new ArrayList<>(run.links());
    Collections.reverse(joints);
    Collections.reverse(links);
    return new Run(joints, links, 0 - run.radiusM());
  }
}
