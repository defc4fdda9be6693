package org.hogsag.rules;

/**
 * The still-water loads of one loading condition along the ship, as worked out from its weights.
 */
public interface StillWaterCurve {
  /** Hogging is positive. */
  double momentKNm(double xM);

  /** Not corrected; positive when the net load aft of x is downward. */
  double shearKN(double xM);
}
