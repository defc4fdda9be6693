package org.hogsag.fe.mesher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.members.Member;
import org.hogsag.fe.members.Panel;
import org.hogsag.fe.members.PanelFinder;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.mesh.Support;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.BulkheadKind;
import org.hogsag.model.ship.Reinforcement;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.TransverseStructure;
import org.hogsag.statics.Equations;
import org.hogsag.templates.Dimensions;
import org.hogsag.templates.Template;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.SmallShip;
import org.junit.jupiter.api.Test;

class TransverseStructureTest {
  private static final Dimensions COASTER = new Dimensions(110, 17, 9, 6.5, 0.8);

  private static HoldModel model(Ship ship) {
    return ThreeHoldMesher.of(ship, SmallShip.middleHold(ship), OptionalDouble.empty()).mesh();
  }

  private static IntStream named(Mesh mesh, String name) {
    MeshFacts facts = new MeshFacts(mesh);
    return facts.elements().filter(facts.named(name));
  }

  private static Member member(HoldModel model, String name) {
    return model.members().of(named(model.mesh(), name).findFirst().orElseThrow());
  }

  /** The net thicknesses of a member's elements near x. */
  private static Set<Double> thicknessesMm(Mesh mesh, String name, double xM) {
    return named(mesh, name)
        .filter(e -> Math.abs(mesh.centroidM(e).getX() - xM) < 1.6)
        .mapToObj(e -> ((Property.Shell) mesh.property(e)).thicknessMm())
        .collect(Collectors.toSet());
  }

