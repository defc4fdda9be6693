package examples;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hogsag.core.Progress;
import org.hogsag.model.Ships;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Reinforcement;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Strake;
import org.hogsag.model.ship.TransverseStructure;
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
        Examples::raiseBulkCarrier,
        folder.resolve("bulk-carrier.hogsag"));
    write(
        Template.TANKER,
        "Aframax tanker",
        "An invented double-hull Aframax tanker.",
        ship -> {
          addSection(ship, "fore", "1", "2");
          addSection(ship, "aft", "5", "6");
        },
        ship -> {},
        folder.resolve("tanker.hogsag"));
  }

  private static void write(
      Template template,
      String name,
      String description,
      Consumer<Ship> arrange,
      Consumer<Ship> raise,
      Path file) {
    Ship ship = template.sketch(name, template.typical(), arrange);
    ship.setDescription(description + INVENTED);
    Template.size(ship, Progress.NONE);
    raise.accept(ship);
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

  /** What the FE assessment of the midship hold asks for beyond the prescriptive checks. */
  private static void raiseBulkCarrier(Ship ship) {
    Section midship = ship.getSections().get(0);
    plating(midship, "bottom", 27, 27.5);
    profile(midship, "bottom", "T 475x15+150x19");
    plating(midship, "centre girder", 19.5);
    profile(midship, "centre girder", "T 375x12+175x19");
    plating(midship, "girder 1", 20.5);
    profile(midship, "girder 1", "T 375x11.5+175x19");
    plating(midship, "girder 2", 20);
    profile(midship, "girder 2", "T 250x14+125x16");
    plating(midship, "girder 3", 19.5);
    profile(midship, "girder 3", "T 250x14+125x16");
    plating(midship, "girder 4", 18.5);
    profile(midship, "girder 4", "T 250x14+125x16");
    plating(midship, "girder 5", 26);
    profile(midship, "girder 5", "T 250x14+125x16");
    plating(midship, "topside slope", 29, 20.5);
    profile(midship, "topside slope", "T 450x14+150x22");
    plating(midship, "hatch coaming", 27);
    plating(midship, "coaming top", 34);
    TransverseStructure frames = ship.getTransverseStructure();
    frames.setWebFrameThicknessMm(24.0);
    frames.setSideFrameProfile(Profile.parse("T 675x16.5+250x25"));
    frames.setBulkheadThicknessMm(33.0);
    frames.setStoolThicknessMm(37.5);
    frames.setCrossDeckThicknessMm(27.0);
    frames.setWebFacePlate(Profile.parse("FB 400x32"));
    frames.setHatchEndBeamThicknessMm(53.5);
    frames.setCrossDeckBeamProfile(Profile.parse("T 350x12+150x18.5"));
    reinforce(frames, "coaming top", 6.5);
    reinforce(frames, "hatch coaming", 0.5);
    reinforce(frames, "hopper, upper hopper", 7.5);
    reinforce(frames, "topside slope, lower slope", 2);
  }

  private static void plating(Section section, String name, double... thicknessesMm) {
    for (int i = 0; i < thicknessesMm.length; i++) {
      plate(section, name).getStrakes().get(i).setThicknessMm(thicknessesMm[i]);
    }
  }

  private static void profile(Section section, String name, String profile) {
    plate(section, name).getStiffenerRows().get(0).setProfile(Profile.parse(profile));
  }

  private static void reinforce(TransverseStructure frames, String member, double addedMm) {
    Reinforcement insert = ShipFactory.eINSTANCE.createReinforcement();
    insert.setMember(member);
    insert.setLengthM(5.5);
    insert.setAddedThicknessMm(addedMm);
    frames.getReinforcements().add(insert);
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
