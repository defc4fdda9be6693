package org.hogsag.analysis.cut;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;

/**
 * The ultimate moments along a mesh, from aft.
 *
 * @param failures where and why a section could not be computed; such a bay may be the weakest
 */
public record SweepResult(
    Path mesh, List<Bay> bays, List<String> failures, List<Finding> notes, Set<Formula> formulas)
    implements Reported {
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

  @Override
  public List<Finding> findings() {
    return Stream.concat(
            failures.stream().map(why -> Finding.unsafe("section-not-computed", why)),
            notes.stream())
        .toList();
  }

  /** Incomplete unless every bay was computed and set against a rule moment. */
  public Verdict verdict() {
    return Verdict.of(
        !bays.stream().flatMap(bay -> bay.checks().stream()).allMatch(Check::passed),
        bays.stream().noneMatch(bay -> bay.checks().isEmpty()),
        findings());
  }
}
