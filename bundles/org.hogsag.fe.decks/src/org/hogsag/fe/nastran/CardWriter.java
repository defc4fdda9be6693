package org.hogsag.fe.nastran;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckText;

/** Writes one card in fixed fields, and starts continuation lines as they are needed. */
final class CardWriter {
  private static final int SMALL = 8;
  private static final int DATA_COLUMNS = 64;

  private final DeckText out;
  private final int width;
  private int columns;

  private CardWriter(DeckText out, String name, int width) {
    this.out = out.field(name, SMALL);
    this.width = width;
  }

  static CardWriter small(DeckText out, String name) {
    return new CardWriter(out, name, SMALL);
  }

  static CardWriter large(DeckText out, String name) {
    return new CardWriter(out, name + "*", 2 * SMALL);
  }

  CardWriter add(int value) {
    next().field(value, width);
    return this;
  }

  CardWriter add(double value) {
    next().field(value, width);
    return this;
  }

  CardWriter add(String word) {
    next().field(word, width);
    return this;
  }

  CardWriter add(Vector3D vector) {
    return add(vector.getX()).add(vector.getY()).add(vector.getZ());
  }

  CardWriter blank(int count) {
    for (int i = 0; i < count; i++) {
      add("");
    }
    return this;
  }

  void end() {
    out.end();
  }

  private DeckText next() {
    if (columns == DATA_COLUMNS) {
      out.end().field(width == SMALL ? "+" : "*", SMALL);
      columns = 0;
    }
    columns += width;
    return out;
  }
}
