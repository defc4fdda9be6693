package org.hogsag.fe.mesher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.InputException;
import org.hogsag.fe.mesh.ElementKind;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.geometry.Point;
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
    Ship ship = ShipInput.read(Checkout.file("examples/bulk-carrier.hogsag"), false);
    HoldModel model = assertSound(ship, 0.95);
    Set<String> members =
        model.mesh().properties().stream().map(Property::name).collect(Collectors.toSet());
    assertTrue(
        members.containsAll(
            List.of(
                "floors",
                "web frames",
                "side frames",
                "bulkheads",
                "lower stools",
                "upper stools",
                "cross decks",
                "hatch end beams",
                "deck longitudinals")),
        members::toString);
    assertEquals(List.of(), model.assumed());
  }

  @Test
  void otherShipsAreSound() {
    assertSound(SmallShip.create(), 0.8);
    for (Template template : List.of(Template.DOUBLE_SIDE_BULK_CARRIER, Template.TANKER)) {
      assertSound(template.create("ship", new Dimensions(120, 20, 11, 8, 0.8)), 0.9);
    }
  }

  @Test
  void aSectionTableAndAHoldAreEnough() {
    Ship ship = ShipInput.read(Checkout.file("tests/data/reference/box.csv"), false);
    Hold hold = ShipFactory.eINSTANCE.createHold();
    hold.setName("only");
    hold.setAftXM(2);
    hold.setForeXM(4.7);
    ship.getHolds().add(hold);

    HoldModel model = assertSound(ship, 1);

    assertEquals(8.1, model.mesh().bounds().sizeM().getX(), 1e-9);
    assertTrue(model.assumed().contains("bulkhead thickness 3.4 mm"), model.assumed()::toString);
    assertFalse(model.assumed().toString().contains("stool"), "A closed box gets no stools");
    assertTrue(model.notes().toString().contains("a copy of hold only"));
  }

  @Test
  void bulkheadsCloseTheWholeSection() {
    Ship ship = SmallShip.create();
    ThreeHoldMesher mesher = mesher(ship);
    MeshFacts facts = new MeshFacts(mesher.mesh().mesh());
    for (double xM : mesher.layout().bulkheadsM()) {
      assertEquals(
          24 * 14,
          facts.shellsInPlane(xM).mapToDouble(e -> facts.mesh().areaVectorM2(e).getX()).sum(),
          1e-6);
    }
  }

  @Test
  void theStoolIsAsAnnouncedAndTheHatchIsOpen() {
    Ship ship = SmallShip.create();
    ship.getTransverseStructure().setLowerStoolHeightM(2.9);
    ship.getTransverseStructure().setLowerStoolBaseWidthM(3.0);
    ship.getTransverseStructure().setLowerStoolTopWidthM(1.0);
    ThreeHoldMesher mesher = mesher(ship);
    MeshFacts facts = new MeshFacts(mesher.mesh().mesh());
    double bulkheadM = mesher.layout().bulkheadsM().get(1);

    // The shelf goes to the top of the hopper, 3 m above the inner bottom.
    assertEquals(3, mesher.lowerStool().heightM(), 1e-9);
    assertEquals(2, mesher.lowerStool().widthM(), 1e-9);
    assertEquals(
        (18 + 24) / 2.0 * 3,
        facts
            .shellsInPlane(bulkheadM + 1)
            .filter(facts.named("lower stools"))
            .mapToDouble(e -> facts.mesh().areaVectorM2(e).getX())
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
    Ship ship = ShipInput.read(Checkout.file("examples/bulk-carrier.hogsag"), false);
    Hold hold = SmallShip.middleHold(ship);
    MeshFacts facts = new MeshFacts(mesher(ship).mesh().mesh());
    double middleM = (hold.getAftXM() + hold.getForeXM()) / 2;
    Map.of("floors", 2.58, "web frames", 5.16)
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
    Ship ship = Template.TANKER.create("ship", new Dimensions(240, 44, 21, 15, 0.82));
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

  private static HoldModel assertSound(Ship ship, double leastQuadShare) {
    ThreeHoldMesher mesher = mesher(ship);
    HoldModel model = mesher.mesh();
    Mesh mesh = model.mesh();
    MeshFacts facts = new MeshFacts(mesh);
    assertEquals(mesh.nodeCount(), facts.nodesOfShells(), "loose nodes");
    assertEquals(mesh.nodeCount(), facts.distinctPlaces(), "duplicate nodes");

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
              .anyMatch(hatch -> hatch.distanceM(new Point(edge.getY(), edge.getZ())) < 1e-6);
      assertTrue(atEnd || atHatch, () -> "Free edge at " + edge);
    }

    List<Double> bulkheadsM = mesher.layout().bulkheadsM();
    MeshFacts.Cut cut = facts.cut((bulkheadsM.get(1) + bulkheadsM.get(2)) / 2);
    SectionProperties section = SectionProperties.of(topology);
    assertEquals(1, cut.areaM2() / section.areaM2(), 0.001);
    assertEquals(1, cut.neutralAxisM() / section.neutralAxisZM(), 0.001);
    assertEquals(1, cut.inertiaM4() / section.inertiaM4(), 0.002);

    double quads = facts.elements().filter(e -> mesh.kind(e) == ElementKind.QUAD).count();
    double share = quads / facts.elements().filter(mesh::isShell).count();
    assertTrue(share >= leastQuadShare, () -> "Quadrilaterals: " + share);
    return model;
  }
}
