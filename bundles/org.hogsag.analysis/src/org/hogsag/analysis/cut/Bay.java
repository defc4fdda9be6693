package org.hogsag.analysis.cut;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.Check;

/**
 * The section cut in the middle of one stretch of a mesh.
 *
 * @param xM where it was cut
 * @param checks the rule's ultimate strength checks there; empty without a ship
 */
public record Bay(
    double aftM,
    double foreM,
    double xM,
    double areaM2,
    double hoggingKNm,
    double saggingKNm,
    List<Check> checks) {

  /** Ranks cuts of one stretch: the utilisation, or without a ship the lower moment, negated. */
  double weakness() {
    return governing().map(Check::utilisation).orElse(-Math.min(hoggingKNm, -saggingKNm));
  }

  public Optional<Check> governing() {
    return checks.stream().max(Comparator.comparingDouble(Check::utilisation));
  }

  /**
   * @param direction "hogging" or "sagging"
   */
  public Optional<Check> governing(String direction) {
    return checks.stream()
        .filter(check -> check.criterion().direction().equals(direction))
        .max(Comparator.comparingDouble(Check::utilisation));
  }
}
