package org.hogsag.rulesets.csr;

import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;

/** The still-water moment of one case along the ship. Hogging is positive. */
@FunctionalInterface
public interface StillWaterMoment {
  Figure at(double xM);

  static StillWaterMoment constant(double momentKNm) {
    return xM -> StillWaterTargets.given(momentKNm);
  }

  /** "hog", "sag" or "zero", for an id. */
  default String shortName(double xM) {
    double momentKNm = at(xM).value();
    return momentKNm == 0 ? "zero" : momentKNm > 0 ? "hog" : "sag";
  }

  default String inWords(double xM) {
    double momentKNm = at(xM).value();
    return momentKNm == 0 ? "no still-water moment" : Sense.of(momentKNm).ofMoment();
  }
}
