package org.hogsag.analysis.members;

import org.hogsag.rules.Condition;
import org.hogsag.rules.Sense;

/**
 * More still-water load than the design value, in one condition, to find how much a member allows.
 *
 * @param sense of the moment; a shear force grows in both senses at once
 */
public record Surcharge(
    boolean any, Condition condition, Sense sense, double momentKNm, double shearKN) {
  public static final Surcharge NONE =
      new Surcharge(false, Condition.SEAGOING, Sense.HOGGING, 0, 0);

  boolean bearsOn(Condition loaded, Sense still) {
    return !any || condition == loaded && (momentKNm == 0 || sense == still);
  }
}
