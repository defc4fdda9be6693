package org.hogsag.ui.session;

/** What can be switched on and off for a drawing. */
public enum Option {
  /** Plates follow the ones that they are joined to. */
  KEEP_JOINTS("Keep Joints"),
  NUMBERS("Longitudinal Numbers"),
  PROFILES("Profiles"),
  THICKNESSES("Thicknesses");

  private final String label;

  Option(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
