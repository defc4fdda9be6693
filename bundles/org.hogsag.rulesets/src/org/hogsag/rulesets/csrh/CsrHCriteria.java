package org.hogsag.rulesets.csrh;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.CheckRules;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.ShipCriterion;
import org.hogsag.analysis.criteria.BulkNotationGiven;
import org.hogsag.analysis.criteria.Criteria;
import org.hogsag.analysis.criteria.HoldMassLimits;
import org.hogsag.analysis.criteria.LoadingMoments;
import org.hogsag.analysis.criteria.LoadingShears;
import org.hogsag.analysis.criteria.ResidualStrength;
import org.hogsag.analysis.criteria.UltimateStrength;
import org.hogsag.analysis.members.MemberRules;
import org.hogsag.model.ship.Ship;
import org.hogsag.rulesets.csr.CsrCriteria;
import org.hogsag.rulesets.csrbc.ForeBodyPressures;
import org.hogsag.rulesets.csrh.members.HarmonisedMembers;

/** What CSR-H requires of a ship. */
record CsrHCriteria(CsrH rules) implements CheckRules {
  @Override
  public List<SectionCriterion> sectionCriteria(Ship ship) {
    List<SectionCriterion> all = new ArrayList<>();
    all.add(new UltimateStrength(rules::ultimateCases));
    all.add(new BulkNotationGiven());
    all.add(new ResidualStrength());
    all.addAll(CsrCriteria.yielding(rules));

    all.add(new ForeBodyPressures());
    all.add(new LoadingMoments("CSR-H Ch 4 Sec 4"));
    all.add(new LoadingShears(CsrHFormula.SHEAR_STRESS_H.clause()));
    all.add(new HoldMassLimits("CSR-BC Ch 4 App 1"));
    return Criteria.ofSoundInput(all);
  }

  @Override
  public Optional<MemberRules> memberRules(Ship ship) {
    return Optional.of(new HarmonisedMembers());
  }

  @Override
  public List<ShipCriterion> shipCriteria(Ship ship) {
    return CsrCriteria.sections(rules, CsrHFormula.ULTIMATE_H.clause());
  }
}