  @Test
  void aCorrugationBendsAsABeam() {
    Ship ship =
        ShipInput.read(Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag"), false);
    ship.getTransverseStructure().setCorrugationFlangeM(0.7);
    Mesh whole = model(ship).mesh();
    double xM = SmallShip.middleHold(ship).getAftXM();
    IntPredicate folded =
        e ->
            whole.property(e).name().equals("bulkheads")
                && Math.abs(whole.centroidM(e).getX() - xM) < 1;
    MeshBuilder copy = Mesh.builder();
    Map<Integer, Integer> nodes = new HashMap<>();
    MeshFacts facts = new MeshFacts(whole);
    facts
        .elements()
        .filter(folded)
        .forEach(
            e ->
                copy.shell(
                    copy.property(whole.property(e)),
                    facts
                        .corners(e)
                        .map(
                            node ->
                                nodes.computeIfAbsent(
                                    node,
                                    any ->
                                        copy.node(whole.xM(node), whole.yM(node), whole.zM(node))))
                        .toArray()));
    List<Support> clamps =
        facts
            .elements()
            .filter(folded.negate())
            .flatMap(facts::corners)
            .distinct()
            .filter(nodes::containsKey)
            .mapToObj(node -> new Support(nodes.get(node), Set.of(Dof.values())))
            .toList();
    Mesh mesh = copy.build();
    Loads loads = new Loads(mesh);
    IntStream.range(0, mesh.elementCount()).forEach(e -> loads.addPressure(e, 100));
    int middle =
        IntStream.range(0, mesh.elementCount())
            .boxed()
            .min(
                Comparator.comparingDouble(
                    e ->
                        mesh.centroidM(e)
                            .distance(
                                new Vector3D(
                                    xM + 0.6,
                                    0,
                                    (mesh.bounds().maxM().getZ() + mesh.bounds().minM().getZ())
                                        / 2))))
            .orElseThrow();
    double[] stressMPa = new double[1];

    new Equations(mesh, new Constraints(List.of(), clamps), Progress.NONE)
        .factorise(1, Equations.freeBytes(), Progress.NONE)
        .solve(
            List.of(new LoadStep("uniform", "", () -> loads)),
            (deformation, index) -> stressMPa[0] = deformation.centreStressMPa(middle)[2],
            Progress.NONE);

    // Half a pitch of 1.3 m: a flange of 0.7 m and a web, 1.2 m deep and 22.5 - 3.5 / 2 mm thick.
    double modulusM3 = 0.02075 * 1.2 / 6 * (3 * 0.7 + Math.hypot(0.6, 1.2));
    double spanM = mesh.bounds().sizeM().getZ();
    double upM = mesh.centroidM(middle).getZ() - mesh.bounds().minM().getZ();
    double momentKNm = 100 * 1.3 / 12 * (6 * spanM * upM - 6 * upM * upM - spanM * spanM);
    double ratio = Math.abs(stressMPa[0]) / (momentKNm / modulusM3 / 1e3);
    System.out.println("Corrugation against beam theory: " + ratio);
    assertEquals(1, ratio, 0.05);
  }

  @Test
  void eachHoldHasItsOwnSectionsScantlings() {
    Ship ship = SmallShip.create();
    Section thicker = EcoreUtil.copy(ship.getSections().get(0));
    thicker.setName("thicker");
    thicker.setXM(null);
    thicker.getPlates().get(0).getStrakes().get(0).setThicknessMm(36);
    thicker.getPlates().get(0).getStiffenerRows().get(0).setProfile(Profile.parse("FB 400x30"));
    ship.getSections().add(thicker);
    ship.getHolds().get(1).setSection(thicker);

    HoldModel model = model(ship);

    Mesh mesh = model.mesh();
    assertEquals(Set.of(29.0), thicknessesMm(mesh, "bottom", 87));
    assertEquals(Set.of(35.0), thicknessesMm(mesh, "bottom", 113));
    assertEquals(
        Set.of(true),
        new MeshFacts(mesh)
            .elements()
            .filter(
                e ->
                    mesh.property(e) instanceof Property.Beam beam
                        && beam.section().areaMm2() == 400 * 29)
            .mapToObj(e -> mesh.centroidM(e).getX() > 100.6)
            .collect(Collectors.toSet()));
    assertEquals(
        OptionalDouble.of(2),
        model.members().corrosionMm(named(mesh, "bottom").findFirst().orElseThrow()));
  }

  @Test
  void aHoldInTheEndsIsSaidToBeTooWide() {
    Ship ship = SmallShip.create();
    Predicate<Finding> wide = finding -> finding.id().equals("outside-parallel-body");
    assertFalse(model(ship).findings().stream().anyMatch(wide));
    HoldModel fore =
        ThreeHoldMesher.of(ship, ship.getHolds().get(0), OptionalDouble.empty()).mesh();
    assertEquals(
        List.of("Hold 1"), fore.findings().stream().filter(wide).map(Finding::place).toList());
    SmallShip.middleHold(ship).setVolumeM3(5000.0);
    assertEquals(
        List.of("Hold 3"),
        model(ship).findings().stream().filter(wide).map(Finding::place).toList());
  }

  @Test
  void platesAreThickerNearBulkheads() {
    Ship ship = SmallShip.create();
    ship.getTransverseStructure().getReinforcements().clear();
    for (String name : List.of("Centre*", "keel")) {
      Reinforcement insert = ShipFactory.eINSTANCE.createReinforcement();
      insert.setMember(name);
      insert.setLengthM(5);
      insert.setAddedThicknessMm(6);
      ship.getTransverseStructure().getReinforcements().add(insert);
    }

    HoldModel model = model(ship);

    assertEquals(Set.of(25.0), thicknessesMm(model.mesh(), "centre girder", 74.5));
    assertFalse(thicknessesMm(model.mesh(), "centre girder", 87).contains(25.0));
    assertTrue(model.findings().toString().contains("No plating named 'keel'"));
  }

  @Test
  void manholesRaiseShearAndAssumedMembersAreIndicative() {
    Ship ship = SmallShip.create();
    TransverseStructure structure = ship.getTransverseStructure();
    structure.setManholeHeightM(0.5);
    structure.setCrossDeckThicknessMm(null);
    HoldModel model = model(ship);
    assertEquals(
        new Member("floors at manholes", false, 2 / 1.5, false),
        member(model, "floors at manholes"));
    assertEquals(2 / 1.5, member(model, "side girder at manholes").shearFactor(), 1e-9);
    assertTrue(member(model, "cross decks").indicative());
    assertTrue(member(model, "bulkheads").corrugated());
    assertFalse(member(model, "deck").indicative());

    structure.setManholeHeightM(0.0);
    assertTrue(model(ship).members().all().stream().allMatch(one -> one.shearFactor() == 1));
    structure.setManholeHeightM(1.9);
    assertThrows(InputException.class, () -> model(ship));
  }

  @Test
  void primaryWebsHaveThreeElementsAndEveryShellAPanel() {
    Ship ship = Template.TWO_BULKHEAD_TANKER.create("ship", COASTER);
    HoldModel model = model(ship);
    Mesh mesh = model.mesh();
    TransverseStructure structure = ship.getTransverseStructure();
    // The double bottom is 1.2 m high, and the middle of the deck has no brackets.
    Map.of(
            "floors",
            1.2,
            "centre girder",
            1.2,
            "deck transverses",
            structure.getWebFrameDepthM(),
            "cross ties",
            1.5 * structure.getCrossTieDepthM())
        .forEach(
            (name, depthM) -> {
              double highestM =
                  named(mesh, name)
                      .filter(e -> Math.abs(mesh.centroidM(e).getY()) < 1)
                      .mapToDouble(
                          e ->
                              mesh.areaVectorM2(e).getNorm()
                                  / Math.max(
                                      mesh.corner(e, 0).distance(mesh.corner(e, 1)),
                                      mesh.corner(e, 1).distance(mesh.corner(e, 2))))
                      .max()
                      .orElseThrow();
              assertTrue(highestM < 1.02 * depthM / 3, name + " " + highestM);
            });
    assertTrue(
        model.members().all().stream().noneMatch(Member::indicative), model.notes()::toString);
    List<Panel> panels = PanelFinder.find(mesh, element -> false);
    assertEquals(
        model.quality().shells(), panels.stream().mapToInt(panel -> panel.elements().size()).sum());
    double spanM = ship.getSections().get(0).getPlates().get(0).getSpanM();
    assertTrue(
        panels.stream()
            .filter(panel -> panel.member().equals("inner bottom"))
            .allMatch(panel -> Math.abs(panel.lengthM() - spanM) < 1e-6 && panel.regular()));
  }

  @Test
  void aTankerMayHaveCorrugationsWithOrWithoutStools() {
    for (double heightM : new double[] {0, 1.8}) {
      Ship ship =
          (heightM > 0 ? Template.TWO_BULKHEAD_TANKER : Template.TANKER).create("ship", COASTER);
      ship.getTransverseStructure().setUpperStoolHeightM(heightM);
      ship.getTransverseStructure().setBulkheadKind(BulkheadKind.CORRUGATED);
      ship.getTransverseStructure().setLowerStoolHeightM(heightM);
      HoldModel model = ThreeHoldMesherTest.assertSound(ship, 0.85);
      assertTrue(member(model, "bulkheads").corrugated());
      assertTrue(model.quality().worstAspect() < 20, model.quality()::toString);
    }
  }

  @Test
  void aStringerAtAnUpperKnuckleIsNotHeldLikeOneAtTheHopper() {
    MeshBuilder builder = Mesh.builder();
    double[][] points = {{-1, 0}, {0, 2}, {0, 8}, {-1, 10}, {2, 0}, {2, 2}, {2, 8}, {2, 10}};
    for (int x = 0; x <= 6; x++) {
      for (double[] at : points) {
        builder.node(2 * x, at[0], at[1]);
      }
    }
    int[][] lines = {{1, 5}, {2, 6}, {0, 1}, {1, 2}, {2, 3}, {4, 5}, {5, 6}, {6, 7}};
    for (int i = 0; i < lines.length; i++) {
      String name = List.of("lower", "upper", "wall").get(Math.min(i, 2));
      int plate = builder.property(new Property.Shell(name, Material.steel(315), 12));
      for (int aft = 0; aft < 6 * 8; aft += 8) {
        builder.shell(
            plate,
            aft + lines[i][0],
            aft + 8 + lines[i][0],
            aft + 8 + lines[i][1],
            aft + lines[i][1]);
      }
    }
    int bar =
        builder.property(
            new Property.Beam("bar", Material.steel(315), BeamSection.Shaped.flat(150, 12)));
    for (int end : List.of(1, 2, 49, 50)) {
      builder.beam(bar, end, end + 4, new Placement(Vector3D.PLUS_K, Vector3D.ZERO));
    }
    Mesh mesh = builder.build();

    assertEquals(
        Set.of("lower"),
        PanelFinder.find(mesh, e -> mesh.property(e).name().equals("wall")).stream()
            .filter(panel -> panel.kind() == Panel.Kind.HELD_WEB)
            .map(Panel::member)
            .collect(Collectors.toSet()));
  }

  @Test
  void longitudinalBulkheadsAndHoppersHoldTheirWebsAndKeepManholesAway() {
    Ship ship = Template.TWO_BULKHEAD_TANKER.sketch("ship", new Dimensions(160, 30, 14, 10, 0.8));
    TransverseStructure structure = ship.getTransverseStructure();
    structure.setManholeClearanceM(2.5);
    Reinforcement insert = ShipFactory.eINSTANCE.createReinforcement();
    insert.setMember("vertical webs");
    insert.setLengthM(20);
    insert.setAddedThicknessMm(4);
    structure.getReinforcements().add(insert);
    Mesh mesh = model(ship).mesh();

    String walls =
        "(bottom|bilge|inner|hopper$|side|deck$|longitudinal bulkhead|bulkheads|tank ends).*";
    assertEquals(
        Set.of("girder 1", "girder 2", "stringer 1"),
        PanelFinder.find(mesh, e -> mesh.property(e).name().matches(walls)).stream()
            .filter(panel -> panel.kind() == Panel.Kind.HELD_WEB && panel.methodA())
            .map(panel -> panel.member().replace(" at manholes", ""))
            .collect(Collectors.toSet()));

    double bulkheadYM =
        Math.abs(mesh.centroidM(named(mesh, "girder 1").findFirst().orElseThrow()).getY());
    double nearestM =
        named(mesh, "floors at manholes")
            .mapToDouble(e -> Math.abs(Math.abs(mesh.centroidM(e).getY()) - bulkheadYM))
            .min()
            .orElseThrow();
    assertTrue(nearestM > 1.8, "A manhole lies " + nearestM + " m from the bulkhead");

    double xM = mesh.centroidM(named(mesh, "vertical webs").findFirst().orElseThrow()).getX();
    double plainMm = thicknessesMm(mesh, "deck transverses", xM).iterator().next();
    assertEquals(Set.of(plainMm + 4), thicknessesMm(mesh, "vertical webs", xM));
  }
}
