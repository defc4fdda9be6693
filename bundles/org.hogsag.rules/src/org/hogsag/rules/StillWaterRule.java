package org.hogsag.rules;

import java.util.Optional;

/** The still-water moments that a rule set offers where the designer gives none. */
public interface StillWaterRule {
  /** Signed. */
  Figure seagoing(MainDimensions ship, double xM, Sense sense);

  /** Signed; {@code seagoing} is the value that the design uses at sea. */
  Figure harbour(MainDimensions ship, double xM, Sense sense, Figure seagoing);

  /** The harbour shear limit that follows from the seagoing one, if the rule derives it. */
  Optional<Figure> harbourShear(MainDimensions ship, double xM, Sense sense, Figure seagoing);

  /** Whether the designer's limits may not fall below these values. */
  boolean minimum();
}
