package org.hogsag.testing;

import java.util.List;
import org.hogsag.importers.table.SectionTableReader;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.FeLoads;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;

/**
 * An invented double hull tanker of 160 x 24 x 14 m on CSR-H, without longitudinals, so that
 * CalculiX solves its three-hold model in seconds.
 */
public final class SmallTanker {
  private static final String HULL =
      """
      name,y1,z1,y2,z2,t,yield,tc,span
      bottom,0,0,12,0,30,315,2,6
      side,12,0,12,14,24,315,2,6
      deck,12,14,0,14,30,315,2,6
      inner bottom,0,2,10,2,30,315,2,6
      inner side,10,0,10,14,24,315,2,6
      """;

  private SmallTanker() {}

  /** With a centreline bulkhead, or with two that stand 4 m from the centreline. */
  public static Ship create(int bulkheads) {
    Ship ship = SmallShip.create();
    ship.setName("Small tanker");
    ship.setRuleSet("CSR-H");
    ship.setFeLoads(FeLoads.RULE_DEFAULT);
    ship.getParticulars().setShipType(ShipType.OIL_TANKER);
    ship.getParticulars().setBulkNotation(BulkNotation.NONE);
    ship.getLoadingConditions().clear();
    ship.setTransverseStructure(null);
    for (Hold hold : ship.getHolds()) {
      hold.setBallastHold(false);
      hold.setEmptyInAlternate(false);
      hold.setAlternateMassT(null);
    }
    double yM = bulkheads == 1 ? 0 : 4;
    Ship table =
        SectionTableReader.parse(
            HULL + "bulkhead," + yM + ",0," + yM + ",14,24,315,2,6",
            "midship",
            true,
            TableOptions.SILENT);
    Section section = ship.getSections().get(0);
    section.getPlates().clear();
    section.getPlates().addAll(List.copyOf(table.getSections().get(0).getPlates()));
    table.getMaterials().forEach(steel -> steel.setName("Tanker " + steel.getName()));
    ship.getMaterials().addAll(List.copyOf(table.getMaterials()));
    section.getCompartments().clear();
    SmallShip.add(section, "cargo tank", CompartmentKind.CARGO_OIL, 7, 8).setDensityTPerM3(0.9);
    if (bulkheads > 1) {
      SmallShip.add(section, "centre tank", CompartmentKind.CARGO_OIL, 2, 8).setDensityTPerM3(0.9);
    }
    SmallShip.add(section, "ballast tank", CompartmentKind.BALLAST, 11, 8).setAirPipeHeightM(0.8);
    return ship;
  }
}
