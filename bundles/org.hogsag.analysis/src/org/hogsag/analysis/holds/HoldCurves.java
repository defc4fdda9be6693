package org.hogsag.analysis.holds;

import java.util.List;
import org.hogsag.rules.holds.HoldMasses;
import org.hogsag.rules.holds.MassCurve;
import org.hogsag.rules.holds.MassLimits;

/**
 * The mass curves of one hold, or of two adjacent ones.
 *
 * @param holds their names, aft first
 * @param masses the inputs, in the same order
 * @param loadings where the ship's loading conditions lie
 */
public record HoldCurves(
    List<String> holds, List<HoldMasses> masses, MassLimits limits, List<Loading> loadings) {
  /** The cargo in these holds in one loading condition, at their mean draught (KC 474). */
  public record Loading(String condition, boolean harbour, double draughtM, double massT) {}

  public HoldCurves {
    holds = List.copyOf(holds);
    masses = List.copyOf(masses);
    loadings = List.copyOf(loadings);
  }

  /** "Hold 4" or "Holds 5 and 4". */
  public String label() {
    return (holds.size() == 1 ? "Hold " : "Holds ") + String.join(" and ", holds);
  }

  /** To within a tonne, which is how masses are typed. */
  public boolean permits(Loading loading) {
    MassCurve maximum = loading.harbour() ? limits.harbourMaximum() : limits.seaMaximum();
    MassCurve minimum = loading.harbour() ? limits.harbourMinimum() : limits.seaMinimum();
    return loading.massT() <= maximum.massT(loading.draughtM()) + 1
        && loading.massT() >= minimum.massT(loading.draughtM()) - 1;
  }
}
