package org.hogsag.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Labels;
import org.hogsag.model.Origins;

/**
 * Something wrong or doubtful in a ship.
 *
 * @param id a stable key for the kind of problem
 * @param element the part at fault
 * @param feature its value at fault, if it is one value
 * @param cause what is wrong and how to mend it, without the part's name
 */
public record Problem(
    String id,
    Severity severity,
    EObject element,
    @Nullable EStructuralFeature feature,
    String cause) {

  /** Nothing is computed for a ship with an error. */
  public enum Severity {
    ERROR,
    /** The ship may seem stronger than it is. */
    UNSAFE,
    WARNING,
    /** Unusual, but often meant. */
    NOTE
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** This as a finding, at its file and line if the ship knows them. An error is unsafe. */
  public Finding toFinding() {
    return Origins.of(element).map(this::toFinding).orElseGet(this::unplaced);
  }

  public Finding toFinding(Origins origins) {
    return unplaced().at(origins.locate(element) + ": " + Labels.of(element));
  }

  private Finding unplaced() {
    Finding finding =
        switch (severity) {
          case ERROR, UNSAFE -> Finding.unsafe(id, cause);
          case WARNING -> Finding.warning(id, cause);
          case NOTE -> Finding.note(id, cause);
        };
    return finding.at(Labels.of(element));
  }

  /** The cause, after the name of the part. */
  public String message() {
    return Labels.of(element) + ": " + cause;
  }
}
