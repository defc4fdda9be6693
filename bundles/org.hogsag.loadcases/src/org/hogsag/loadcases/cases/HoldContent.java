package org.hogsag.loadcases.cases;

import java.util.Locale;

/** What a hold contains. The density and the angle of repose are those of dry cargo. */
public record HoldContent(Kind kind, double massT, double densityTM3, double reposeDeg) {
  public static final HoldContent EMPTY = new HoldContent(Kind.EMPTY, 0, 0, 0);

  public enum Kind {
    EMPTY,
    /** Dry cargo that leaves the hold part empty. */
    HEAP,
    /** Dry cargo up to the top of the coaming. */
    FULL,
    /** Sea water up to the top of the coaming. */
    BALLAST,
    /** Every cargo tank is full. */
    LIQUID
  }

  public boolean isDryCargo() {
    return kind == Kind.HEAP || kind == Kind.FULL;
  }

  public String label() {
    return switch (kind) {
      case EMPTY -> "empty";
      case HEAP -> String.format(Locale.ROOT, "%,.0f t at %.2f t/m3", massT, densityTM3);
      case FULL -> String.format(Locale.ROOT, "%,.0f t, full at %.2f t/m3", massT, densityTM3);
      case BALLAST -> String.format(Locale.ROOT, "%,.0f t of ballast", massT);
      case LIQUID -> String.format(Locale.ROOT, "%,.0f t of liquid", massT);
    };
  }
}
