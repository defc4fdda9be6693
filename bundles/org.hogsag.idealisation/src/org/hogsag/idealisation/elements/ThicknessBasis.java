package org.hogsag.idealisation.elements;

import org.hogsag.idealisation.topology.Segment;

/** Which thickness sets the 20 t reach of a hard corner. */
public enum ThicknessBasis {
  /** As offered, without the owner's extra: CSR-BC and CSR-OT. */
  GROSS,
  /** t_n50: CSR-H. */
  NET;

  double thicknessMm(Segment segment) {
    return this == NET
        ? segment.netThicknessMm()
        : segment.grossThicknessMm() - segment.voluntaryMm();
  }
}
