package org.hogsag.analysis.check;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** The checks of a section or of a whole ship. */
public interface Outcome {
  List<Check> checks();

  List<NotChecked> notChecked();

  default Verdict verdict() {
    return Verdict.of(
        !failed().isEmpty(), notChecked().isEmpty() && !checks().isEmpty(), List.of());
  }

  /** The check with the highest utilisation. */
  default Optional<Check> governing() {
    return checks().stream().max(Comparator.comparingDouble(Check::utilisation));
  }

  /** The checks that are not met, worst first. */
  default List<Check> failed() {
    return checks().stream()
        .filter(check -> !check.passed())
        .sorted(Comparator.comparingDouble(Check::utilisation).reversed())
        .toList();
  }
}
