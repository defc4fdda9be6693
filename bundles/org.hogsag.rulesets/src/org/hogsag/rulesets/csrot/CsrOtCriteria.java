package org.hogsag.rulesets.csrot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.CheckRules;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.ShipCriterion;
import org.hogsag.analysis.check.SingleStep;
import org.hogsag.analysis.criteria.Criteria;
import org.hogsag.analysis.criteria.LoadingMoments;
import org.hogsag.analysis.criteria.LoadingShears;
import org.hogsag.analysis.criteria.ResidualStrength;
import org.hogsag.analysis.criteria.UltimateStrength;
import org.hogsag.analysis.members.MemberRules;
import org.hogsag.model.ship.Ship;
import org.hogsag.rulesets.csr.CsrCriteria;
import org.hogsag.rulesets.csrbc.ForeBodyPressures;
import org.hogsag.rulesets.csrh.members.HarmonisedMembers;

/** What CSR-OT requires of a ship. */
record CsrOtCriteria(CsrOt rules) implements CheckRules {
  @Override
  public List<SectionCriterion> sectionCriteria(Ship ship) {
    List<SectionCriterion> all = new ArrayList<>();
    all.add(new UltimateStrength(rules::ultimateCases));
    all.add(SingleStep::keep);
    all.add(new ResidualStrength());
    all.addAll(CsrCriteria.yielding(rules));

    all.add(new ForeBodyPressures());
    all.add(new LoadingMoments(CsrOtFormula.BENDING_STRESS_OT.clause()));
    all.add(new LoadingShears(CsrOtFormula.SHEAR_STRESS_OT.clause()));
    return Criteria.ofSoundInput(all);
  }

  @Override
  public Optional<MemberRules> memberRules(Ship ship) {
    return Optional.of(new HarmonisedMembers());
  }

  @Override
  public List<ShipCriterion> shipCriteria(Ship ship) {
    return CsrCriteria.sections(rules, CsrOtFormula.ULTIMATE_OT.clause());
  }
}
