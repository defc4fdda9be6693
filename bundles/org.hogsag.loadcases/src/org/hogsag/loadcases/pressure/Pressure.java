package org.hogsag.loadcases.pressure;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * What fills a space does to one side of a wall. The normal points from the wall into the space.
 */
@FunctionalInterface
public interface Pressure {
  Pressure NONE = (pointM, normal) -> 0;

  /** Static and dynamic together, and never negative (KC 317). */
  double normalKPa(Vector3D pointM, Vector3D normal);

  /** The same under a free surface, and nothing above it. */
  default Pressure below(double levelM) {
    return (pointM, normal) -> pointM.getZ() < levelM ? normalKPa(pointM, normal) : 0;
  }

  /** The traction in the plane of the wall. */
  default Vector3D shearKPa(Vector3D pointM, Vector3D normal) {
    return Vector3D.ZERO;
  }
}
