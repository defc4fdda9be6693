package org.hogsag.rules;

import org.hogsag.core.formula.Formula;

/** How a rule set corrects the still-water shear force of a bulk carrier at a bulkhead. */
public interface ShearCorrection {
  /** KC 1051. */
  double HOMOGENEOUS_RATIO = 1.2;

  /**
   * The force on one side of a bulkhead between two holds. The two end bulkheads of the cargo
   * region take no correction.
   *
   * @param netLoadKN of the hold on that side; see {@link HoldShear#netLoadKN}
   * @param foreEnd whether the bulkhead is that hold's fore end
   */
  double correctedKN(double shearKN, double netLoadKN, boolean foreEnd);

  /** Whether a bulkhead between homogeneously loaded holds takes no correction. */
  boolean onlyBetweenUnevenHolds();

  Formula formula();

  String expression();

  /**
   * Whether two holds are loaded non-homogeneously (KC 1051). A filling ratio corrected for the
   * cargo density is mass per volume of hold.
   */
  static boolean uneven(double oneTPerM3, double otherTPerM3) {
    return Math.max(oneTPerM3, otherTPerM3)
        > HOMOGENEOUS_RATIO * Math.min(oneTPerM3, otherTPerM3) * (1 + 1e-12);
  }
}
