package org.hogsag.ui.session;

import java.util.Optional;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.idealisation.GirderProperties;
import org.hogsag.idealisation.shear.ShearFlow;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.ship.Section;
import org.hogsag.report.Table;
import org.hogsag.report.huls.HulsTables;

/**
 * What is known of a valid section without Smith's method.
 *
 * @param shear empty if excluded plating parts the section
 */
public record Elastic(Topology topology, Table properties, Optional<ShearFlow> shear) {
  static Elastic of(Section section) {
    Topology topology = Huls.idealise(section).topology();
    GirderProperties net = GirderProperties.net(topology);
    return new Elastic(
        topology,
        HulsTables.properties(GirderProperties.gross(topology), net),
        net.shearCentre().map(centre -> ShearFlow.of(topology)));
  }
}
