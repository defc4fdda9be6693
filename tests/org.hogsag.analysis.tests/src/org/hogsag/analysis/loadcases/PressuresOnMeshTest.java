package org.hogsag.analysis.loadcases;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.apply.Balance;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.faces.Face;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.spaces.Space;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Ship;
import org.hogsag.templates.Dimensions;
import org.hogsag.templates.Template;
import org.hogsag.testing.SmallShip;
import org.junit.jupiter.api.Test;

/** On the example's generated mesh, with hold 7 (ore) between 8 and the ballast hold 6. */
class PressuresOnMeshTest {
  private static final double G = 9.81;
  private static final double SEA = 1.025 * G;
  private static final LoadCasePlan PLAN = LoadCasePlan.of(Fixtures.example(), "7", List.of());
  private static final HoldMesh MODEL = HoldMesh.of(PLAN, LoadOptions.DEFAULT);

  private final MeshLoader loader = MODEL.loader();
  private final Mesh mesh = loader.mesh();

  private Loads loads(String id) {
    return loader.load(Fixtures.one(PLAN, id), Method.DIRECT).loads();
  }

  /** Of the pressures and nodal forces, without the steel. */
  private Vector3D totalKN(Loads loads) {
    Vector3D sum = Vector3D.ZERO;
    for (int element = 0; element < mesh.elementCount(); element++) {
      sum =
          mesh.isShell(element)
              ? sum.add(loads.pressureKPa(element), mesh.areaVectorM2(element))
              : sum;
    }
    for (int node = 0; node < mesh.nodeCount(); node++) {
      sum = sum.add(loads.forceKN(node));
    }
    return sum;
  }

  /** The shell nearest to a point, among those across a direction. */
  private int shell(double xM, double yM, double zM, Vector3D direction) {
    return IntStream.range(0, mesh.elementCount())
        .filter(
            e ->
                mesh.isShell(e)
                    && Math.abs(mesh.areaVectorM2(e).normalize().dotProduct(direction)) > 0.99)
        .boxed()
        .min(Comparator.comparingDouble(e -> mesh.centroidM(e).distance(new Vector3D(xM, yM, zM))))
        .orElseThrow();
  }

  private double pushKPa(String id, int element, Vector3D direction) {
    return loads(id).pressureKPa(element)
        * Math.signum(mesh.areaVectorM2(element).dotProduct(direction));
  }

  @Test
  void pressuresSumToBuoyancyLessCargo() {
    // A 45 m rectangle with bilges of 2.3 m radius, and 40,540 t of ore in the middle hold.
    double areaM2 = 45 * 0.67 * 18.2 - 2 * 2.3 * 2.3 * (1 - Math.PI / 4);
    double buoyancyKN = SEA * areaM2 * mesh.bounds().sizeM().getX();
    assertEquals(buoyancyKN - 40540 * G, totalKN(loads("harbour1-hog")).getZ(), 0.002 * 40540 * G);
  }

  @Test
  void buoyancyAndEveryCargoBalance() {
    List<Balance> balances = loader.balances(PLAN.cases());
    assertTrue(
        balances.stream().filter(balance -> balance.what().startsWith("Cargo")).count() >= 6);
    balances.forEach(
        balance ->
            assertEquals(
                balance.expectedKN() + balance.byVolumeKN(),
                balance.appliedKN(),
                0.002 * balance.expectedKN(),
                balance.what()));
    assertEquals(List.of(), MODEL.warnings(balances));
  }

  @Test
  void testWaterInAClosedTankWeighsItsVolumeAndPushesNowhere() {
    // The topside tank is the quadrilateral (22.5, 17.55) (22.5, 24.7) (10.6, 25.35) (10.6, 24.4).
    double weightKN = 10 * (7.15 + 0.95) / 2 * 11.9 * 25.8;
    Vector3D total = totalKN(loads("test-topside-tank-p"));
    assertEquals(0, total.distance(new Vector3D(0, 0, -weightKN)), 1e-4 * weightKN);
    int side = shell(104, 22.5, 20, Vector3D.PLUS_J);
    assertEquals(
        10 * (25.35 + 2.4 - mesh.centroidM(side).getZ()),
        pushKPa("test-topside-tank-p", side, Vector3D.PLUS_J),
        1e-6);
    assertEquals(0, pushKPa("test-topside-tank-s", side, Vector3D.PLUS_J), 1e-9);
  }

  @Test
  void kc317EachSideOfABulkheadIsClippedBeforeTheDifference() {
    // Equal heaps cancel, leaving the surge of both. Near the surface the far one would pull.
    LoadCase pitching = Fixtures.one(PLAN, "full-heavy-H1");
    double centreZM = PLAN.region().section().rooms().get(0).centroid().zM();
    double surgeKPa =
        3 * 0.25 * 12.9 * pitching.wave().inertia(new Vector3D(104.5, 0, centreZM)).xMS2();
    Loads loads = loads(pitching.id());
    DoubleSummaryStatistics shares =
        IntStream.range(0, mesh.elementCount())
            .filter(
                e ->
                    mesh.isShell(e)
                        && mesh.property(e).name().equals("bulkheads")
                        && Math.abs(mesh.centroidM(e).getX() - 117.4) < 1
                        && Math.abs(mesh.areaVectorM2(e).normalize().getX()) > 0.9999
                        && loads.pressureKPa(e) != 0)
            .mapToDouble(
                e -> loads.pressureKPa(e) * Math.signum(mesh.areaVectorM2(e).getX()) / surgeKPa)
            .summaryStatistics();
    assertEquals(2, shares.getMax(), 1e-6);
    assertTrue(shares.getMin() > 1 && shares.getMin() < 1.9, shares.toString());
  }

