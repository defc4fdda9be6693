package org.hogsag.idealisation.elements;

import java.util.List;
import org.hogsag.idealisation.topology.Longitudinal;

/** The plating between two neighbouring stops of a run. */
record Panel(Stop from, Stop to, Type type) {
  /** How a panel is held. */
  enum Type {
    LONGITUDINAL,
    TRANSVERSE,
    /** Between two hard corners, and no wider than the frame spacing. */
    UNSTIFFENED,
    OUTSTAND,
    BEND
  }

  /**
   * Where a panel ends: at a hard corner, at longitudinals, or at a free edge.
   *
   * @param longitudinals usually one; two where they stand back to back
   */
  record Stop(double atM, boolean corner, List<Longitudinal> longitudinals) {
    boolean stiffened() {
      return !corner && !longitudinals.isEmpty();
    }

    boolean free() {
      return !corner && longitudinals.isEmpty();
    }
  }

  double widthM() {
    return to.atM() - from.atM();
  }
}
