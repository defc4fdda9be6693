package org.hogsag.fe.cut;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * Links in a row, along one straight line or one circle.
 *
 * @param joints one more than there are links
 * @param radiusM 0 if straight; positive turns counter-clockwise
 */
record Run(List<Web.Joint> joints, List<Web.Link> links, double radiusM) {
  private static final double COS_5 = 0.996;
  private static final double COS_50 = 0.64;

  Run part(int from, int to, double partRadiusM) {
    return new Run(joints.subList(from, to + 1), links.subList(from, to), partRadiusM);
  }

  Point point(int joint) {
    return joints.get(joint).at;
  }

  PlatePath path() {
    return new PlatePath(point(0), point(links.size()), radiusM == 0 ? 0 : 1 / radiusM);
  }

  /**
   * Whether this is a narrow flat that ends in a shallow knuckle, as a coarsely meshed bilge does.
   */
  boolean isFacet() {
    return radiusM == 0
        && links.size() <= 2
        && Stream.of(joints.get(0), joints.get(links.size()))
            .filter(end -> end.links.size() == 2)
            .mapToDouble(end -> -end.links.get(0).from(end).dot(end.links.get(1).from(end)))
            .anyMatch(cosine -> cosine > COS_50 && cosine < COS_5);
  }

  /** The parts between junctions. */
  List<Run> panels() {
    List<Run> panels = new ArrayList<>();
    int from = 0;
    for (int to = 1; to <= links.size(); to++) {
      if (to == links.size() || joints.get(to).links.size() > 2) {
        panels.add(part(from, to, radiusM));
        from = to;
      }
    }
    return panels;
  }

  /** This and the run that starts at its end. */
  Run then(Run next) {
    return new Run(
        Stream.concat(joints.stream(), next.joints.stream().skip(1)).toList(),
        Stream.concat(links.stream(), next.links.stream()).toList(),
        radiusM);
  }
}
