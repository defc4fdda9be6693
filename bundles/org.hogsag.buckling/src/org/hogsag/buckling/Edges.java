package org.hogsag.buckling;

/**
 * The support of a plate's edges, with its cases in UR S35 Sec 5 Table 3. Edges that are not named
 * are simply supported. The table has no case for a stress that acts on a free edge, which takes
 * case 1 or 2.
 */
public enum Edges {
  /** Cases 1, 2 and 15. */
  SIMPLY_SUPPORTED,
  /** Cases 9, 10 and 15. */
  LONG_CLAMPED,
  /** Cases 11, 12 and 16. */
  SHORT_CLAMPED,
  /** Cases 13, 14 and 16. */
  ALL_CLAMPED,
  /** Cases 3 and 18: the greatest stress is at the supported long edge. */
  LONG_FREE,
  /** Cases 4 and 18: the greatest stress is at the free long edge. */
  LONG_FREE_AT_GREATEST,
  /** Cases 5 and 18: one long edge is free and the other clamped. */
  LONG_FREE_AND_CLAMPED,
  /** Cases 6 and 19: the greatest stress is at the supported short edge. */
  SHORT_FREE,
  /** Cases 7 and 19: the greatest stress is at the free short edge. */
  SHORT_FREE_AT_GREATEST,
  /** Cases 8 and 19: one short edge is free and the other clamped. */
  SHORT_FREE_AND_CLAMPED
}
