package org.hogsag.fe.collapse;

import static org.hogsag.fe.collapse.CollapseSettings.DEFAULT;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.fe.collapse.CollapseModel.Equation;
import org.hogsag.fe.collapse.CollapseModel.Term;
import org.hogsag.fe.collapse.CollapseSettings.Extent;
import org.hogsag.fe.collapse.CollapseSettings.Imperfections;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesher.MeshFacts;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.SmallShip;
import org.junit.jupiter.api.Test;

class CollapseMesherTest {
  private static final CollapseSettings COARSE =
      DEFAULT.withElementsPerSpacing(2).withExtent(Extent.ONE_BAY);

  @Test
  void theShellsHaveTheReferenceSectionsAreaAndInertia() {
    CollapseModel model = Models.bulkCarrier(COARSE.withImperfections(Imperfections.NONE));
    MeshFacts facts = new MeshFacts(model.mesh());

    MeshFacts.Cut cut = facts.cut(0.1);

    assertEquals(1, cut.areaM2() / 5.423444, 0.002);
    assertEquals(1, cut.neutralAxisM() / 10.6738, 0.002);
    assertEquals(1, cut.inertiaM4() / 543.71, 0.003);
    assertEquals(1, model.elastic().inertiaM4() / cut.inertiaM4(), 1e-4);
    assertEquals(
        model.mesh().nodeCount(),
        facts.nodesOfShells() + model.midsides().stream().flatMap(List::stream).distinct().count());
    assertEquals(model.mesh().nodeCount(), facts.distinctPlaces());
  }

  @Test
  void eachDeformationHasItsAllowableSizeAndItsOwnScale() {
    assertEquals(540.0 / 1000, largestShiftMm(new Imperfections(1, 0, 0)), 1e-6);
    assertEquals(180.0 / 200, largestShiftMm(new Imperfections(0, 1, 0)), 1e-6);
    assertEquals(540.0 / 1000, largestShiftMm(new Imperfections(0, 0, 1)), 1e-6);
    assertEquals(2.5 * 180 / 200, largestShiftMm(new Imperfections(0, 2.5, 0)), 1e-6);
  }

  private static double largestShiftMm(Imperfections scales) {
    Mesh perfect = Models.box(DEFAULT.withImperfections(Imperfections.NONE)).mesh();
    Mesh deformed = Models.box(DEFAULT.withImperfections(scales)).mesh();
    return 1e3
        * IntStream.range(0, perfect.nodeCount())
            .mapToDouble(node -> perfect.positionM(node).distance(deformed.positionM(node)))
            .max()
            .orElseThrow();
  }

  @Test
  void onlyASymmetricDeformationHalvesTheModel() {
    assertEquals(0.54, Models.box(DEFAULT).mesh().bounds().sizeM().getX(), 1e-9);
    assertEquals(
        1.08, Models.box(DEFAULT.withSymmetry(false)).mesh().bounds().sizeM().getX(), 1e-9);
    // Its bottom has two spans in the bay, which bow opposite ways.
    assertFalse(Models.bulkCarrier(COARSE).halved());
  }

  @Test
  void aHalfOneAndAHalfBaysHaveTwoFramesAndFreeEnds() {
    CollapseModel model = Models.box(COARSE.withExtent(Extent.HALF_ONE_HALF).withSymmetry(false));

    assertEquals(-0.27, model.mesh().bounds().minM().getX(), 1e-9);
    assertEquals(0.81, model.mesh().bounds().maxM().getX(), 1e-9);
    assertEquals(
        List.of(0L, 540L),
        model.framed().stream()
            .map(node -> Math.round(1e3 * model.mesh().xM(node)))
            .distinct()
            .toList());
  }

  @Test
  void framesFollowARigidMotionAndEliminateEachTranslationOnce() {
    CollapseModel model = Models.bulkCarrier(COARSE.withImperfections(Imperfections.NONE));
    Mesh mesh = model.mesh();
    Set<List<?>> eliminated = new HashSet<>();
    model
        .framed()
        .forEach(node -> eliminated.addAll(List.of(List.of(node, Dof.DY), List.of(node, Dof.DZ))));
    assertTrue(model.equations().size() > 500);
    for (Equation equation : model.equations()) {
      double heave = 0;
      for (Term term : equation.terms()) {
        assertFalse(eliminated.contains(List.of(term.node(), term.dof())), equation::toString);
        heave += term.factor() * (term.dof() == Dof.DY ? 0.3 : 1);
        assertEquals(mesh.xM(equation.terms().get(0).node()), mesh.xM(term.node()));
      }
      assertEquals(0, heave, 1e-6, equation::toString);
      eliminated.add(List.of(equation.terms().get(0).node(), equation.terms().get(0).dof()));
    }
  }

