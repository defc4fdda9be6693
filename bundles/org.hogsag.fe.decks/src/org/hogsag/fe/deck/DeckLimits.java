package org.hogsag.fe.deck;

/** What a reader accepts: far above any ship model, and low enough to refuse a runaway file. */
public final class DeckLimits {
  public static final int NODES = 5_000_000;
  public static final int ELEMENTS = 5_000_000;
  public static final int LINES = 200_000_000;
  public static final int LINE_CHARACTERS = 1_000_000;
  public static final int CARD_FIELDS = 2_000_000;
  public static final int INCLUDE_DEPTH = 32;
  public static final int INCLUDES = 10_000;
  public static final int SET_MEMBERS = 50_000_000;

  private DeckLimits() {}
}
