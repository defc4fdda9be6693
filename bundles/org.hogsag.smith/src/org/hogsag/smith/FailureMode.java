package org.hogsag.smith;

/** The six load-end shortening curves of CSR-BC Ch 5 App 1 [2.2.3] to [2.2.8]. */
public enum FailureMode {
  /** Hard corners, and every element in tension. */
  ELASTO_PLASTIC("elasto-plastic"),
  /** sigma_CR1. */
  BEAM_COLUMN("beam column buckling"),
  /** sigma_CR2. */
  TORSIONAL("torsional buckling"),
  /** sigma_CR3. */
  WEB_FLANGED("web buckling of a flanged profile"),
  /** sigma_CR4. */
  WEB_FLAT_BAR("web buckling of a flat bar"),
  /** sigma_CR5. */
  PLATE("plate buckling");

  private final String label;

  FailureMode(String label) {
    this.label = label;
  }

  /** The name shown to users. */
  public String label() {
    return label;
  }
}
