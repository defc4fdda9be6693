package examples;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hogsag.core.Progress;
import org.hogsag.model.Ships;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Strake;
import org.hogsag.templates.Template;

/** Writes the example bulk carrier and tanker from their templates, into the folder given. */
public final class Examples {
  private static final String INVENTED =
      " Its scantlings, weights and still-water loads are not those of any real ship.";
  private static final double COAMING_TOP_M = 0.15;

  private Examples() {}

  public static void main(String[] args) {
    Path folder = Path.of(args[0]);
    write(
        Template.SINGLE_SIDE_BULK_CARRIER,
        "Capesize bulk carrier",
        "An invented single-side Capesize bulk carrier, BC-A.",
        Examples::arrangeBulkCarrier,
        folder.resolve("bulk-carrier.hogsag"));
    write(
        Template.TANKER,
        "Aframax tanker",
        "An invented double-hull Aframax tanker.",
        ship -> {
          addSection(ship, "fore", "1", "2");
          addSection(ship, "aft", "5", "6");
        },
        folder.resolve("tanker.hogsag"));
  }

  private static void write(
      Template template, String name, String description, Consumer<Ship> arrange, Path file) {
    Ship ship = template.sketch(name, template.typical(), arrange);
    ship.setDescription(description + INVENTED);
    Template.size(ship, Progress.NONE);
    ShipFiles.save(ship, file);
    System.out.println("Wrote " + file);
  }

  private static void arrangeBulkCarrier(Ship ship) {
    addCoaming(ship.getSections().get(0), ship.getHolds().get(0).getCoamingHeightM());
    addSection(ship, "fore", "1", "2", "3");
    Section aft = addSection(ship, "aft", "8", "9");
    for (Compartment space : aft.getCompartments()) {
      if (space.getName().equals("topside tank")) {
        space.setName("fuel tank");
        space.setKind(CompartmentKind.FUEL);
        space.setDensityTPerM3(0.99);
        space.setHeated(true);
      }
    }
  }

  /** It ends at each hatch, so it carries no hull girder load. Stays hold it at every frame. */
  private static void addCoaming(Section section, double heightM) {
    Plate deck = plate(section, "deck");
    double frameM = plate(section, "side").getFrameSpacingM();
    double topM = Math.rint(1000 * (deck.getZ2M() + heightM)) / 1000;
    addPlate(deck, "hatch coaming", deck.getZ2M(), deck.getY2M(), topM).setFrameSpacingM(frameM);
    addPlate(deck, "coaming top", topM, deck.getY2M() + COAMING_TOP_M, topM);
  }

  private static Plate addPlate(Plate deck, String name, double z1M, double y2M, double z2M) {
    Plate plate = ShipFactory.eINSTANCE.createPlate();
    plate.setName(name);
    plate.setY1M(deck.getY2M());
    plate.setZ1M(z1M);
    plate.setY2M(y2M);
    plate.setZ2M(z2M);
    plate.setSpanM(deck.getSpanM());
    plate.setMeshingOverride(MeshingOverride.EXCLUDE);
    Strake strake = ShipFactory.eINSTANCE.createStrake();
    strake.setThicknessMm(deck.getStrakes().get(0).getThicknessMm());
    strake.setMaterial(deck.getStrakes().get(0).getMaterial());
    plate.getStrakes().add(strake);
    deck.getSection().getPlates().add(plate);
    return plate;
  }

  private static Plate plate(Section section, String name) {
    return section.getPlates().stream()
        .filter(plate -> name.equals(plate.getName()))
        .findFirst()
        .orElseThrow();
  }

  /** A copy of the midship section for these holds, in the middle of the second. */
  private static Section addSection(Ship ship, String name, String... holds) {
    Section section = Ships.addCopy(ship, ship.getSections().get(0));
    section.setName(name);
    for (Hold hold : ship.getHolds()) {
      if (List.of(holds).contains(hold.getName())) {
        hold.setSection(section);
      }
      if (hold.getName().equals(holds[1])) {
        section.setXM(Math.rint(5 * (hold.getAftXM() + hold.getForeXM())) / 10);
      }
    }
    return section;
  }
}
