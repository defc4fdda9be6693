package org.hogsag.fe.mesher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.InputException;
import org.hogsag.fe.members.Member;
import org.hogsag.fe.mesh.ElementKind;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.rules.RuleSets;
import org.hogsag.templates.Dimensions;
import org.hogsag.templates.Template;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.SmallShip;
import org.junit.jupiter.api.Test;

class ThreeHoldMesherTest {
  private static ThreeHoldMesher mesher(Ship ship) {
    return ThreeHoldMesher.of(ship, SmallShip.middleHold(ship), OptionalDouble.empty());
  }

  @Test
  void theExampleIsSound() {
    Ship ship = ShipInput.read(Checkout.file("tests/data/one-section/bulk-carrier.hogsag"), false);
    HoldModel model = assertSound(ship, 0.92);
    Set<String> members =
        model.mesh().properties().stream().map(Property::name).collect(Collectors.toSet());
    assertTrue(
        members.containsAll(
            List.of(
                "floors",
                "hopper webs",
                "topside webs",
                "web face plates",
                "side frame brackets",
                "lower stool shelves",
                "lower stool diaphragms",
                "hatch coamings",
                "floors at manholes",
                "side frames",
                "bulkheads",
                "lower stools",
                "upper stools",
                "cross decks",
                "hatch end beams",
                "deck longitudinals")),
        members::toString);
    assertTrue(6 * model.mesh().nodeCount() < 400_000);
  }

  @Test
  void theSmallShipIsSound() {
    assertSound(SmallShip.create(), 0.7);
  }

  @Test
  void templatesAreSoundOverTheirRange() {
    Random random = new Random(15);
    for (Template template : EnumSet.complementOf(EnumSet.of(Template.CONTAINER_SHIP))) {
      for (double lengthM :
          new double[] {90 + 60 * random.nextDouble(), 150 + 200 * random.nextDouble()}) {
        Stream.generate(() -> dimensions(lengthM, random))
            .limit(30)
            .filter(size -> template.objection(size).isEmpty())
            .findFirst()
            .ifPresent(
                size -> {
                  Ship ship = template.sketch(template + " " + size, size);
                  if (ship.getHolds().isEmpty()) {
                    addHold(ship, 40, 60);
                  }
                  HoldModel model = assertSound(ship, 0.88);
                  assertTrue(
                      model.quality().slender() < 0.02 * model.quality().shells(),
                      ship.getName() + model.quality());
                });
      }
    }
  }

  private static Dimensions dimensions(double lengthM, Random random) {
    double breadthM = lengthM / (4.5 + 3.5 * random.nextDouble());
    double depthM = breadthM / (1.5 + random.nextDouble());
    return new Dimensions(
        lengthM,
        breadthM,
        depthM,
        depthM * (0.4 + 0.45 * random.nextDouble()),
        0.6 + 0.4 * random.nextDouble());
  }

  private static void addHold(Ship ship, double aftM, double foreM) {
    Hold hold = ShipFactory.eINSTANCE.createHold();
    hold.setName("only");
    hold.setAftXM(aftM);
    hold.setForeXM(foreM);
    ship.getHolds().add(hold);
  }

  @Test
  void aSectionTableAndAHoldAreEnough() {
    Ship ship = ShipInput.read(Checkout.file("tests/data/reference/box.csv"), false);
    addHold(ship, 2, 4.7);

    HoldModel model = assertSound(ship, 0.85);

    assertEquals(8.1, model.mesh().bounds().sizeM().getX(), 1e-9);
    assertTrue(model.assumed().contains("bulkhead thickness 3.4 mm"), model.assumed()::toString);
    assertFalse(model.assumed().toString().contains("stool"), "A closed box gets no stools");
    assertTrue(model.members().all().contains(new Member("bulkheads", true, 1, false)));
    assertTrue(model.notes().toString().contains("a copy of hold only"));
  }

