package org.hogsag.example.host;

import java.util.Map;
import java.util.WeakHashMap;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/**
 * Describes a pontoon as a Hogsag section. It gives the same section each time and keeps it up to
 * date, so that Hogsag's results follow the host's edits.
 */
public final class PontoonAdapters implements IAdapterFactory {
  private static final ShipFactory MAKE = ShipFactory.eINSTANCE;

  private final Map<Pontoon, Section> sections = new WeakHashMap<>();

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Object pontoon, Class<T> type) {
    return type.cast(sections.computeIfAbsent((Pontoon) pontoon, PontoonAdapters::section));
  }

  @Override
  public Class<?>[] getAdapterList() {
    return new Class<?>[] {Section.class};
  }

  private static Section section(Pontoon pontoon) {
    Section section = MAKE.createSection();
    section.setName(pontoon.name());
    // The ship holds the steels.
    Ship ship = MAKE.createShip();
    ship.setCheckScope(CheckScope.GIRDER);
    ship.getSections().add(section);
    Material steel = MAKE.createMaterial();
    steel.setName("steel");
    steel.setYieldMpa(pontoon.design().yieldMpa());
    ship.getMaterials().add(steel);
    pontoon.service().ifPresent(service -> fitOut(section, pontoon.design(), service));
    draw(pontoon, section, steel);
    pontoon.onChange(changed -> draw(changed, section, steel));
    return section;
  }

  /** Check Rules needs the particulars. Load cases need the holds, and what they carry. */
  private static void fitOut(Section section, Pontoon.Design design, Pontoon.Service service) {
    Ship ship = section.getShip();
    ship.setName(section.getName());
    Particulars particulars = MAKE.createParticulars();
    particulars.setShipType(ShipType.OIL_TANKER);
    particulars.setRuleLengthM(service.lengthM());
    particulars.setBreadthM(design.breadthM());
    particulars.setDepthM(design.depthM());
    particulars.setScantlingDraughtM(service.draughtM());
    particulars.setBlockCoefficient(service.blockCoefficient());
    ship.setParticulars(particulars);
    Compartment cargo = MAKE.createCompartment();
    cargo.setName("cargo tank");
    cargo.setKind(CompartmentKind.CARGO_OIL);
    cargo.setYM(0);
    cargo.setZM(design.depthM() / 2);
    section.getCompartments().add(cargo);
    double tankM = service.lengthM() / service.tanks();
    for (int number = 1; number <= service.tanks(); number++) {
      Hold hold = MAKE.createHold();
      hold.setName(Integer.toString(number));
      hold.setAftXM((service.tanks() - number) * tankM);
      hold.setForeXM(hold.getAftXM() + tankM);
      ship.getHolds().add(hold);
    }
  }

  /** Counter-clockwise, so that the left of each plate is inside. */
  private static void draw(Pontoon pontoon, Section section, Material steel) {
    double halfM = pontoon.design().breadthM() / 2;
    double depthM = pontoon.design().depthM();
    section.getPlates().clear();
    section.getPlates().add(plate(pontoon, steel, "bottom", -halfM, 0, halfM, 0));
    section.getPlates().add(plate(pontoon, steel, "port side", halfM, 0, halfM, depthM));
    section.getPlates().add(plate(pontoon, steel, "deck", halfM, depthM, -halfM, depthM));
    section.getPlates().add(plate(pontoon, steel, "starboard side", -halfM, depthM, -halfM, 0));
  }

  private static Plate plate(
      Pontoon pontoon,
      Material steel,
      String name,
      double y1M,
      double z1M,
      double y2M,
      double z2M) {
    Plate plate = MAKE.createPlate();
    plate.setName(name);
    plate.setY1M(y1M);
    plate.setZ1M(z1M);
    plate.setY2M(y2M);
    plate.setZ2M(z2M);
    plate.setSpanM(pontoon.design().frameSpacingM());

    Strake strake = MAKE.createStrake();
    strake.setThicknessMm(pontoon.thicknessMm());
    strake.setMaterial(steel);
    strake.setCorrosionAdditionMm(0.0);
    plate.getStrakes().add(strake);

    StiffenerRow bars = MAKE.createStiffenerRow();
    bars.setProfile(
        new Profile(
            Profile.Shape.FLAT_BAR, pontoon.design().barHeightMm(), pontoon.thicknessMm(), 0, 0));
    bars.setCorrosionAdditionMm(0.0);
    double lengthM = Math.hypot(y2M - y1M, z2M - z1M);
    long panels = Math.round(lengthM / pontoon.design().barSpacingM());
    for (int bar = 1; bar < panels; bar++) {
      bars.getPositionsM().add(bar * lengthM / panels);
    }
    plate.getStiffenerRows().add(bars);
    return plate;
  }
}
