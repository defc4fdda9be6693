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

  /** How far the bulk carrier's inserts reach from each bulkhead. */
  private static final double CROSS_DECK_M = 5.5;

  /** An insert of this reach takes in every web frame of the tanker. */
  private static final double HALF_TANK_M = 16.2;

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
        Examples::raiseTanker,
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

  /** What the FE assessment of holds 5 and 6 asks for beyond the prescriptive checks. */
  private static void raiseBulkCarrier(Ship ship) {
    Section midship = ship.getSections().get(0);
    plating(midship, "bottom", 24, 24);
    profile(midship, "bottom", "T 400x12+150x18");
    plating(midship, "girder 2", 17.5);
    profile(midship, "girder 2", "FB 250x18");
    plating(midship, "girder 3", 17);
    profile(midship, "girder 3", "FB 250x18");
    plating(midship, "girder 4", 16);
    profile(midship, "girder 4", "FB 250x18");
    plating(midship, "girder 5", 17);
    profile(midship, "girder 5", "FB 250x22");
    plating(midship, "topside slope", 29, 20);
    profile(midship, "topside slope", "T 450x12+150x22");
    plating(midship, "hatch coaming", 28.5);
    plating(midship, "coaming top", 34);
    TransverseStructure frames = ship.getTransverseStructure();
    frames.setWebFrameThicknessMm(24.5);
    frames.setSideFrameProfile(Profile.parse("T 650x16+250x25"));
    frames.setBulkheadThicknessMm(30.5);
    frames.setStoolThicknessMm(35.0);
    frames.setCrossDeckThicknessMm(24.5);
    frames.setWebFacePlate(Profile.parse("FB 400x30"));
    frames.setHatchEndBeamDepthM(1.4);
    reinforce(frames, "coaming top", CROSS_DECK_M, 8);
    reinforce(frames, "hatch coaming", CROSS_DECK_M, 7.5);
    reinforce(frames, "hopper, upper hopper", CROSS_DECK_M, 5);
  }

  /** The same for hold 4 of the tanker. */
  private static void raiseTanker(Ship ship) {
    Section midship = ship.getSections().get(0);
    plating(midship, "bottom", 18.5, 21.5);
    plating(midship, "girder 1", 15.5);
    profile(midship, "girder 1", "T 250x12+125x16");
    plating(midship, "inner bottom", 19.5);
    plating(midship, "hopper", 19);
    plating(midship, "inner side", 16, 13, 15);
    plating(midship, "longitudinal bulkhead", 18, 15);
    plating(midship, "stringer 1", 15);
    profile(midship, "stringer 1", "T 250x12+125x16");
    plating(midship, "stringer 2", 14);
    plating(midship, "deck", 17);
    profile(midship, "deck", "T 300x14+150x18");
    double websM = plate(midship, "deck").getSpanM();
    TransverseStructure frames = ship.getTransverseStructure();
    frames.setMaterial(plate(midship, "deck").getStrakes().get(0).getMaterial());
    frames.setFloorThicknessMm(17.5);
    frames.setWebFrameThicknessMm(17.5);
    frames.setWebFrameDepthM(3.3);
    frames.setWebStiffenerProfile(Profile.parse("T 200x11+100x14"));
    frames.setBulkheadThicknessMm(17.5);
    // Their face plates then end on a web frame, which stands in for brackets.
    frames.setStringerDepthM(websM);
    frames.setStringerThicknessMm(21.5);
    // Clear of the toes of the vertical webs.
    frames.setManholeClearanceM(5.0);
    reinforce(frames, "stringer 2", websM, 4.5);
    reinforce(frames, "floors", HALF_TANK_M, 7.5);
    reinforce(frames, "deck transverses", HALF_TANK_M, 2);
    reinforce(frames, "vertical webs", HALF_TANK_M, 1);
  }

  private static void plating(Section section, String name, double... thicknessesMm) {
    for (int i = 0; i < thicknessesMm.length; i++) {
      plate(section, name).getStrakes().get(i).setThicknessMm(thicknessesMm[i]);
    }
  }

  private static void profile(Section section, String name, String profile) {
    plate(section, name).getStiffenerRows().get(0).setProfile(Profile.parse(profile));
  }

  private static void reinforce(
      TransverseStructure frames, String member, double lengthM, double addedMm) {
    Reinforcement insert = ShipFactory.eINSTANCE.createReinforcement();
    insert.setMember(member);
    insert.setLengthM(lengthM);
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
