package org.hogsag.fe.collapse;

import org.hogsag.core.InputException;

/** Checks settings. It stands apart so that their constants can be made in any order. */
final class Ranges {
  private Ranges() {}

  static void require(String what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new InputException(
          "The " + what + " must be from " + least + " to " + most + ", not " + value);
    }
  }
}
