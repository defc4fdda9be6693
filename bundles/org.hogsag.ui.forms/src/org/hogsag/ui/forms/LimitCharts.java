package org.hogsag.ui.forms;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.ui.paint.Chart;
import org.hogsag.ui.paint.Ink;

/** Envelopes along the ship: those of the chosen condition in full, and the others dashed. */
final class LimitCharts {
  private LimitCharts() {}

  /** A chart of some of the stations' values, in thousands. */
  static Chart of(Ship ship, LimitCondition chosen, String title, EAttribute... values) {
    List<Chart.Series> lines = new ArrayList<>();
    for (StillWaterLimits limits : ship.getStillWaterLimits()) {
      boolean other = limits.getCondition() != chosen;
      for (EAttribute value : values) {
        List<LimitStation> given =
            limits.getStations().stream()
                .filter(station -> station.eIsSet(value) && Double.isFinite(station.getXM()))
                .toList();
        if (given.size() > 1) {
          lines.add(
              new Chart.Series(
                  Labels.words(limits.getCondition().getLiteral()),
                  Ink.SERIES.get(limits.getCondition().getValue()),
                  other ? 1 : 2.5,
                  other,
                  given.stream().mapToDouble(LimitStation::getXM).toArray(),
                  given.stream()
                      .mapToDouble(station -> (Double) station.eGet(value) / 1000)
                      .toArray()));
        }
      }
    }
    return new Chart("x [m]", title, lines, List.of());
  }
}
