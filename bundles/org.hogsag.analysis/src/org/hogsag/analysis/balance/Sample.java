package org.hogsag.analysis.balance;

import java.util.Comparator;
import java.util.List;

/** A signed load at one x. */
public record Sample(double xM, double value) {
  /** Of a curve that has samples. */
  public static Sample greatest(List<Sample> curve) {
    return curve.stream().max(Comparator.comparingDouble(Sample::value)).orElseThrow();
  }

  public static Sample least(List<Sample> curve) {
    return curve.stream().min(Comparator.comparingDouble(Sample::value)).orElseThrow();
  }

  /** The one furthest from 0. */
  public static Sample peak(List<Sample> curve) {
    return curve.stream()
        .max(Comparator.comparingDouble(sample -> Math.abs(sample.value)))
        .orElseThrow();
  }
}
