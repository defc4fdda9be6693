package org.hogsag.loadcases.cases;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.Set;
import org.hogsag.core.units.Numbers;

/**
 * What a hold, or a row of cargo tanks, contains.
 *
 * @param massT without flood water
 * @param densityTM3 for liquid cargo, 0 leaves each tank its own
 * @param emptyRooms the cargo tanks that liquid cargo leaves empty
 * @param levelM the surface of liquid cargo in slack tanks, or of the water in a flooded hold
 */
public record HoldContent(
    Kind kind,
    double massT,
    double densityTM3,
    double reposeDeg,
    Set<Integer> emptyRooms,
    OptionalDouble levelM) {
  public static final HoldContent EMPTY = new HoldContent(Kind.EMPTY, 0, 0, 0);

  public enum Kind {
    EMPTY,
    /** Dry cargo that leaves the hold part empty. */
    HEAP,
    /** Dry cargo up to the top of the coaming. */
    FULL,
    /** Sea water up to the top of the coaming. */
    BALLAST,
    LIQUID
  }

  public HoldContent(Kind kind, double massT, double densityTM3, double reposeDeg) {
    this(kind, massT, densityTM3, reposeDeg, Set.of(), OptionalDouble.empty());
  }

  public HoldContent withLevel(double zM) {
    return new HoldContent(kind, massT, densityTM3, reposeDeg, emptyRooms, OptionalDouble.of(zM));
  }

  public boolean isDryCargo() {
    return kind == Kind.HEAP || kind == Kind.FULL;
  }

  public boolean isFlooded() {
    return kind != Kind.LIQUID && levelM.isPresent();
  }

  public String label() {
    String cargo =
        switch (kind) {
          case EMPTY -> "empty";
          case HEAP -> String.format(Locale.ROOT, "%,.0f t at %.2f t/m3", massT, densityTM3);
          case FULL -> String.format(Locale.ROOT, "%,.0f t, full at %.2f t/m3", massT, densityTM3);
          case BALLAST -> String.format(Locale.ROOT, "%,.0f t of ballast", massT);
          case LIQUID -> String.format(Locale.ROOT, "%,.0f t of liquid", massT);
        };
    return isFlooded()
        ? cargo + ", flooded to " + Numbers.plain(levelM.getAsDouble(), 2) + " m"
        : cargo;
  }
}
