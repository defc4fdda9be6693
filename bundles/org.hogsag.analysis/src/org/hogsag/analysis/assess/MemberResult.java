package org.hogsag.analysis.assess;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.fe.members.Member;

/** Where a member is worst off, in one case or over all of them. */
public record MemberResult(Member member, Optional<Reading> yielding, Optional<Reading> buckling) {
  static final Comparator<MemberResult> WORST_FIRST =
      Comparator.<MemberResult>comparingDouble(result -> -result.utilisation())
          .thenComparing(result -> result.member().name());

  /** Among those that can fail the ship. */
  static Optional<MemberResult> worst(List<MemberResult> members, Measure measure) {
    return members.stream()
        .filter(result -> !result.member().indicative() && result.worst(measure).isPresent())
        .max(Comparator.comparingDouble(result -> result.utilisation(measure)));
  }

  public Optional<Reading> worst(Measure measure) {
    return measure == Measure.BUCKLING ? buckling : yielding;
  }

  /** 0 if it was not judged. */
  public double utilisation(Measure measure) {
    return worst(measure).map(measure::of).orElse(0.0);
  }

  /** The greater of yield and buckling. */
  public Measure governing() {
    return utilisation(Measure.BUCKLING) > utilisation(Measure.YIELD)
        ? Measure.BUCKLING
        : Measure.YIELD;
  }

  public double utilisation() {
    return utilisation(governing());
  }

  public boolean fails() {
    return !member.indicative() && utilisation() > 1;
  }

  MemberResult worse(MemberResult other) {
    return new MemberResult(member, worse(other, Measure.YIELD), worse(other, Measure.BUCKLING));
  }

  private Optional<Reading> worse(MemberResult other, Measure measure) {
    return (worst(measure).isEmpty() || other.utilisation(measure) > utilisation(measure)
            ? other
            : this)
        .worst(measure);
  }
}
