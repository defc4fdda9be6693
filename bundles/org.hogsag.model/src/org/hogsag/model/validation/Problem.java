package org.hogsag.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.model.Labels;

/**
 * Something wrong or doubtful in a ship.
 *
 * @param element the part at fault
 * @param feature its value at fault, if it is one value
 * @param cause what is wrong and how to mend it, without the part's name
 */
public record Problem(
    Severity severity, EObject element, @Nullable EStructuralFeature feature, String cause) {

  /** Nothing is computed for a ship with an error. */
  public enum Severity {
    ERROR,
    WARNING
  }

  public boolean isError() {
    return severity == Severity.ERROR;
  }

  /** The cause, after the name of the part. */
  public String message() {
    return Labels.of(element) + ": " + cause;
  }
}
