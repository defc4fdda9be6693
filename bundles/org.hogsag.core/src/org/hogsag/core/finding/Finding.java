package org.hogsag.core.finding;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/**
 * Something that the user must know. It travels with the result to every output.
 *
 * @param id a stable key for the kind of finding, such as {@code open-hull}
 * @param place the file, section or member; empty if it concerns the whole ship
 * @param message what was found, without the place
 * @param remedy what to do about it; empty if there is nothing to do
 */
public record Finding(String id, Severity severity, String place, String message, String remedy) {
  private static final String WARNING_LEAD = "Warning: ";

  public static Finding note(String id, String message) {
    return new Finding(id, Severity.NOTE, "", message, "");
  }

  public static Finding warning(String id, String message) {
    return new Finding(id, Severity.WARNING, "", message, "");
  }

  public static Finding unsafe(String id, String message) {
    return new Finding(id, Severity.UNSAFE, "", message, "");
  }

  public Finding at(String otherPlace) {
    return new Finding(id, severity, otherPlace, message, remedy);
  }

  /** This finding, with a wider place, such as its file or section, before its own. */
  public Finding within(String outer) {
    return at(place.isEmpty() ? outer : outer + ", " + place);
  }

  public Finding withMessage(String otherMessage) {
    return new Finding(id, severity, place, otherMessage, remedy);
  }

  public Finding withRemedy(String otherRemedy) {
    return new Finding(id, severity, place, message, otherRemedy);
  }

  public boolean lowersVerdict() {
    return severity == Severity.UNSAFE;
  }

  /** Place, message and remedy as one text. */
  public String sentence() {
    return (place.isEmpty() ? "" : place + ": ") + message + (remedy.isEmpty() ? "" : " " + remedy);
  }

  /** The sentence, led by its severity. */
  public String labelled() {
    return severity.label() + ": " + sentence();
  }

  /**
   * In the form of the public lists of notes, where a lead of "Warning: " marks what needs a look.
   */
  public String asRemark() {
    return (severity == Severity.NOTE ? "" : WARNING_LEAD) + sentence();
  }

  /** The reverse of {@link #asRemark}, for what comes in through such a list. */
  public static Finding ofRemark(String id, String remark) {
    return remark.startsWith(WARNING_LEAD)
        ? warning(id, remark.substring(WARNING_LEAD.length()))
        : note(id, remark);
  }

  /** Each finding once, the gravest first, and otherwise in their order. */
  public static List<Finding> gravestFirst(Collection<Finding> findings) {
    return findings.stream()
        .distinct()
        .sorted(Comparator.comparing(Finding::severity).reversed())
        .toList();
  }

  /** The sentences of the findings that are more than a note, each once. */
  public static List<String> warnings(Collection<Finding> findings) {
    return findings.stream()
        .filter(finding -> finding.severity() != Severity.NOTE)
        .map(Finding::sentence)
        .distinct()
        .toList();
  }
}
