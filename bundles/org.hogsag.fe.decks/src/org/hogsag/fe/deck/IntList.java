package org.hogsag.fe.deck;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;

/** A growing array of ints. */
public final class IntList {
  private int[] values = new int[4];
  private int size;

  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size);
    }
    values[size++] = value;
  }

  public int get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  public int size() {
    return size;
  }

  /** The values held now; later additions are not seen. */
  public IntStream stream() {
    return Arrays.stream(values, 0, size);
  }
}
