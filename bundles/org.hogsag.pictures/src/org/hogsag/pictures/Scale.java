package org.hogsag.pictures;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Colours for a range of numbers. Both ramps keep their order without colour vision. */
public record Scale(double min, double max, List<Ink> ramp) {
  private static final List<Ink> RISING =
      List.of(
          new Ink(0xd9b800, 0x6f62c9),
          new Ink(0x4ab567, 0x3b8fc4),
          new Ink(0x21918c, 0x26b5a3),
          new Ink(0x3b528b, 0x7ad151),
          new Ink(0x440154, 0xfde725));
  private static final List<Ink> SIGNED =
      List.of(
          new Ink(0x0b4a8f, 0x7cc4ff),
          new Ink(0x5aa5d8, 0x3f84bd),
          new Ink(0xc9ccd1, 0x596069),
          new Ink(0xf0a04b, 0xc27a2c),
          new Ink(0xb33c00, 0xffb454));

  /** The greatest value stands out most. */
  public static Scale rising(double min, double max) {
    return new Scale(min, max, RISING);
  }

  /** The least value stands out most. */
  public static Scale falling(double min, double max) {
    List<Ink> ramp = new ArrayList<>(RISING);
    Collections.reverse(ramp);
    return new Scale(min, max, ramp);
  }

  /** Blue below zero and orange above. */
  public static Scale signed(double limit) {
    return new Scale(-limit, limit, SIGNED);
  }

  /** Grey for a value that does not exist. */
  public Ink ink(double value) {
    return Double.isNaN(value) ? Ink.FAINT : inkAt(max > min ? (value - min) / (max - min) : 0.5);
  }

  public Ink inkAt(double share) {
    double at = Math.max(0, Math.min(1, share)) * (ramp.size() - 1);
    int below = Math.min((int) at, ramp.size() - 2);
    return ramp.get(below).blend(ramp.get(below + 1), at - below);
  }
}
