package org.hogsag.testing;

import java.util.List;
import org.hogsag.importers.table.SectionTableReader;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.TransverseStructure;

/**
 * An invented BC-A bulk carrier with every kind of member, but with longitudinals 3 m apart, so
 * that CalculiX solves its three-hold model in seconds.
 */
public final class SmallShip {
  private static final String HALF_SECTION =
      """
      name,y1,z1,y2,z2,radius,t,yield,tc,span,frames,profile,profile_tc,at,side
      bottom,0,0,12,0,,30,315,2,6,,T 600x20+300x30,2,3 6,left
      side,12,0,12,14,,24,315,2,6,3,,,,
      centre girder,0,0,0,2,,20,315,2,6,,,,,
      side girder,9,0,9,2,,20,315,2,6,,,,,
      inner bottom,0,2,9,2,,30,315,2,6,,T 600x20+300x30,2,3 6,right
      hopper,9,2,12,5,,26,315,2,6,,,,,
      topside slope,6,14,12,11,,24,355,2,6,,,,,
      deck,12,14,6,14,,50,355,2,6,,FB 500x40,2,3,left
      """;

  private SmallShip() {}

  /** A new copy, on CSR-BC, of 160 x 24 x 14 m. */
  public static Ship create() {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/small-ship.hogsag"));
    ship.setRuleSet("CSR-BC");
    Ship table = SectionTableReader.parse(HALF_SECTION, "midship", true, TableOptions.SILENT);
    Section section = ship.getSections().get(0);
    section.getPlates().clear();
    section.getPlates().addAll(List.copyOf(table.getSections().get(0).getPlates()));
    table.getMaterials().forEach(steel -> steel.setName("Plates " + steel.getName()));
    ship.getMaterials().addAll(List.copyOf(table.getMaterials()));
    section.getCompartments().clear();
    add(section, "hold", CompartmentKind.HOLD, 3, 8);
    add(section, "double bottom tank", CompartmentKind.BALLAST, 4, 1).setAirPipeHeightM(9.8);
    add(section, "double bottom tank", CompartmentKind.BALLAST, 11, 1).setAirPipeHeightM(9.8);
    add(section, "topside tank", CompartmentKind.BALLAST, 11, 13).setAirPipeHeightM(0.8);
    // Corrugations to match the elements.
    TransverseStructure structure = ship.getTransverseStructure();
    structure.setCorrugationSpacingM(3.0);
    structure.setCorrugationFlangeM(1.5);
    structure.setCorrugationDepthM(1.5);
    structure.setLowerStoolTopWidthM(1.5);
    structure.setUpperStoolWidthM(1.5);
    structure.setUpperStoolBottomWidthM(1.5);
    // The file's volumes are those of its own section.
    for (Hold hold : ship.getHolds()) {
      hold.setVolumeM3(null);
    }
    return ship;
  }

  /** With a share of its permissible shear forces, and no loading condition to raise them. */
  public static Ship withShearLimits(double share) {
    Ship ship = create();
    ship.getLoadingConditions().clear();
    ship.getStillWaterLimits().stream()
        .flatMap(limits -> limits.getStations().stream())
        .forEach(
            station -> {
              station.setPositiveShearKN(share * station.getPositiveShearKN());
              station.setNegativeShearKN(share * station.getNegativeShearKN());
            });
    return ship;
  }

  /** The hold nearest amidships. */
  public static Hold middleHold(Ship ship) {
    return ship.getHolds().get(ship.getHolds().size() / 2);
  }

  static Compartment add(Section section, String name, CompartmentKind kind, double yM, double zM) {
    Compartment compartment = ShipFactory.eINSTANCE.createCompartment();
    compartment.setName(name);
    compartment.setKind(kind);
    compartment.setYM(yM);
    compartment.setZM(zM);
    section.getCompartments().add(compartment);
    return compartment;
  }
}
