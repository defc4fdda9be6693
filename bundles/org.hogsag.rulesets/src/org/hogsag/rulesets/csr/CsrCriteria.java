package org.hogsag.rulesets.csr;

import java.util.List;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.ShipCriterion;
import org.hogsag.analysis.criteria.BendingStress;
import org.hogsag.analysis.criteria.EmptyHoldSection;
import org.hogsag.analysis.criteria.MidshipSection;
import org.hogsag.analysis.criteria.MinimumSection;
import org.hogsag.analysis.criteria.NearestSectionSuffices;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.YieldRule;

/** The criteria that the Common Structural Rules share. */
public final class CsrCriteria {
  private CsrCriteria() {}

  /** Bending and shear stress, and the minimum modulus and inertia. */
  public static List<SectionCriterion> yielding(RuleSet rules) {
    YieldRule rule = rules.yieldRule();
    return List.of(
        new BendingStress(rule, rules::yieldCases),
        new TankerShear(rules),
        new MinimumSection(rule));
  }

  /** Where a bulk carrier or tanker needs sections. */
  public static List<ShipCriterion> sections(RuleSet rules, String ultimateClause) {
    return List.of(
        new MidshipSection(rules.yieldRule().bending().clause()),
        new EmptyHoldSection(ultimateClause),
        new NearestSectionSuffices());
  }
}
