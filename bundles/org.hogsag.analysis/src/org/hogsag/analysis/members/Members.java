package org.hogsag.analysis.members;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import org.hogsag.analysis.check.Kind;
import org.hogsag.idealisation.panels.Framing;
import org.hogsag.idealisation.panels.Patch;
import org.hogsag.idealisation.panels.Stiffening;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Member;

/** The members of one section with their judges, gathered by strake and by row. */
public final class Members {
  /** Plate is ordered in such steps. */
  private static final double STEP_MM = 0.5;

  private static final double THICKEST_MM = 150;

  private final Map<Member, List<Judged<Double>>> strakes = new IdentityHashMap<>();
  private final Map<Member, List<Judged<Profile>>> rows = new IdentityHashMap<>();

  /** A patch or a longitudinal, with the scantling that it has. */
  record Judged<T>(Judge<T> judge, T scantling, String name, Point at) {
    List<Rating> rate(Surcharge surcharge) {
      return judge.rate(scantling, surcharge);
    }
  }

  /** A rating, and the panel or longitudinal that it is of. */
  record Placed(Rating rating, Judged<?> member) {}

  public Members(MemberRules.Loaded loaded, Topology topology) {
    Framing framing = Framing.of(topology);
    MemberRules.Judges judges = loaded.judges(framing, new GirderStress(topology));
    for (Patch patch : framing.patches()) {
      Segment segment = patch.segment();
      strakes
          .computeIfAbsent(segment.strake(), key -> new ArrayList<>())
          .add(
              new Judged<>(
                  judges.plating().get(patch.id()),
                  segment.grossThicknessMm(),
                  segment.name(),
                  patch.middle()));
    }
    for (Stiffening each : framing.stiffenings()) {
      Longitudinal one = each.longitudinal();
      rows.computeIfAbsent(one.row(), key -> new ArrayList<>())
          .add(
              new Judged<>(
                  judges.longitudinals().get(each.id()), one.profile(), one.name(), one.point()));
    }
  }

  /** The greatest utilisation of a strake or row as it is, in each kind of check that it has. */
  public Map<Kind, Double> utilisations(Member member) {
    Map<Kind, Double> found = new EnumMap<>(Kind.class);
    worstOfEachKind(member)
        .forEach(each -> found.put(each.rating.kind(), each.rating.utilisation()));
    return found;
  }

  /**
   * The least gross thickness, in steps of 0.5 mm, at which a strake's utilisation is within the
   * limit; empty if none would do.
   */
  public OptionalDouble leastThicknessMm(Member strake, double limit) {
    int steps = 1;
    for (Judged<Double> patch : strakes.getOrDefault(strake, List.of())) {
      IntPredicate enough = count -> patch.judge.utilisation(count * STEP_MM, limit) <= limit;
      if (!enough.test(steps)) {
        int high = (int) (THICKEST_MM / STEP_MM);
        if (!enough.test(high)) {
          return OptionalDouble.empty();
        }
        for (int low = steps; high - low > 1; ) {
          int middle = Math.min((low + high) / 2, low + 32);
          if (enough.test(middle)) {
            high = middle;
          } else {
            low = middle;
          }
        }
        steps = high;
      }
    }
    return OptionalDouble.of(steps * STEP_MM);
  }

  /** The greatest utilisation of a row with another profile, or any value above {@code limit}. */
  public double utilisation(Member row, Profile profile, double limit) {
    List<Judged<Profile>> all = rows.getOrDefault(row, List.of());
    double worst = 0;
    for (int at = 0; at < all.size() && worst <= limit; at++) {
      // The ends of a row are the likeliest to fail, so they are tried first.
      int index = at % 2 == 0 ? at / 2 : all.size() - 1 - at / 2;
      worst = Math.max(worst, all.get(index).judge.utilisation(profile, limit));
    }
    return worst;
  }

  double requiredModulusCm3(Member row) {
    return of(row).stream().mapToDouble(each -> each.judge.requiredModulusCm3()).max().orElse(0);
  }

  List<Placed> worstOfEachKind(Member member) {
    Map<Kind, Placed> worst = new EnumMap<>(Kind.class);
    for (Judged<?> each : of(member)) {
      for (Rating rating : each.rate(Surcharge.NONE)) {
        worst.merge(
            rating.kind(),
            new Placed(rating, each),
            (a, b) -> a.rating.utilisation() >= b.rating.utilisation() ? a : b);
      }
    }
    return List.copyOf(worst.values());
  }

  List<Judged<?>> of(Member member) {
    List<Judged<?>> all = new ArrayList<>(strakes.getOrDefault(member, List.of()));
    all.addAll(rows.getOrDefault(member, List.of()));
    return all;
  }
}
