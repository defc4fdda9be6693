package org.hogsag.core.finding;

/** How much a finding matters, least first. */
public enum Severity {
  /** Worth knowing; nothing is in doubt. */
  NOTE,
  /** Something is doubtful or assumed. */
  WARNING,
  /** The ship may seem stronger than it is, so no verdict can be a pass. */
  UNSAFE
}
