package org.hogsag.analysis.criteria;

import static org.hogsag.core.units.Numbers.number;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.corrosion.CorrosionAdditions;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.RuleSets;

/** A typed corrosion addition may not be below the rule's for the spaces on either side. */
public final class RuleCorrosion implements SectionCriterion {
  private static final int NAMED = 6;
  private static final double SAME_MM = 1e-6;

  private record Shortfall(String name, double typedMm, double ruleMm) {
    double missingMm() {
      return ruleMm - typedMm;
    }

    String words() {
      return Labels.quoted(name) + " (" + number(typedMm) + " mm for " + number(ruleMm) + ")";
    }
  }

  @Override
  public InSearch inSearch() {
    return InSearch.NEVER;
  }

  @Override
  public void check(SectionRun run, Tally tally) {
    find(run.ship(), run.idealisation().topology(), run.measured(), tally::used)
        .ifPresent(tally::report);
  }

  /**
   * @param measured members at their gauged thickness, which need no addition
   * @param used gets the formulas behind a finding
   */
  public static Optional<Finding> find(
      Ship ship, Topology topology, Set<Member> measured, Consumer<Set<Formula>> used) {
    CorrosionAdditions rule =
        CorrosionAdditions.byRule(
            topology.layout(), topology.cells(), RuleSets.idealisation(ship).corrosion());
    Map<Member, Shortfall> members = new LinkedHashMap<>();
    BinaryOperator<Shortfall> worse =
        BinaryOperator.maxBy(Comparator.comparingDouble(Shortfall::missingMm));
    for (Segment segment : topology.segments()) {
      members.merge(
          segment.strake(),
          new Shortfall(
              segment.name(),
              segment.corrosion().additionMm(),
              rule.of(segment.strake()).additionMm()),
          worse);
    }
    for (Longitudinal one : topology.longitudinals()) {
      members.merge(
          one.row(),
          new Shortfall(
              one.name(), one.corrosion().additionMm(), rule.ofRoot(one.id()).additionMm()),
          worse);
    }
    members.keySet().removeAll(measured);
    List<Shortfall> below =
        members.values().stream()
            .filter(each -> each.missingMm() > SAME_MM)
            .sorted(Comparator.comparingDouble(Shortfall::missingMm).reversed())
            .toList();
    if (below.isEmpty()) {
      return Optional.empty();
    }
    used.accept(rule.formulas());
    return Optional.of(
        Finding.unsafe(
                "corrosion-below-rule",
                "The corrosion addition typed is below the rule's, so the net scantlings are too thick: "
                    + below.stream()
                        .limit(NAMED)
                        .map(Shortfall::words)
                        .collect(Collectors.joining(", "))
                    + (below.size() > NAMED ? " and " + (below.size() - NAMED) + " more." : "."))
            .withRemedy(
                "Remove it to get the rule's. A section table without tc has a typed 0, and a cell without a compartment counts as ballast."));
  }
}
