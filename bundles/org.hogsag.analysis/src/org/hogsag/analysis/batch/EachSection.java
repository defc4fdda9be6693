package org.hogsag.analysis.batch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;

/**
 * The results of one piece of work on several sections. A broken section does not stop the others.
 *
 * @param failures each an {@link InputException} or a {@link ComputationException}
 * @param findings one for each failure
 */
public record EachSection<T>(
    List<T> results, List<RuntimeException> failures, List<Finding> findings) implements Reported {
  public EachSection {
    results = List.copyOf(results);
    failures = List.copyOf(failures);
    findings = List.copyOf(findings);
  }

  /** Says that a section gave no result, and why. */
  public static Finding finding(Section section, RuntimeException cause) {
    return Finding.unsafe("section-not-computed", "It has no result: " + cause.getMessage())
        .at(Labels.of(section));
  }

  /** Throws the first failure if no section gives a result. */
  public static <T> EachSection<T> run(List<Section> sections, Function<Section, T> work) {
    List<T> results = new ArrayList<>();
    List<RuntimeException> failures = new ArrayList<>();
    List<Finding> findings = new ArrayList<>();
    for (Section section : sections) {
      try {
        results.add(work.apply(section));
      } catch (InputException | ComputationException e) {
        failures.add(e);
        findings.add(finding(section, e));
      }
    }
    if (results.isEmpty() && !failures.isEmpty()) {
      throw failures.get(0);
    }
    return new EachSection<>(results, failures, findings);
  }
}
