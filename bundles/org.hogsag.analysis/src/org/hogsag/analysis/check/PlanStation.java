package org.hogsag.analysis.check;

import org.hogsag.rules.Station;

/**
 * A place at which a criterion can govern.
 *
 * @param covered whether the section stands for the ship here. Otherwise no section does, and this
 *     one, the nearest, is only tried: it cannot fail the ship, but it can keep it from passing
 */
public record PlanStation(Station station, boolean covered) {
  public double xM() {
    return station.xM();
  }
}
