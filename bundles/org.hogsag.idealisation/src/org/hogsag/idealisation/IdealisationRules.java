package org.hogsag.idealisation;

import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.corrosion.CorrosionTable;
import org.hogsag.idealisation.elements.ThicknessBasis;
import org.hogsag.smith.SmithSettings;

/**
 * What a rule set decides about the idealisation and Smith's method.
 *
 * @param smith the stepping and the torsional form; a section chooses the mixed steel method itself
 * @param formulas those that results by this rule set rest on; the one on openings counts only for
 *     a section that has some
 * @param restated the general formulas that this rule set's own text has, so that {@code formulas}
 *     stand for them
 */
public record IdealisationRules(
    SmithSettings smith,
    ThicknessBasis hardCorner,
    CorrosionTable corrosion,
    Set<Formula> formulas,
    Set<Formula> restated) {
  public IdealisationRules {
    formulas = Set.copyOf(formulas);
    restated = Set.copyOf(restated);
  }

  public IdealisationRules(
      SmithSettings smith,
      ThicknessBasis hardCorner,
      CorrosionTable corrosion,
      Set<Formula> formulas) {
    this(smith, hardCorner, corrosion, formulas, Set.of());
  }
}
