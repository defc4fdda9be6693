package org.hogsag.buckling;

/** The two methods for the overall panel and its stiffeners. They share the plate's method. */
public enum StiffenerMethod {
  /** UR S35 Sec 5 [2.1] and [2.3], as in the current CSR. */
  S35,
  /** UR S11A Annex 2, 3 and 4, as in the early editions of the harmonised CSR. */
  S11A
}
