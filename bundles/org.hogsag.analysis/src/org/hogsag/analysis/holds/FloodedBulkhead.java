package org.hogsag.analysis.holds;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import org.hogsag.rules.holds.BulkheadLoad;

/**
 * The loads on a corrugated bulkhead from one flooded hold.
 *
 * @param end "aft", "fore", or "both" where the two bulkheads are loaded alike
 * @param spacingM of the corrugations, if the ship gives it
 */
public record FloodedBulkhead(String hold, String end, OptionalDouble spacingM, List<Case> cases) {
  /** One filling of the hold; the mass is 0 for water alone. */
  public record Case(String name, double massT, BulkheadLoad load) {}

  public FloodedBulkhead {
    cases = List.copyOf(cases);
  }

  /** The case with the greatest force. */
  public Case governing() {
    return Collections.max(cases, Comparator.comparingDouble(each -> each.load().forceKNPerM()));
  }

  /** Of any case, which need not be the one with the greatest force. */
  public double highestPressureKPa() {
    return cases.stream().mapToDouble(each -> each.load().footPressureKPa()).max().orElseThrow();
  }

  /** On one corrugation. */
  public OptionalDouble forceKN(Case of) {
    return spacingM.stream().map(spacing -> spacing * of.load().forceKNPerM()).findAny();
  }
}
