package org.hogsag.core.finding;

/** How much a finding matters, least first. */
public enum Severity {
  /** Worth knowing; nothing is in doubt. */
  NOTE("Note"),
  /** Something is doubtful or assumed. */
  WARNING("Warning"),
  /** The ship may seem stronger than it is, so no verdict can be a pass. */
  UNSAFE("Unsafe");

  private final String label;

  Severity(String label) {
    this.label = label;
  }

  /** The word that leads a finding in text. */
  public String label() {
    return label;
  }
}