  @Test
  void ballastMeetsTheSeaAcrossTheBottomButNotInThePipeTunnel() {
    int underTank = shell(104, 7, 0, Vector3D.PLUS_K);
    int underTunnel = shell(104, 0.5, 0, Vector3D.PLUS_K);
    int overTank = shell(104, 7, 2.55, Vector3D.PLUS_K);
    assertEquals(
        SEA * (8.9 + 16.56 - 2.55) + 25, pushKPa("exchange-H1", overTank, Vector3D.PLUS_K), 1e-6);
    assertEquals(
        SEA * (8.9 + 8.28 - 2.55), pushKPa("heavy-ballast-F1", overTank, Vector3D.PLUS_K), 1e-6);
    assertEquals(0, pushKPa("deepest-ballast-F1", overTank, Vector3D.PLUS_K), 1e-9);
    assertTrue(pushKPa("heavy-ballast-F2", underTunnel, Vector3D.PLUS_K) > SEA * 9.6);
    assertTrue(pushKPa("heavy-ballast-F2", underTank, Vector3D.PLUS_K) < 0);
  }

  @Test
  void ballastHoldPressesOnItsBulkheadUpToTheCoaming() {
    int panel = shell(117.4, 3, 12, Vector3D.PLUS_I);
    assertEquals(
        SEA * (25.35 + 1.2 - mesh.centroidM(panel).getZ()),
        pushKPa("heavy-ballast-F1", panel, Vector3D.MINUS_I),
        1e-6);
  }

  @Test
  void greenSeaLoadsDeckAndCrossDeckExceptForFatigue() {
    for (int plate :
        new int[] {shell(104, 16, 25, Vector3D.PLUS_K), shell(114, 0, 25.35, Vector3D.PLUS_K)}) {
      assertEquals(34.3, pushKPa("mp2-H1", plate, Vector3D.MINUS_K), 1e-9);
      assertEquals(0, pushKPa("fatigue-full-F1", plate, Vector3D.MINUS_K), 1e-9);
    }
  }

  @Test
  void fuelIsFullUnderCargoHalfFullForFatigueAndTestedToTheDeck() {
    Ship ship = SmallShip.create();
    Compartment tank = ship.getSections().get(0).getCompartments().get(1);
    tank.setName("fuel");
    tank.setKind(CompartmentKind.FUEL);
    tank.setDensityTPerM3(0.9);
    tank.setAirPipeHeightM(4.0);
    LoadCasePlan plan = Fixtures.plan(ship);
    MeshLoader small = HoldMesh.of(plan, LoadOptions.DEFAULT).loader();
    Map<String, Double> onTheBottomKPa =
        Map.of(
            "full-F1",
            0.9 * G * (2 + 2),
            "slack-F1",
            0.0,
            "fatigue-full-F1",
            0.9 * G,
            "test-fuel-p",
            140.0);
    int face =
        IntStream.range(0, small.sectionFaces().size())
            .filter(
                index -> {
                  Face each = small.sectionFaces().get(index).face();
                  return each.space().label().contains("fuel (P)") && each.normal().getZ() > 0.99;
                })
            .findFirst()
            .orElseThrow();
    onTheBottomKPa.forEach(
        (id, kPa) ->
            assertEquals(
                kPa,
                small.load(Fixtures.one(plan, id), Method.DIRECT).result().sectionKPa().get(face),
                1e-9,
                id));
  }

  @Test
  void crossDeckIsLoadedWhenTheSectionShowsACoaming() {
    Ship ship = SmallShip.create();
    Plate coaming = EcoreUtil.copy(ship.getSections().get(0).getPlates().get(3));
    coaming.setName("coaming");
    coaming.setY1M(6);
    coaming.setZ1M(14);
    coaming.setY2M(6);
    coaming.setZ2M(15.2);
    ship.getSections().get(0).getPlates().add(coaming);
    LoadCasePlan plan = Fixtures.plan(ship);
    HoldMesh model = HoldMesh.of(plan, LoadOptions.DEFAULT);
    assertTrue(
        model.loader().boundaries().faces().stream()
            .anyMatch(
                face -> face.space().equals(Space.DECK) && Math.abs(face.centroidM().getY()) < 5));
    assertEquals(
        List.of(), model.warnings(model.loader().balances(Fixtures.cases(plan, "full-H1"))));
  }

  @Test
  void aNarrowerEndHoldIsNamed() {
    List<String> assumed = LoadCasePlan.of(Fixtures.example(), "2", List.of()).assumptions();
    assertTrue(
        assumed.stream().anyMatch(text -> text.startsWith("Hold 1 has the middle hold's section")),
        assumed.toString());
  }

  @Test
  void everyTemplateWithHoldsLoadsWithoutHolesAndBalances() {
    for (Template template :
        EnumSet.of(
            Template.SINGLE_SIDE_BULK_CARRIER,
            Template.DOUBLE_SIDE_BULK_CARRIER,
            Template.TANKER,
            Template.TWO_BULKHEAD_TANKER)) {
      Ship ship = template.sketch("Template", new Dimensions(160, 25, 14, 10, 0.82));
      LoadCasePlan plan = LoadCasePlan.of(ship, ship.getHolds().get(2).getName(), List.of());
      HoldMesh model = HoldMesh.of(plan, LoadOptions.DEFAULT);
      assertEquals(List.of(), model.loader().boundaries().holes(), template.name());
      List<Balance> balances = model.loader().balances(plan.cases());
      assertTrue(balances.stream().anyMatch(balance -> balance.what().startsWith("Cargo")));
      balances.forEach(
          balance -> assertEquals(0, balance.error(), 0.005, template + " " + balance.what()));
    }
  }
}
