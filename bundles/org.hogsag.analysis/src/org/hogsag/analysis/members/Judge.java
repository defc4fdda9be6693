package org.hogsag.analysis.members;

import java.util.List;

/**
 * Rates one member, with any scantling in place of its own and all else as it is.
 *
 * @param <T> a thickness or a profile
 */
public interface Judge<T> {
  /** Each check in its worst load case. With a surcharge, only those that it bears on. */
  List<Rating> rate(T scantling, Surcharge surcharge);

  /** The net section modulus in cm3 that lateral pressure asks of a longitudinal; 0 if none. */
  default double requiredModulusCm3() {
    return 0;
  }

  /** The greatest utilisation, or any value above {@code limit} that is quicker to find. */
  default double utilisation(T scantling, double limit) {
    double worst = 0;
    for (Rating rating : rate(scantling, Surcharge.NONE)) {
      worst = Math.max(worst, rating.utilisation());
    }
    return worst;
  }
}
