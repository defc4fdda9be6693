package org.hogsag.report.loadcases;

import org.hogsag.loadcases.spaces.Space;
import org.hogsag.report.Palette;

/** One colour and one name for each kind of space, in every picture. */
final class SpaceColours {
  private SpaceColours() {}

  static String colour(Space.Kind kind) {
    return switch (kind) {
      case SEA -> Palette.BLUE;
      case DECK -> Palette.PURPLE;
      case HOLD -> Palette.ORANGE;
      case TANK -> Palette.GREEN;
      case VOID -> Palette.GREY;
    };
  }

  static String name(Space.Kind kind) {
    return switch (kind) {
      case SEA -> "Sea";
      case DECK -> "Deck";
      case HOLD -> "Hold";
      case TANK -> "Tanks";
      case VOID -> "No pressure";
    };
  }
}
