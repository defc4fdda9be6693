package org.hogsag.loadcases.spaces;

/**
 * What lies on one side of a plate.
 *
 * @param bay 0 to 2 from aft, for a hold or tank; else -1
 * @param room the index in {@link CrossSection#rooms}, for a hold or tank; else -1
 */
public record Space(Kind kind, int bay, int room, String label) {
  public static final Space VOID = new Space(Kind.VOID, -1, -1, "a dry space");
  public static final Space SEA = new Space(Kind.SEA, -1, -1, "the shell");
  public static final Space DECK = new Space(Kind.DECK, -1, -1, "the deck");

  public enum Kind {
    VOID,
    SEA,
    DECK,
    HOLD,
    TANK
  }

  public boolean isOutside() {
    return kind == Kind.SEA || kind == Kind.DECK;
  }
}
