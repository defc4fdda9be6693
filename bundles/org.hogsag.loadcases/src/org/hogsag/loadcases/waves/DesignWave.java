package org.hogsag.loadcases.waves;

import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.formula.Formula;

/**
 * One equivalent design wave met by a ship in one condition. Everything that differs between the
 * wave cases of two rule sets is behind this interface. Positions are in ship axes.
 */
public interface DesignWave {
  String name();

  /** C_WV: the share of the vertical wave moment, positive for hogging. */
  double verticalMomentFactor();

  /** C_QW at x: the share of the wave shear force, with its sign. */
  double shearFactor(double xM);

  /** C_WH: the share of the horizontal wave moment, positive with starboard in tension. */
  double horizontalMomentFactor();

  /** C_WT at x: the share of the wave torque. */
  default double torqueFactor(double xM) {
    return 0;
  }

  /** f_beta. It is in the pressures and the inertia, but not in the factors above. */
  default double headingFactor() {
    return 1;
  }

  /** Still water and wave together, on the shell; never negative. */
  double seaPressureKPa(double xM, double yM, double zM, double waterlineBreadthM);

  /** Green sea on the freeboard deck of a hold model. */
  double deckPressureKPa(double xM, double yM, double waterlineBreadthM);

  /** The mean green sea on a hatch cover at this height; 0 where the rules leave it out. */
  default double coverPressureKPa(double xM, double zM, double waterlineBreadthM) {
    return 0;
  }

  /** The motion of the contents of a hold or tank whose centre of gravity is given. */
  Inertia inertia(Vector3D centreM);

  /** Those behind the motions and the sea loads. */
  Set<Formula> formulas();
}
