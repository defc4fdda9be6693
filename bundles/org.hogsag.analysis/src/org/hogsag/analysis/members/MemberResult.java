package org.hogsag.analysis.members;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.Check;
import org.hogsag.rules.Figure;

/**
 * The checks of a strake or of a row of longitudinals, each at its worst panel or longitudinal.
 *
 * @param required the least gross thickness of a strake that meets them all under the present
 *     stresses, or the net modulus that pressure asks of a longitudinal; empty if there is none
 */
public record MemberResult(Part part, List<Check> checks, Optional<Figure> required) {
  public Check governing() {
    return Collections.max(checks, Comparator.comparingDouble(Check::utilisation));
  }
}
