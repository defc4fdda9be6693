package org.hogsag.pictures;

import java.util.stream.IntStream;

/** Round numbers along an axis. */
public final class Ticks {
  private Ticks() {}

  public static double[] between(double min, double max, double step) {
    return IntStream.rangeClosed((int) Math.ceil(min / step), (int) Math.floor(max / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }
}
