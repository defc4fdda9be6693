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

  /** Still water and wave together, on the shell; never negative. */
  double seaPressureKPa(double xM, double yM, double zM, double waterlineBreadthM);

  double deckPressureKPa(double xM, double waterlineBreadthM);

  /** The motion of the contents of a hold or tank whose centre of gravity is given. */
  Inertia inertia(Vector3D centreM);

  /** Those behind the motions and the sea loads. */
  Set<Formula> formulas();
}
