package org.hogsag.analysis.members;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.idealisation.panels.Framing;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.rules.Figure;

/** Every strake and longitudinal, by a rule set's member checks, where the section stands. */
public record MemberStrength(MemberRules rules) implements SectionCriterion {
  @Override
  public void check(SectionRun run, Tally tally) {
    Topology topology = run.idealisation().topology();
    Framing framing = Framing.of(topology);
    List<Part> parts = Part.all(run.section(), topology);
    List<PlanStation> covered = run.stations().stream().filter(PlanStation::covered).toList();
    Members members = new Members(rules.load(run, covered, framing, tally), topology);
    List<MemberResult> results =
        parts.parallelStream()
            .map(
                part -> new MemberResult(part, checks(run, members, part), required(members, part)))
            .filter(result -> !result.checks().isEmpty())
            .toList();
    for (MemberResult result : results) {
      result.checks().forEach(check -> tally.add(true, check));
      tally.keep(result);
    }
    run.progress().checkCancelled();
    new SpareLoads(members, results).lower(run, tally);
    if (run.ship().getHolds().isEmpty()) {
      // No hold tells where else the ship needs sections, so this one is tried wherever it is
      // nearest.
      Members beyond = new Members(rules.load(run, stations(run), framing, new Tally()), topology);
      parts.forEach(
          part ->
              checks(run, beyond, part).stream()
                  .filter(check -> !run.plan().covers(check.xM()))
                  .forEach(check -> tally.add(false, check)));
    }
  }

  /** Where the members must do for the ship to pass. */
  public static List<PlanStation> stations(SectionRun run) {
    return run.stations().stream()
        .filter(at -> at.covered() || run.ship().getHolds().isEmpty())
        .toList();
  }

  private static List<Check> checks(SectionRun run, Members members, Part part) {
    List<Check> checks = new ArrayList<>();
    for (Members.Placed placed : members.worstOfEachKind(part.member())) {
      Rating rating = placed.rating();
      Rating.Working working = rating.working().get();
      checks.add(
          new Check(
              run.criterion(rating.kind(), working.loadCase(), part.name(), working.clause()),
              rating.xM(),
              Check.place(placed.member().name(), placed.member().at()),
              working.inputs(),
              working.demand(),
              working.capacity(),
              false));
    }
    return checks;
  }

  private static Optional<Figure> required(Members members, Part part) {
    if (part.isStrake()) {
      return members.leastThicknessMm(part.member(), 1).stream()
          .mapToObj(
              mm ->
                  Figure.of(
                      "t_req", mm, "mm", "the least gross thickness under the present stresses"))
          .findAny();
    }
    double cm3 = members.requiredModulusCm3(part.member());
    return cm3 > 0
        ? Optional.of(
            Figure.of("Z_req", cm3, "cm3", "the net modulus that lateral pressure asks for"))
        : Optional.empty();
  }
}
