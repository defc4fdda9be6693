package org.hogsag.analysis.check;

import java.util.Locale;

/** The kinds of hull girder check. */
public enum Kind {
  ULTIMATE("ultimate strength"),
  RESIDUAL("residual strength"),
  BENDING("bending stress"),
  SHEAR("shear stress"),
  /** A loading condition against the ship's own permissible force. */
  SHEAR_LIMIT("shear force"),
  MODULUS("section modulus"),
  INERTIA("moment of inertia");

  private final String label;

  Kind(String label) {
    this.label = label;
  }

  /** The stable name in JSON and CSV. Both shear checks share one; their units tell them apart. */
  public String id() {
    return (this == SHEAR_LIMIT ? SHEAR : this).name().toLowerCase(Locale.ROOT);
  }

  /** False if neither side of the check depends on the scantlings. */
  public boolean curedBySteel() {
    return this != SHEAR_LIMIT;
  }

  public String label() {
    return label;
  }
}
