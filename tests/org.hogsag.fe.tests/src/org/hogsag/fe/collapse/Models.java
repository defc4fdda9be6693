package org.hogsag.fe.collapse;

import org.hogsag.fe.mesher.Scantlings;
import org.hogsag.fe.mesher.SectionGrid;
import org.hogsag.fe.mesher.SectionGrids;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.RuleSets;
import org.hogsag.testing.Checkout;

/** Collapse models of the reference sections. */
final class Models {
  private Models() {}

  static CollapseModel box(CollapseSettings settings) {
    return of(ShipInput.read(Checkout.file("tests/data/reference/box.csv"), false), settings);
  }

  static CollapseModel bulkCarrier(CollapseSettings settings) {
    return of(
        ShipInput.read(Checkout.file("tests/data/reference/bulk-carrier-half.csv"), true),
        settings);
  }

  static CollapseModel of(Ship ship, CollapseSettings settings) {
    Topology topology =
        Topology.of(ship.getSections().get(0), RuleSets.idealisation(ship).corrosion());
    SectionGrid grid = SectionGrids.forCollapse(topology, settings.elementsPerSpacing());
    return CollapseMesher.model(grid, new Scantlings(ship, grid), settings);
  }
}
