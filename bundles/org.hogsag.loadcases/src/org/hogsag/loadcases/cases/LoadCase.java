package org.hogsag.loadcases.cases;

import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.girder.Adjustment;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.loadcases.waves.DesignWave;

/**
 * A loading pattern in a wave, with its targets.
 *
 * @param id unique, whatever the letter case, and safe as a file name
 * @param formulas those behind the pattern, the wave and the targets
 */
public record LoadCase(
    String id,
    String title,
    CaseKind kind,
    Pattern pattern,
    DesignWave wave,
    Target target,
    Adjustment adjustment,
    Acceptance acceptance,
    Set<Formula> formulas) {
  public LoadCase with(Target other) {
    return new LoadCase(id, title, kind, pattern, wave, other, adjustment, acceptance, formulas);
  }
}
