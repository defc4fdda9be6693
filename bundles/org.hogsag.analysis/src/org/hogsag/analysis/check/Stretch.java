package org.hogsag.analysis.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** A part of the ship's length, with its ends. It may be a single x. */
public record Stretch(double fromXM, double toXM) {
  /** Bulkheads are typed to the millimetre. */
  static final double TOLERANCE_M = 0.0015;

  public boolean contains(double xM) {
    return xM >= fromXM - TOLERANCE_M && xM <= toXM + TOLERANCE_M;
  }

  /** From aft, with those that touch joined. */
  public static List<Stretch> joined(Collection<Stretch> pieces) {
    List<Stretch> joined = new ArrayList<>();
    for (Stretch piece :
        pieces.stream().sorted(Comparator.comparingDouble(Stretch::fromXM)).toList()) {
      int last = joined.size() - 1;
      if (last >= 0 && joined.get(last).contains(piece.fromXM)) {
        Stretch aft = joined.get(last);
        joined.set(last, new Stretch(aft.fromXM, Math.max(aft.toXM, piece.toXM)));
      } else {
        joined.add(piece);
      }
    }
    return List.copyOf(joined);
  }
}
