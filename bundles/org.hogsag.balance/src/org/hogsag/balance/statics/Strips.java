package org.hogsag.balance.statics;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hogsag.balance.hull.Hull;

/**
 * The length in strips, in none of which a load jumps. A load is sampled at each strip's two Gauss
 * points and is the straight line through them. Equilibrium and the curves use the same samples, so
 * the curves close without a correction.
 */
final class Strips {
  private static final int DIVISIONS = 100;
  private static final double SAME_M = 1e-9;
  private static final double GAUSS = (1 - 1 / Math.sqrt(3)) / 2;

  private final double[] edgesXM;

  Strips(Hull hull, List<Block> blocks, Flood flood) {
    double lengthM = hull.foreXM() - hull.aftXM();
    DoubleStream.Builder all = DoubleStream.builder();
    IntStream.rangeClosed(0, DIVISIONS)
        .forEach(i -> all.add(hull.aftXM() + lengthM * i / DIVISIONS));
    hull.cornersXM().forEach(all::add);
    blocks.forEach(block -> all.add(block.startXM()).add(block.endXM()));
    if (flood.foreXM() > flood.aftXM()) {
      all.add(flood.aftXM()).add(flood.foreXM());
    }
    double[] sorted = all.build().sorted().toArray();
    edgesXM =
        IntStream.range(0, sorted.length)
            .filter(i -> i == 0 || sorted[i] - sorted[i - 1] > SAME_M)
            .mapToDouble(i -> sorted[i])
            .toArray();
  }

  int count() {
    return edgesXM.length - 1;
  }

  double edgeXM(int index) {
    return edgesXM[index];
  }

  double widthM(int strip) {
    return edgesXM[strip + 1] - edgesXM[strip];
  }

  /** On an edge, the strip forward of it; beyond an end, the strip at that end. */
  int at(double xM) {
    int found = Arrays.binarySearch(edgesXM, xM);
    return Math.max(0, Math.min(count() - 1, found < 0 ? -found - 2 : found));
  }

  /** Strip i has the samples 2 i and 2 i + 1. */
  double sampleXM(int sample) {
    return edgesXM[sample / 2] + widthM(sample / 2) * (sample % 2 == 0 ? GAUSS : 1 - GAUSS);
  }

  double[] sample(DoubleUnaryOperator load) {
    double[] samples = new double[2 * count()];
    Arrays.setAll(samples, i -> load.applyAsDouble(sampleXM(i)));
    return samples;
  }

  double[] sample(List<Block> blocks) {
    double[] samples = new double[2 * count()];
    for (Block block : blocks) {
      for (int i = 2 * at(block.startXM()), end = 2 * at(block.endXM()) + 2; i < end; i++) {
        samples[i] += block.tonnesPerM(sampleXM(i));
      }
    }
    return samples;
  }

  double sum(double[] samples) {
    double sum = 0;
    for (int i = 0; i < samples.length; i++) {
      sum += samples[i] * widthM(i / 2) / 2;
    }
    return sum;
  }

  double slope(double[] samples, int strip) {
    return (samples[2 * strip + 1] - samples[2 * strip]) / (widthM(strip) * (1 - 2 * GAUSS));
  }

  double value(double[] samples, int strip, double xM) {
    return samples[2 * strip] + slope(samples, strip) * (xM - sampleXM(2 * strip));
  }
}
