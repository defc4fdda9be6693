package org.hogsag.rulesets.csrbc;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.analysis.check.CheckRules;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.ShipCriterion;
import org.hogsag.analysis.check.SimplifiedRoute;
import org.hogsag.analysis.criteria.Criteria;
import org.hogsag.analysis.criteria.HoldMassLimits;
import org.hogsag.analysis.criteria.LoadingMoments;
import org.hogsag.analysis.criteria.LoadingShears;
import org.hogsag.analysis.criteria.ResidualStrength;
import org.hogsag.analysis.criteria.UltimateStrength;
import org.hogsag.analysis.members.MemberRules;
import org.hogsag.model.ship.Ship;
import org.hogsag.rulesets.csr.CsrCriteria;
import org.hogsag.rulesets.csrh.members.HarmonisedMembers;

/** What CSR-BC requires of a ship. */
record CsrBcCriteria(CsrBc rules) implements CheckRules {
  @Override
  public List<SectionCriterion> sectionCriteria(Ship ship) {
    List<SectionCriterion> all = new ArrayList<>();
    all.add(new UltimateStrength(rules::ultimateCases));
    all.add(new ResidualStrength());
    all.addAll(CsrCriteria.yielding(rules));
    all.add((run, tally) -> tally.used(Set.of(CsrBcFormula.PERMISSIBLE_SHEAR_BC)));
    all.add(SimplifiedRoute::keep);
    all.add(new ForeBodyPressures());
    all.add(new LoadingMoments("CSR-BC Ch 4 Sec 3 [2.2]"));
    all.add(new LoadingShears("CSR-BC Ch 5 Sec 1 [5.1]"));
    all.add(new HoldMassLimits("CSR-BC Ch 4 App 1"));
    return Criteria.ofSoundInput(all);
  }

  @Override
  public Optional<MemberRules> memberRules(Ship ship) {
    return Optional.of(new HarmonisedMembers());
  }

  @Override
  public List<ShipCriterion> shipCriteria(Ship ship) {
    return CsrCriteria.sections(rules, CsrBcFormula.ULTIMATE_BC.clause());
  }
}
