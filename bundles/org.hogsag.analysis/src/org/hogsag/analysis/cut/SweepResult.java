package org.hogsag.analysis.cut;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.hogsag.analysis.check.Check;
import org.hogsag.core.formula.Formula;

/**
 * The ultimate moments along a mesh, from aft.
 *
 * @param failures where and why a section could not be computed; such a bay may be the weakest
 */
public record SweepResult(
    Path mesh, List<Bay> bays, List<String> failures, List<String> notes, Set<Formula> formulas) {
  public boolean hasRuleMoments() {
    return bays.stream().anyMatch(bay -> !bay.checks().isEmpty());
  }

  /**
   * The bay with the highest utilisation, or with the lowest ultimate moment if there is no ship.
   */
  public Bay weakest() {
    return Collections.max(
        bays,
        Comparator.comparingDouble(
            bay ->
                hasRuleMoments()
                    ? bay.governing().map(Check::utilisation).orElse(0.0)
                    : -Math.min(bay.hoggingKNm(), -bay.saggingKNm())));
  }

  public boolean passed() {
    return failures.isEmpty()
        && bays.stream().flatMap(bay -> bay.checks().stream()).allMatch(Check::passed);
  }
}
