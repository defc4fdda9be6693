package org.hogsag.loadcases.cases;

import org.hogsag.loadcases.spaces.CrossSection;
import org.hogsag.loadcases.spaces.Room;

/** Which of the tanks beside and under a hold are full. */
public enum TankFilling {
  EMPTY("tanks empty"),
  /** Fuel and fresh water. */
  FUEL("fuel"),
  /** The ballast tanks that do not reach into the double bottom (KC 716). */
  WING("wing ballast"),
  BALLAST("all ballast"),
  /** All ballast tanks, overflowing in a flow-through exchange. */
  EXCHANGE("ballast overflowing");

  private final String label;

  TankFilling(String label) {
    this.label = label;
  }

  /** Whether this ballast, fuel or fresh water tank is among the full ones. */
  public boolean fills(Room room, CrossSection section) {
    return switch (this) {
      case EMPTY -> false;
      case FUEL -> room.use() == Room.Use.CONSUMABLE;
      case WING ->
          room.use() == Room.Use.BALLAST
              && room.bounds().minZM() > section.innerBottomM() - CrossSection.LEVEL_TOLERANCE_M;
      case BALLAST, EXCHANGE -> room.use() == Room.Use.BALLAST;
    };
  }

  /** The mass in a metre of the full tanks, up to a height. */
  public double massTM(CrossSection section, double upToZM) {
    return section.rooms().stream()
        .filter(room -> fills(room, section))
        .mapToDouble(room -> room.densityTM3() * room.areaBelowM2(upToZM))
        .sum();
  }

  public String label() {
    return label;
  }
}
