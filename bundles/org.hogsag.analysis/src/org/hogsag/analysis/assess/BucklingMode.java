package org.hogsag.analysis.assess;

/** How a panel fails. */
public enum BucklingMode {
  PLATE("plate"),
  CURVED_PLATE("curved plate"),
  OVERALL("overall panel"),
  STIFFENER_INDUCED("stiffener induced"),
  PLATE_INDUCED("plate induced"),
  PRESSURE("pressure alone"),
  TOO_FLEXIBLE("too little inertia");

  private final String label;

  BucklingMode(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
