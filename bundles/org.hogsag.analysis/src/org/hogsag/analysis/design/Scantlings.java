package org.hogsag.analysis.design;

import java.util.Arrays;
import java.util.List;
import org.hogsag.model.profile.Profile;

/**
 * One design of a section.
 *
 * @param steps for each strake, the steps of thickness above what it has
 * @param profiles for each row of longitudinals
 */
record Scantlings(int[] steps, List<Profile> profiles) {
  Scantlings with(int[] otherSteps) {
    return new Scantlings(otherSteps, profiles);
  }

  boolean sameAs(Scantlings other) {
    return Arrays.equals(steps, other.steps) && profiles.equals(other.profiles);
  }
}
