package org.hogsag.smith;

/**
 * How a stiffener element is treated when the stiffener and its plating are of different steels.
 */
public enum MixedSteel {
  /**
   * One curve with the equivalent yield stresses ReHA and ReHB: the rule text that followed KC 634.
   */
  EQUIVALENT_YIELD,
  /**
   * KC 519: one curve all of the stiffener's steel for the stiffener, one all of the plate's for
   * the plating.
   */
  TWO_PASS
}
