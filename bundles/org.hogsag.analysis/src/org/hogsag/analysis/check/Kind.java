package org.hogsag.analysis.check;

import java.util.Locale;

/** The kinds of hull girder check. */
public enum Kind {
  ULTIMATE("ultimate strength"),
  RESIDUAL("residual strength"),
  BENDING("bending stress"),
  SHEAR("shear stress"),
  MODULUS("section modulus"),
  INERTIA("moment of inertia");

  private final String label;

  Kind(String label) {
    this.label = label;
  }

  /** The stable name in JSON and CSV. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }
}
