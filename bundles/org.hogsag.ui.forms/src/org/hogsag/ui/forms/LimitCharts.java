package org.hogsag.ui.forms;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;

/** Envelopes along the ship: those of the chosen condition in full, and the others dashed. */
final class LimitCharts {
  private LimitCharts() {}

  /** A chart of some of the stations' values, in thousands. */
  static Chart of(Ship ship, LimitCondition chosen, String title, EAttribute... values) {
    Chart chart = new Chart("x [m]", title);
    for (StillWaterLimits limits : ship.getStillWaterLimits()) {
      boolean other = limits.getCondition() != chosen;
      for (EAttribute value : values) {
        List<LimitStation> given =
            limits.getStations().stream()
                .filter(station -> station.eIsSet(value) && Double.isFinite(station.getXM()))
                .toList();
        if (given.size() > 1) {
          String label = Labels.words(limits.getCondition().getLiteral());
          double[] xs = given.stream().mapToDouble(LimitStation::getXM).toArray();
          double[] ys =
              given.stream().mapToDouble(station -> (Double) station.eGet(value) / 1000).toArray();
          (other ? chart.dashed(label, xs, ys).width(1) : chart.line(label, xs, ys).width(2.5))
              .colour(Ink.of(limits.getCondition()));
        }
      }
    }
    return chart;
  }
}
