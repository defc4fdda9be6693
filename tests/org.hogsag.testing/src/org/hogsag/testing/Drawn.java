package org.hogsag.testing;

import java.util.Arrays;
import java.util.List;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.Grades;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Opening;
import org.hogsag.model.ship.OpeningShape;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/** Draws test sections in a few lines. Unless changed: 315 N/mm2, no corrosion, a span of 3 m. */
public final class Drawn {
  private final Ship ship = ShipFactory.eINSTANCE.createShip();
  private final Section section = ShipFactory.eINSTANCE.createSection();

  private Drawn(boolean symmetric) {
    section.setName("test");
    section.setSymmetric(symmetric);
    ship.getSections().add(section);
  }

  public static Drawn whole() {
    return new Drawn(false);
  }

  public static Drawn half() {
    return new Drawn(true);
  }

  /** A box on the baseline, drawn counter-clockwise, so that the left of each plate is inside. */
  public static Drawn box(double breadthM, double depthM, double thicknessMm) {
    double yM = breadthM / 2;
    return whole()
        .plate("bottom", -yM, 0, yM, 0, thicknessMm)
        .plate("port", yM, 0, yM, depthM, thicknessMm)
        .plate("deck", yM, depthM, -yM, depthM, thicknessMm)
        .plate("starboard", -yM, depthM, -yM, 0, thicknessMm);
  }

  /** The reference bulk carrier. */
  public static Section bulkCarrier() {
    return ShipInput.read(Checkout.file("tests/data/reference/bulk-carrier-half.csv"), true)
        .getSections()
        .get(0);
  }

  public static Plate plate(Section section, String name) {
    return section.getPlates().stream()
        .filter(plate -> name.equals(plate.getName()))
        .findFirst()
        .orElseThrow();
  }

  public Section section() {
    return section;
  }

  public Plate plate(String name) {
    return plate(section, name);
  }

  public Drawn plate(
      String name, double y1M, double z1M, double y2M, double z2M, double thicknessMm) {
    Plate plate = ShipFactory.eINSTANCE.createPlate();
    plate.setName(name);
    plate.setY1M(y1M);
    plate.setZ1M(z1M);
    plate.setY2M(y2M);
    plate.setZ2M(z2M);
    plate.setSpanM(3);
    plate.getStrakes().add(strake(thicknessMm, 315));
    section.getPlates().add(plate);
    return this;
  }

  /** Ends the plate's last strake at this width, and starts another. */
  public Drawn seam(String name, double widthM, double thicknessMm, double yieldMpa) {
    List<Strake> strakes = plate(name).getStrakes();
    strakes.get(strakes.size() - 1).setWidthM(widthM);
    strakes.add(strake(thicknessMm, yieldMpa));
    return this;
  }

  /** Adds longitudinals on the plate's left. */
  public StiffenerRow row(String name, String profile, double... positionsM) {
    StiffenerRow row = ShipFactory.eINSTANCE.createStiffenerRow();
    row.setProfile(Profile.parse(profile));
    row.setCorrosionAdditionMm(0.0);
    Arrays.stream(positionsM).forEach(row.getPositionsM()::add);
    plate(name).getStiffenerRows().add(row);
    return row;
  }

  public Opening opening(String name, double centreM, double breadthM, OpeningShape shape) {
    Opening opening = ShipFactory.eINSTANCE.createOpening();
    opening.setCentreM(centreM);
    opening.setBreadthM(breadthM);
    opening.setShape(shape);
    plate(name).getOpenings().add(opening);
    return opening;
  }

  public static Compartment compartment(
      Section section, String name, CompartmentKind kind, double yM, double zM) {
    Compartment compartment = ShipFactory.eINSTANCE.createCompartment();
    compartment.setName(name);
    compartment.setKind(kind);
    compartment.setYM(yM);
    compartment.setZM(zM);
    section.getCompartments().add(compartment);
    return compartment;
  }

  public Material steel(double yieldMpa) {
    return Grades.material(ship, "steel " + yieldMpa, yieldMpa);
  }

  private Strake strake(double thicknessMm, double yieldMpa) {
    Strake strake = ShipFactory.eINSTANCE.createStrake();
    strake.setThicknessMm(thicknessMm);
    strake.setCorrosionAdditionMm(0.0);
    strake.setMaterial(steel(yieldMpa));
    return strake;
  }
}