  @Test
  void bulkheadsCloseTheWholeSection() {
    Ship ship = SmallShip.create();
    ThreeHoldMesher mesher = mesher(ship);
    MeshFacts facts = new MeshFacts(mesher.mesh().mesh());
    // Seen from ahead: the tank ends, the corrugations, and the fore side of each stool.
    for (double xM : mesher.layout().bulkheadsM()) {
      assertEquals(
          24 * 14,
          facts
              .elements()
              .filter(e -> Math.abs(facts.mesh().centroidM(e).getX() - xM) < 3)
              .filter(
                  facts
                      .named("tank ends")
                      .or(facts.named("bulkheads"))
                      .or(
                          facts
                              .named("lower stools")
                              .or(facts.named("upper stools"))
                              .and(e -> facts.mesh().centroidM(e).getX() > xM)))
              .mapToDouble(e -> facts.mesh().areaVectorM2(e).getX())
              .sum(),
          1e-6);
    }
  }

  @Test
  void theStoolIsAsAnnouncedAndTheHatchIsOpen() {
    Ship ship = SmallShip.create();
    ship.getTransverseStructure().setLowerStoolHeightM(2.9);
    ship.getTransverseStructure().setLowerStoolBaseWidthM(3.0);
    ship.getTransverseStructure().setLowerStoolTopWidthM(1.5);
    ThreeHoldMesher mesher = mesher(ship);
    MeshFacts facts = new MeshFacts(mesher.mesh().mesh());
    double bulkheadM = mesher.layout().bulkheadsM().get(1);

    // The shelf goes to the top of the hopper, 3 m above the inner bottom.
    assertEquals(3, mesher.lowerStool().heightM(), 1e-9);
    assertEquals(1.5, mesher.lowerStool().topWidthM(), 1e-9);
    assertEquals(
        (18 + 24) / 2.0 * Math.hypot(3, (3 - 1.5) / 2),
        facts
            .elements()
            .filter(facts.named("lower stools"))
            .filter(e -> Math.abs(facts.mesh().centroidM(e).getX() - bulkheadM - 1) < 1)
            .mapToDouble(e -> facts.mesh().areaVectorM2(e).getNorm())
            .sum(),
        1e-6);
    double deckM2 =
        facts
            .elements()
            .filter(facts.named("cross decks"))
            .mapToDouble(e -> facts.mesh().areaVectorM2(e).getNorm())
            .sum();
    double hatchesM = mesher.layout().holds().stream().mapToDouble(Hold::getHatchLengthM).sum();
    assertEquals(facts.mesh().bounds().sizeM().getX() - hatchesM, deckM2 / 12, 3 * 3);
  }

