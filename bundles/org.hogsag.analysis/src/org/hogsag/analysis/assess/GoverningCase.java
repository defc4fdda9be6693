package org.hogsag.analysis.assess;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hogsag.fe.members.Member;

/**
 * One of the few cases that stand for the whole matrix.
 *
 * @param members the names of those that it was chosen for
 */
public record GoverningCase(String id, List<String> members) {
  /** A case stands for a member's worst if it reaches this share of it. */
  public static final double NEAR = 0.98;

  /** A utilisation below this needs no second look. */
  public static final double NOTABLE = 0.8;

  private record Need(Member member, Measure measure, double utilisation) {
    boolean isMetBy(AssessedCase one) {
      return one.members().stream()
          .anyMatch(
              result ->
                  result.member().equals(member)
                      && result.utilisation(measure) >= NEAR * utilisation);
    }
  }

  /** First the worst case of all, and then each time the one that stands for most that is left. */
  static List<GoverningCase> of(List<AssessedCase> cases, List<MemberResult> members) {
    List<MemberResult> judged =
        members.stream().filter(result -> !result.member().indicative()).toList();
    if (judged.isEmpty()) {
      return List.of();
    }
    MemberResult worst = judged.get(0);
    List<Need> open = new ArrayList<>();
    for (MemberResult result : judged) {
      for (Measure measure : List.of(Measure.YIELD, Measure.BUCKLING)) {
        if (result.utilisation(measure) >= Math.min(NOTABLE, worst.utilisation())) {
          open.add(new Need(result.member(), measure, result.utilisation(measure)));
        }
      }
    }
    String first = worst.worst(worst.governing()).orElseThrow().caseId();
    List<GoverningCase> chosen = new ArrayList<>();
    while (!open.isEmpty()) {
      AssessedCase best =
          cases.stream()
              .filter(one -> !chosen.isEmpty() || one.id().equals(first))
              .max(
                  Comparator.comparingLong(
                      one -> open.stream().filter(need -> need.isMetBy(one)).count()))
              .orElseThrow();
      List<Need> met = open.stream().filter(need -> need.isMetBy(best)).toList();
      chosen.add(
          new GoverningCase(
              best.id(), met.stream().map(need -> need.member().name()).distinct().toList()));
      open.removeAll(met);
    }
    return chosen;
  }
}
