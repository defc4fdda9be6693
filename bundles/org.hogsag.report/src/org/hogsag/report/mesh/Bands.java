package org.hogsag.report.mesh;

import java.util.List;
import java.util.stream.IntStream;
import org.hogsag.pictures.Ink;
import org.hogsag.pictures.Scale;

/** Ten colours for a range of numbers. Anything above it is vermilion, and NaN is grey. */
public record Bands(double least, double greatest, List<Ink> inks) {
  private static final int COUNT = 10;

  public static Bands of(Scale scale) {
    return new Bands(
        scale.min(),
        scale.max(),
        IntStream.range(0, COUNT).mapToObj(i -> scale.inkAt(i / (COUNT - 1.0))).toList());
  }

  public Ink ink(double value) {
    if (Double.isNaN(value)) {
      return Ink.FAINT;
    }
    int band = (int) (COUNT * (value - least) / (greatest - least));
    return value > greatest ? Ink.VERMILION : inks.get(Math.max(0, Math.min(COUNT - 1, band)));
  }
}
