package org.hogsag.analysis.members;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.Permissible;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.StillWater;

/** Lowers the permissible still-water loads to what every member allows (KC 788). */
final class SpareLoads {
  /** The search stops within this share of the load. */
  private static final double PRECISION = 2e-4;

  private final List<Members.Judged<?>> judged = new ArrayList<>();

  /** The most used come first, so that few of the others need a search. */
  SpareLoads(Members members, List<MemberResult> results) {
    results.stream()
        .sorted(Comparator.comparingDouble(result -> -buckling(result)))
        .forEach(result -> judged.addAll(members.of(result.part().member())));
  }

  void lower(SectionRun run, Tally tally) {
    tally.permissible().parallelStream()
        .flatMap(value -> lowered(run.loads(), value).stream())
        .toList()
        .forEach(tally::allow);
  }

  private Optional<Permissible> lowered(GirderLoads loads, Permissible girder) {
    double none = girder.margin() - girder.magnitude();
    double spare = girder.margin();
    Optional<Rating> limiting = Optional.empty();
    for (Members.Judged<?> member : judged) {
      // One that fails without this load is no reason to lower it.
      if (spare > none
          && failing(member, girder, spare).isPresent()
          && failing(member, girder, none).isEmpty()) {
        double low = none;
        while (spare - low > PRECISION * girder.magnitude()) {
          double middle = (low + spare) / 2;
          if (failing(member, girder, middle).isPresent()) {
            spare = middle;
          } else {
            low = middle;
          }
        }
        limiting = failing(member, girder, spare);
        spare = low;
      }
    }
    if (limiting.isEmpty()) {
      return Optional.empty();
    }
    double xM = limiting.get().xM();
    Optional<StillWater> design =
        girder.shear()
            ? loads.stillWaterShear(girder.condition(), xM, girder.sense())
            : loads.stillWaterMoment(girder.condition(), xM, girder.sense());
    double magnitude = spare + design.map(load -> load.figure().magnitude()).orElse(0.0);
    return Optional.of(
        new Permissible(
            girder.shear(),
            girder.condition(),
            girder.sense(),
            xM,
            design,
            magnitude,
            limiting.get().kind()));
  }

  private static Optional<Rating> failing(Members.Judged<?> member, Permissible load, double more) {
    Surcharge surcharge =
        new Surcharge(
            true, load.condition(), load.sense(), load.shear() ? 0 : more, load.shear() ? more : 0);
    return member.rate(surcharge).stream()
        .filter(rating -> rating.utilisation() > 1)
        .max(Comparator.comparingDouble(Rating::utilisation));
  }

  private static double buckling(MemberResult result) {
    return result.checks().stream()
        .filter(check -> check.criterion().kind() == Kind.BUCKLING)
        .mapToDouble(Check::utilisation)
        .max()
        .orElse(0);
  }
}
