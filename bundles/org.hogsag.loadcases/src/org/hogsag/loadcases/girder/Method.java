package org.hogsag.loadcases.girder;

import java.util.Locale;

/** How the hull girder is brought to its targets. */
public enum Method {
  /** Moments on the ends of the model. */
  DIRECT,
  /** The deck has local loads only, and beam stress is added afterwards. Not for shear cases. */
  SUPERIMPOSITION;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
