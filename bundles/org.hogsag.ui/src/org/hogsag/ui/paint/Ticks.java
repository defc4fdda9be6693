package org.hogsag.ui.paint;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Round numbers along an axis. */
public final class Ticks {
  private Ticks() {}

  /** The least of 1, 2 or 5 times a power of ten that is no less than the given size. */
  public static double step(double atLeast) {
    double power = Math.pow(10, Math.floor(Math.log10(atLeast)));
    return DoubleStream.of(1, 2, 5)
        .map(n -> n * power)
        .filter(s -> s >= atLeast)
        .findFirst()
        .orElse(10 * power);
  }

  public static double[] between(double min, double max, double step) {
    return IntStream.rangeClosed((int) Math.ceil(min / step), (int) Math.floor(max / step))
        .mapToDouble(i -> i * step)
        .toArray();
  }
}
