package org.hogsag.report.loadcases;

import org.hogsag.loadcases.spaces.Space;
import org.hogsag.pictures.Ink;

/** One colour and one name for each kind of space, in every picture. */
final class SpaceColours {
  private SpaceColours() {}

  static Ink colour(Space.Kind kind) {
    return switch (kind) {
      case SEA -> Ink.BLUE;
      case DECK -> Ink.PURPLE;
      case HOLD -> Ink.ORANGE;
      case TANK -> Ink.GREEN;
      case VOID -> Ink.FAINT;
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
