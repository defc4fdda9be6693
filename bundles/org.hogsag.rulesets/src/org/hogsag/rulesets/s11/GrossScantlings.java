package org.hogsag.rulesets.s11;

import java.util.List;
import java.util.Set;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.corrosion.CorrosionTable;
import org.hogsag.idealisation.corrosion.Exposure;
import org.hogsag.idealisation.corrosion.Exposure.Space;

/**
 * UR S11 takes nothing off for the section's properties; its buckling check has its own deduction.
 */
final class GrossScantlings implements CorrosionTable {
  @Override
  public double platingMm(Exposure oneSide, Exposure otherSide) {
    return 0;
  }

  @Override
  public double stiffenerMm(Exposure around) {
    return 0;
  }

  @Override
  public Set<Formula> formulas(Set<Space> spaces) {
    return Set.of(S11Formula.GROSS_SCANTLINGS_S11);
  }

  @Override
  public List<Finding> findings(Set<Space> spaces) {
    return List.of(
        Finding.warning(
            "gross-scantlings",
            "UR S11 has no corrosion additions, so the section's properties and ultimate moments are those as built."));
  }
}
