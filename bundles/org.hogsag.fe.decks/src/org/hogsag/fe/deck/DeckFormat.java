package org.hogsag.fe.deck;

import java.util.Locale;

/** The formats that are both read and written. */
public enum DeckFormat {
  NASTRAN("Nastran", "$"),
  ABAQUS("Abaqus", "**"),
  CALCULIX("CalculiX", "**");

  private final String label;
  private final String comment;

  DeckFormat(String label, String comment) {
    this.label = label;
    this.comment = comment;
  }

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** What a comment line starts with. */
  public String comment() {
    return comment;
  }
}
