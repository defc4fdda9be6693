package org.hogsag.loadcases.spaces;

import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * A plate of the section, with the rooms on its left and right, or {@link CrossSection#OUTSIDE}.
 */
public record Wall(PlatePath path, Bounds bounds, int left, int right) {
  public Point leftNormal(Point near) {
    return path.tangentAt(path.nearestAlongM(near)).left();
  }

  boolean mayBeWithin(Point point, double reachM) {
    return point.yM() >= bounds.minYM() - reachM
        && point.yM() <= bounds.maxYM() + reachM
        && point.zM() >= bounds.minZM() - reachM
        && point.zM() <= bounds.maxZM() + reachM;
  }
}
