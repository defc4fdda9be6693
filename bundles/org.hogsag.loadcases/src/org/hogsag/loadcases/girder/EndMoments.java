package org.hogsag.loadcases.girder;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/** Right-handed moments on the two independent points. */
public record EndMoments(Vector3D aftKNm, Vector3D foreKNm) {
  public static final EndMoments NONE = new EndMoments(Vector3D.ZERO, Vector3D.ZERO);
}