  @Test
  void websKeepTheSectionsSpansAtMidHold() {
    Ship ship =
        ShipInput.read(Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag"), false);
    Hold hold = SmallShip.middleHold(ship);
    MeshFacts facts = new MeshFacts(mesher(ship).mesh().mesh());
    double middleM = (hold.getAftXM() + hold.getForeXM()) / 2;
    Map.of("floors", 2.58, "topside webs", 5.16)
        .forEach(
            (name, spanM) -> {
              TreeSet<Double> placesM = new TreeSet<>();
              facts
                  .elements()
                  .filter(facts.named(name))
                  .forEach(e -> placesM.add(facts.mesh().corner(e, 0).getX()));
              assertEquals(spanM, placesM.higher(middleM) - placesM.floor(middleM), 1e-9, name);
            });
  }

  @Test
  void unnamedCargoTanksAreNotFilledWithWebs() {
    Ship ship = Template.TANKER.sketch("ship", new Dimensions(240, 44, 21, 15, 0.82));
    Topology named =
        Topology.of(ship.getSections().get(0), RuleSets.idealisation(ship).corrosion());
    ship.getSections().get(0).getCompartments().clear();
    ship.getSections()
        .get(0)
        .getPlates()
        .forEach(
            plate -> {
              plate.getStrakes().forEach(strake -> strake.setCorrosionAdditionMm(2.0));
              plate.getStiffenerRows().forEach(row -> row.setCorrosionAdditionMm(2.0));
            });
    Topology unnamed =
        Topology.of(ship.getSections().get(0), RuleSets.idealisation(ship).corrosion());

    assertEquals(
        SectionGrids.forHoldModel(named, OptionalDouble.empty()).cells(),
        SectionGrids.forHoldModel(unnamed, OptionalDouble.empty()).cells());
  }

  @Test
  void theCrossDeckStaysAtTheFootOfACoaming() {
    Ship ship = SmallShip.create();
    List<Plate> plates = ship.getSections().get(0).getPlates();
    Plate coaming = EcoreUtil.copy(plates.get(2));
    coaming.setName("coaming");
    coaming.setY1M(6);
    coaming.setZ1M(14);
    coaming.setY2M(6);
    coaming.setZ2M(15.2);
    plates.add(coaming);

    MeshFacts facts = new MeshFacts(mesher(ship).mesh().mesh());

    assertEquals(15.2, facts.mesh().bounds().maxM().getZ(), 1e-9);
    assertEquals(
        List.of(14.0),
        facts
            .elements()
            .filter(facts.named("cross decks"))
            .flatMap(facts::corners)
            .mapToObj(facts.mesh()::zM)
            .distinct()
            .toList());
  }

  @Test
  void anEndHoldBorrowsItsOtherNeighbour() {
    Ship ship = SmallShip.create();
    List<Hold> fromBow = ship.getHolds();

    HoldLayout layout = HoldLayout.of(ship, fromBow.get(0));

    assertEquals(List.of(fromBow.get(1), fromBow.get(0), fromBow.get(1)), layout.holds());
    assertEquals(1, layout.notes().size());
    assertEquals(
        List.of(fromBow.get(2), fromBow.get(1), fromBow.get(0)),
        HoldLayout.of(ship, fromBow.get(1)).holds());
  }

  @Test
  void impossibleInputIsRefused() {
    Ship ship = SmallShip.create();
    Hold hold = SmallShip.middleHold(ship);
    for (double sizeM : new double[] {0, -1, Double.NaN, 0.001}) {
      assertThrows(
          InputException.class, () -> ThreeHoldMesher.of(ship, hold, OptionalDouble.of(sizeM)));
    }
    ship.getTransverseStructure().setLowerStoolBaseWidthM(40.0);
    assertTrue(
        assertThrows(InputException.class, () -> mesher(ship).mesh())
            .getMessage()
            .contains("stool widths"));
  }

  static HoldModel assertSound(Ship ship, double leastQuadShare) {
    ThreeHoldMesher mesher = mesher(ship);
    HoldModel model = mesher.mesh();
    Mesh mesh = model.mesh();
    MeshFacts facts = new MeshFacts(mesh);
    assertEquals(mesh.nodeCount(), facts.nodesOfShells(), "loose nodes");
    assertEquals(mesh.nodeCount(), facts.distinctPlaces(), "duplicate nodes");

    assertEquals(1, facts.parts(), "loose parts");

    // A leak or a junction that does not conform leaves an edge with one shell.
    Topology topology =
        Topology.of(ship.getSections().get(0), RuleSets.idealisation(ship).corrosion());
    Mesh.Bounds bounds = mesh.bounds();
    for (Vector3D edge : facts.freeEdges()) {
      boolean atEnd =
          edge.getX() < bounds.minM().getX() + 1e-6 || edge.getX() > bounds.maxM().getX() - 1e-6;
      boolean atHatch =
          topology.cells().all().stream()
              .flatMap(cell -> cell.hatch().stream())
              .anyMatch(hatch -> Math.abs(hatch.start().zM() - edge.getZ()) < 1e-6);
      assertTrue(atEnd || atHatch, () -> ship.getName() + ": free edge at " + edge);
    }

    List<Double> bulkheadsM = mesher.layout().bulkheadsM();
    MeshFacts.Cut cut = facts.cut((bulkheadsM.get(1) + bulkheadsM.get(2)) / 2 + 0.01);
    SectionProperties section = SectionProperties.of(topology);
    assertEquals(1, cut.areaM2() / section.areaM2(), 0.001);
    assertEquals(1, cut.neutralAxisM() / section.neutralAxisZM(), 0.001);
    assertEquals(1, cut.inertiaM4() / section.inertiaM4(), 0.002);

    double quads = facts.elements().filter(e -> mesh.kind(e) == ElementKind.QUAD).count();
    double share = quads / facts.elements().filter(mesh::isShell).count();
    assertTrue(share >= leastQuadShare, () -> ship.getName() + ": quadrilaterals " + share);
    return model;
  }
}
