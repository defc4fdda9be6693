package org.hogsag.loadcases.cases;

import java.util.Locale;

/** What a case is run for. */
public enum CaseKind {
  BENDING,
  SHEAR,
  HARBOUR,
  FATIGUE,
  /** Flow-through ballast exchange. */
  EXCHANGE,
  TESTING,
  FLOODING;

  /** As it stands on the command line and in JSON. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
