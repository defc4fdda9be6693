package org.hogsag.analysis.design;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.members.Members;
import org.hogsag.analysis.members.Part;
import org.hogsag.model.ship.Member;

/**
 * A design's checks as a list of allowed over actual utilisation, less 1, that keeps its order as
 * scantlings change. A member that a search cannot cure may stay as bad as it is, but no worse.
 */
final class Margins {
  /** Stands for the margin of a check without demand. */
  private static final double AMPLE = 10;

  private final Trials trials;
  private final double[] allowed;

  /**
   * @param cures whether a strake's or a row's member checks must be met even if it fails them now
   */
  Margins(Trials trials, Predicate<Part> cures) {
    this.trials = trials;
    Trials.Trial now = trials.of(trials.asItIs());
    Optional<Members> members = now.members();
    DoubleStream.Builder limits = DoubleStream.builder();
    covered(now).forEach(any -> limits.add(1));
    // Where the section is only tried, it must go on sufficing. If it does not, another is needed.
    boolean suffices = beyond(now).allMatch(utilisation -> utilisation <= 1);
    beyond(now).forEach(any -> limits.add(suffices ? 1 : Double.POSITIVE_INFINITY));
    members.ifPresent(
        judged ->
            parts()
                .forEach(
                    part -> {
                      boolean cured = cures.test(part);
                      byKind(judged, now.member(part))
                          .forEach(utilisation -> limits.add(cured ? 1 : Math.max(1, utilisation)));
                    }));
    allowed = limits.build().toArray();
  }

  double[] of(Scantlings design) {
    Trials.Trial trial = trials.of(design);
    DoubleStream members =
        trial.members().stream()
            .flatMapToDouble(
                judged -> parts().flatMapToDouble(part -> byKind(judged, trial.member(part))));
    double[] margins =
        DoubleStream.concat(DoubleStream.concat(covered(trial), beyond(trial)), members).toArray();
    Arrays.setAll(margins, at -> margin(allowed[at], margins[at]));
    return margins;
  }

  static double margin(double allowed, double utilisation) {
    return Math.min(AMPLE, allowed / utilisation - 1);
  }

  private Stream<Part> parts() {
    return Stream.concat(trials.strakes.stream(), trials.rows.stream());
  }

  private static DoubleStream covered(Trials.Trial trial) {
    return DoubleStream.concat(Arrays.stream(trial.girder(true)), Arrays.stream(trial.shear(true)));
  }

  private static DoubleStream beyond(Trials.Trial trial) {
    return DoubleStream.concat(
        Arrays.stream(trial.girder(false)), Arrays.stream(trial.shear(false)));
  }

  private static DoubleStream byKind(Members judged, Member member) {
    Map<Kind, Double> found = judged.utilisations(member);
    return Stream.of(Kind.values())
        .filter(kind -> kind.subject() == Kind.Subject.MEMBER)
        .mapToDouble(kind -> found.getOrDefault(kind, 0.0));
  }
}
