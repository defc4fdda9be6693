package org.hogsag.analysis.design;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import org.hogsag.analysis.members.Part;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.model.notation.ProfileCatalogue;
import org.hogsag.model.profile.Profile;

/** Which profiles of the catalogue a row of longitudinals may be given. */
enum ProfileChoice {
  NONE,
  /** Only one that is at least as heavy as its own, and only if its own will not do. */
  HEAVIER,
  ANY;

  private static final List<Profile> LIGHTEST_FIRST =
      ProfileCatalogue.all().stream()
          .sorted(Comparator.comparingDouble(ProfileChoice::areaMm2))
          .toList();

  /** A row's utilisation with a profile, or any value above {@code enough}. */
  @FunctionalInterface
  interface Rater {
    double utilisation(Profile profile, double enough);
  }

  static double areaMm2(Profile gross) {
    return Longitudinal.net(gross, 0, 1).areaMm2();
  }

  /**
   * The lightest of the row's own shape that is within the limit, else the lightest tee, else
   * whichever comes nearest.
   *
   * @param free whether it may be lighter than the one chosen so far
   */
  Profile choose(
      Part row, Profile chosen, boolean free, double wantedMm2, double limit, Rater rater) {
    Profile own = row.profile().orElseThrow();
    Profile kept = !free ? chosen : own;
    if (this == NONE || (!free || this == HEAVIER) && rater.utilisation(kept, limit) <= limit) {
      return kept;
    }
    double leastMm2 = Math.max(free ? 0 : areaMm2(chosen), this == HEAVIER ? areaMm2(own) : 0);
    List<Profile> allowed =
        LIGHTEST_FIRST.stream().filter(profile -> areaMm2(profile) >= leastMm2).toList();
    for (double areaMm2 : new double[] {wantedMm2, 0}) {
      for (Profile.Shape shape : new LinkedHashSet<>(List.of(own.shape(), Profile.Shape.TEE))) {
        for (Profile profile : allowed) {
          if (profile.shape() == shape
              && areaMm2(profile) >= areaMm2
              && rater.utilisation(profile, limit) <= limit) {
            return profile;
          }
        }
      }
    }
    Profile nearest = chosen;
    double least = rater.utilisation(chosen, Double.POSITIVE_INFINITY);
    for (Profile profile : allowed) {
      double utilisation =
          profile.shape() == Profile.Shape.TEE ? rater.utilisation(profile, least) : least;
      if (utilisation < least) {
        nearest = profile;
        least = utilisation;
      }
    }
    return nearest;
  }
}
