package org.hogsag.analysis.check;

import java.util.List;
import java.util.Optional;
import org.hogsag.model.Labels;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;

/**
 * The still-water shear force of a loading condition on one hold's side of a bulkhead. Each side
 * and each condition has its own correction (KC 353).
 *
 * @param subject what its criteria are named after
 * @param inputs what the correction was worked from
 * @param corrected whose source says how, or why there is no correction
 * @param limit the ship's permissible force of the same sign
 * @param stressChecked whether the section lies in the hold or is named by it; one that is merely
 *     the nearest says nothing about the scantlings at the bulkhead
 */
public record BulkheadShear(
    String loading,
    String subject,
    Condition condition,
    String hold,
    boolean foreEnd,
    double xM,
    double uncorrectedKN,
    List<Figure> inputs,
    Figure corrected,
    Optional<Figure> limit,
    boolean stressChecked) {

  public String place() {
    return (foreEnd ? "fore" : "aft")
        + " end of hold "
        + hold
        + (subject.contains(Labels.quoted(loading)) ? "" : " in " + Labels.quoted(loading));
  }

  public Optional<Double> limitKN() {
    return limit.map(Figure::value);
  }

  public boolean exceedsLimit() {
    return limit.isPresent() && corrected.magnitude() > limit.get().magnitude();
  }
}
