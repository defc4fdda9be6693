package org.hogsag.loadcases.faces;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * A gap in a boundary that should be tight. No pressure acts on it.
 *
 * @param spaces the names of those that it opens
 * @param sizeM the diagonal of the box round it
 * @param nodes the indices of those on its edge
 * @param nodeId the id of one of them
 */
public record Hole(
    List<String> spaces, Vector3D centreM, double sizeM, List<Integer> nodes, int nodeId) {
  public String message() {
    return String.format(
        Locale.ROOT,
        "The boundary of %s has a hole %.2f m across at x = %.2f, y = %.2f, z = %.2f m, by node %d.",
        String.join(" and ", spaces),
        sizeM,
        centreM.getX(),
        centreM.getY(),
        centreM.getZ(),
        nodeId);
  }
}
