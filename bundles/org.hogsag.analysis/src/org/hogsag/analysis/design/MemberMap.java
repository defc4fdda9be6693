package org.hogsag.analysis.design;

import java.util.Map;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.ship.Member;

/**
 * A value for some of a section's strakes and rows, to be shown as colours on its drawing.
 *
 * @param quantity what the values are, as a heading
 */
public record MemberMap(
    String quantity, String unit, int decimals, Topology topology, Map<Member, Double> values) {
  public MemberMap {
    values = Map.copyOf(values);
  }

  /** The low end of the colour scale, which always includes zero. */
  public double least() {
    return values.values().stream().reduce(0.0, Math::min);
  }

  /** The high end of the colour scale. */
  public double greatest() {
    double greatest = values.values().stream().reduce(0.0, Math::max);
    return greatest > least() ? greatest : 1;
  }
}
