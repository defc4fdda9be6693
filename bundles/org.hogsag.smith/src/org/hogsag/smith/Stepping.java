package org.hogsag.smith;

/**
 * How a rule set steps the curvature. Both go on past their final curvature until the peak is
 * behind them.
 */
public enum Stepping {
  /**
   * CSR-BC and CSR-H: steps of 1 % of deck yield, up to three times the lesser of deck and keel
   * yield.
   */
  DECK_YIELD_PERCENT,
  /** CSR-OT: 300 steps, up to three times the greater of deck and keel yield. */
  THREE_HUNDRED_STEPS
}