  @Test
  void seaPressureSumsToTheBuoyancyOfAHoldWithFloors() {
    Ship ship = SmallShip.create();
    CollapseModel model = Models.of(ship, COARSE.withHold(30, sea(10)).withSymmetry(false));
    Mesh mesh = model.mesh();
    Vector3D forceKN =
        model.pressures().kPa().entrySet().stream()
            .map(load -> mesh.areaVectorM2(load.getKey()).scalarMultiply(load.getValue()))
            .reduce(Vector3D.ZERO, Vector3D::add);

    double buoyancyKN = 1.025 * 9.81 * 24 * 10 * 30;
    assertEquals(1, forceKN.getZ() / buoyancyKN, 0.001);
    assertEquals(0, forceKN.getY() / buoyancyKN, 0.001);
    assertEquals(1, model.pressures().middleKNm() / (buoyancyKN * 30 / 8), 0.001);
    MeshFacts facts = new MeshFacts(mesh);
    // The double bottom and the hoppers, at the four frames inside five bays.
    assertEquals(
        4 * (24 * 2 + 3 * 3),
        facts
            .elements()
            .filter(facts.named("floors"))
            .mapToDouble(e -> mesh.areaVectorM2(e).getX())
            .sum(),
        1e-6);
  }

  @Test
  void everySideOfAHoldsShellsHasOneNodeAtItsMiddle() {
    CollapseModel model =
        Models.of(
            SmallShip.create(),
            COARSE.withHold(18, LateralLoad.NONE).withImperfections(Imperfections.NONE));
    Mesh mesh = model.mesh();
    for (int element = 0; element < mesh.elementCount(); element++) {
      int[] corners = mesh.nodes(element);
      for (int side = 0; side < corners.length; side++) {
        Vector3D middleM =
            new Vector3D(
                0.5,
                mesh.positionM(corners[side]),
                0.5,
                mesh.positionM(corners[(side + 1) % corners.length]));
        assertEquals(
            0, middleM.distance(mesh.positionM(model.midsides().get(element).get(side))), 1e-9);
      }
    }
    assertEquals(mesh.nodeCount(), new MeshFacts(mesh).distinctPlaces());
  }

  @Test
  void residualStressHasNoForceAndPullsAtTheWelds() {
    CollapseModel model = Models.box(DEFAULT.withImperfections(new Imperfections(1, 1, 1, 0.2)));
    double yieldStrain = 287 / 206_000.0;

    DoubleSummaryStatistics strains =
        model.welds().values().stream()
            .flatMapToDouble(each -> DoubleStream.of(each.first(), each.second()))
            .summaryStatistics();

    assertEquals(0, strains.getAverage(), 1e-12);
    assertEquals(-yieldStrain, strains.getMin(), 1e-12);
    assertEquals(0.2 * yieldStrain, strains.getMax(), 1e-12);
  }

  @Test
  void overTwoBaysAnEvenNumberOfHalfWavesIsRoundedUpAndNoted() {
    Ship ship = ShipInput.read(Checkout.file("tests/data/reference/box.csv"), false);
    ship.getSections().get(0).getPlates().forEach(plate -> plate.setSpanM(3.7 * 0.18));

    CollapseModel model = Models.of(ship, DEFAULT.withImperfections(new Imperfections(0, 1, 0)));

    Mesh mesh = model.mesh();
    int[] line =
        IntStream.range(0, mesh.nodeCount())
            .filter(node -> Math.abs(mesh.yM(node) - 0.09) < 1e-6 && Math.abs(mesh.zM(node)) < 0.01)
            .toArray();
    assertTrue(line.length > 20);
    for (int node : line) {
      assertEquals(
          0.0009 * Math.abs(Math.sin(5 * Math.PI * mesh.xM(node) / 0.666)),
          Math.abs(mesh.zM(node)),
          1e-9);
    }
    assertTrue(model.notes().toString().contains("one more"), model.notes()::toString);
  }

  private static LateralLoad sea(double draughtM) {
    return new LateralLoad(OptionalDouble.of(draughtM), OptionalDouble.empty());
  }

  @Test
  void impossibleSettingsAreRefused() {
    assertThrows(InputException.class, () -> DEFAULT.withElementsPerSpacing(1));
    assertThrows(InputException.class, () -> new Imperfections(Double.NaN, 1, 1));
    assertThrows(InputException.class, () -> DEFAULT.withExtent(Extent.HOLD));
    assertThrows(InputException.class, () -> DEFAULT.withHold(20, sea(-1)));
    assertThrows(InputException.class, () -> DEFAULT.withCurvatures(0.5, 0.2));
  }
}
