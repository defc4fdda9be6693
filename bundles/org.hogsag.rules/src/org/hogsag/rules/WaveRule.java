package org.hogsag.rules;

import java.util.List;
import java.util.Optional;
import org.hogsag.core.formula.Formula;

/** A rule set's wave loads at the probability level of 1e-8 (f_p = 1), with their signs. */
public interface WaveRule {
  Figure moment(MainDimensions ship, double xM, Sense sense);

  Figure shear(MainDimensions ship, double xM, Sense sense);

  /** A magnitude; empty where the rule set's formula is not known. */
  Optional<Figure> horizontalMoment(MainDimensions ship, double xM, double draughtM);

  /** Whether the loads take the block coefficient as at least 0.6. */
  default boolean floorsBlockCoefficient() {
    return true;
  }

  /** What the factor f_p on the wave moment rests on, in harbour or flooded. */
  List<Formula> momentShareFormulas(Condition condition);

  /** What the factor f_p on the wave shear force rests on, in harbour or flooded. */
  List<Formula> shearShareFormulas(Condition condition);
}
