package org.hogsag.analysis.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.core.finding.Reported;

/** The checks of a section or of a whole ship. */
public interface Outcome extends Reported {
  /** Every criterion that was checked, each at its worst station. */
  List<Check> all();

  List<NotChecked> notChecked();

  /**
   * Those of the hull girder, and the loading conditions that exceed what the ship permits. Limits
   * are drawn round the loading conditions, so one that is met would always seem to govern.
   */
  default List<Check> checks() {
    return listed().stream()
        .filter(check -> check.criterion().kind().subject() != Kind.Subject.MEMBER)
        .toList();
  }

  /** Those, and the checks of the members. */
  default List<Check> listed() {
    return all().stream()
        .filter(check -> check.criterion().kind().curedBySteel() || !check.passed())
        .toList();
  }

  default List<Check> about(Kind.Subject subject) {
    return all().stream().filter(check -> check.criterion().kind().subject() == subject).toList();
  }

  default Verdict verdict() {
    return Verdict.of(
        !failed().isEmpty(), notChecked().isEmpty() && !checks().isEmpty(), findings());
  }

  /** The check with the highest utilisation. */
  default Optional<Check> governing() {
    return listed().stream().max(Comparator.comparingDouble(Check::utilisation));
  }

  /** The checks that are not met, worst first. */
  default List<Check> failed() {
    return all().stream()
        .filter(check -> !check.passed())
        .sorted(Comparator.comparingDouble(Check::utilisation).reversed())
        .toList();
  }
}
