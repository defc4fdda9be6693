package org.hogsag.loadcases.apply;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.loadcases.cases.Target;

/** Right-handed moments on the two independent points. */
public record EndMoments(Vector3D aftKNm, Vector3D foreKNm) {
  public static final EndMoments NONE = new EndMoments(Vector3D.ZERO, Vector3D.ZERO);

  /**
   * The direct method: equal moments at both ends set the shear force, and opposed ones then set
   * the bending moment.
   *
   * @param local what the local loads give at the target's station
   * @param along the station's place, from 0 at the aft end to 1 at the fore end
   */
  static EndMoments reaching(Target target, StationForces local, double lengthM, double along) {
    Vector3D forShear =
        new Vector3D(0, target.shearKN() - local.shearKN(), -local.horizontalShearKN())
            .scalarMultiply(lengthM / 2);
    Vector3D forBending =
        new Vector3D(
                0,
                target.momentKNm() - local.momentKNm(),
                target.horizontalKNm() - local.horizontalKNm())
            .subtract(2 * along - 1, forShear);
    return new EndMoments(forShear.subtract(forBending), forShear.add(forBending));
  }
}
