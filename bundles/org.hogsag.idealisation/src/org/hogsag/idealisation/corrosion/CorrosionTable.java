package org.hogsag.idealisation.corrosion;

import java.util.List;
import java.util.Set;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;

/** A rule set's total corrosion additions t_c. */
public interface CorrosionTable {
  /** No rule gives plating less. */
  double LEAST_PLATING_MM = 2;

  double platingMm(Exposure oneSide, Exposure otherSide);

  /** For the web and flange of a longitudinal, which have both sides in one space. */
  double stiffenerMm(Exposure around);

  /** The formulas that a result must name once it has used the table for these spaces. */
  Set<Formula> formulas(Set<Exposure.Space> spaces);

  /** What a user should know once the table has been used. */
  default List<Finding> findings(Set<Exposure.Space> spaces) {
    return List.of();
  }
}
