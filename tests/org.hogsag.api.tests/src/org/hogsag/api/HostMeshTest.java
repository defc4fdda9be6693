package org.hogsag.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hogsag.model.ship.FeLoads;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.junit.jupiter.api.Test;

/** A host that knows only this package and the model: it meshes a barge, and gets all else back. */
class HostMeshTest {
  private static final Plating PLATE = new Plating("hull", 20, 315);
  private static final Stiffener KEELSON =
      new Stiffener("keelson", Stiffener.Shape.TEE, 400, 12, 150, 20, 315);
  private static final int NX = 30;
  private static final int NY = 10;
  private static final int NZ = 6;

  private final List<Vector> nodes = new ArrayList<>();
  private final List<int[]> shells = new ArrayList<>();
  private final HostMesh mesh = barge();

  /** 20 x 12 m from x = 45 to 105 m, on a 2 m grid, with a double bottom and a 12 m hatch. */
  private HostMesh barge() {
    HostMesh.Builder builder = HostMesh.builder();
    for (int index = 0; index < (NX + 1) * (NY + 1) * (NZ + 1); index++) {
      Vector at =
          new Vector(
              45 + 2 * (index / (NZ + 1) / (NY + 1)),
              -10 + 2 * (index / (NZ + 1) % (NY + 1)),
              2 * (index % (NZ + 1)));
      nodes.add(at);
      builder.node(index + 1, at.x(), at.y(), at.z());
    }
    for (int i = 0; i < NX; i++) {
      plating(i);
      builder.beam(100_000 + i, KEELSON, new Vector(0, 0, 1), 20, id(i, 5, 0), id(i + 1, 5, 0));
    }
    for (int i = 0; i <= NX; i += 2) {
      for (int cell = 0; cell < NY * (i % 10 == 0 ? NZ : 1); cell++) {
        int j = cell % NY;
        int k = cell / NY;
        shells.add(new int[] {id(i, j, k), id(i, j + 1, k), id(i, j + 1, k + 1), id(i, j, k + 1)});
      }
    }
    for (int index = 0; index < shells.size(); index++) {
      builder.shell(index + 1, PLATE, shells.get(index));
    }
    return builder.build();
  }

  private void plating(int i) {
    for (int j = 0; j < NY; j++) {
      for (int k : j < 2 || j >= NY - 2 ? new int[] {0, 1, NZ} : new int[] {0, 1}) {
        shells.add(new int[] {id(i, j, k), id(i + 1, j, k), id(i + 1, j + 1, k), id(i, j + 1, k)});
      }
    }
    for (int k = 0; k < NZ; k++) {
      for (int j : new int[] {0, NY}) {
        shells.add(new int[] {id(i, j, k), id(i + 1, j, k), id(i + 1, j, k + 1), id(i, j, k + 1)});
      }
    }
  }

  private static int id(int i, int j, int k) {
    return 1 + (i * (NY + 1) + j) * (NZ + 1) + k;
  }

  private Ship ship() {
    Ship ship = mesh.cut(74, OptionalDouble.of(4)).section().getShip();
    ship.setRuleSet("CSR-BC");
    Particulars particulars = ShipFactory.eINSTANCE.createParticulars();
    particulars.setRuleLengthM(150);
    particulars.setBreadthM(20);
    particulars.setDepthM(12);
    particulars.setScantlingDraughtM(8);
    particulars.setBlockCoefficient(0.8);
    ship.setParticulars(particulars);
    ship.setTransverseStructure(ShipFactory.eINSTANCE.createTransverseStructure());
    ship.getTransverseStructure().setLowerStoolHeightM(0.0);
    for (int index = 0; index < 3; index++) {
      Hold hold = ShipFactory.eINSTANCE.createHold();
      hold.setName("H" + (index + 1));
      hold.setAftXM(45 + 20 * index);
      hold.setForeXM(65 + 20 * index);
      ship.getHolds().add(hold);
    }
    return ship;
  }

  @Test
  void cutGivesThePlatingAndTheLongitudinal() {
    List<Plate> plates = mesh.cut(74, OptionalDouble.of(4)).section().getPlates();
    int sides = plates.get(0).getSection().isSymmetric() ? 2 : 1;
    double girthM =
        plates.stream()
            .mapToDouble(p -> Math.hypot(p.getY2M() - p.getY1M(), p.getZ2M() - p.getZ1M()))
            .sum();
    assertEquals(2 * 20 + 2 * 12 + 2 * 4, sides * girthM, 1e-6);
    assertEquals(
        List.of("T 400x12+150x20"),
        plates.stream()
            .flatMap(plate -> plate.getStiffenerRows().stream())
            .map(row -> row.getProfile().toString())
            .toList());
  }

  @Test
  void loadsThatComeBackReachTheRuleMoment() {
    HoldLoadCases cases = mesh.loadCases(ship(), "H2");
    CaseLoads loads = cases.loads("mp1-H2");
    // The preliminary still-water moment and the wave moment add up to 0.175 C L^2 B (C_B + 0.7).
    double ruleKNm = 0.175 * (10.75 - Math.pow(1.5, 1.5)) * 150 * 150 * 20 * 1.5;
    assertEquals(ruleKNm, loads.targetMomentKNm(), 1);
    assertEquals(ruleKNm, hoggingKNm(loads, cases.aftEnd().pointM().z()), 1e-3 * ruleKNm);
    assertEquals(List.of(2, 3, 4), cases.aftEnd().fixedDofs());
    assertEquals(List.of(1, 2, 3, 4), cases.foreEnd().fixedDofs());
    assertTrue(
        cases.foreEnd().nodeIds().contains(id(NX, 0, 3))
            && !cases.foreEnd().nodeIds().contains(id(NX, 4, 3)));
    assertTrue(cases.ids().contains("harbour1-sag") && cases.notes().get(0).contains("CSR-BC"));
    assertFalse(
        cases.warnings().stream().anyMatch(warning -> warning.contains("hole")),
        cases.warnings().toString());
    assertFalse(loads.unconfirmedFormulas().isEmpty());
  }

  @Test
  void theLoadsOfCsrHComeWithTheirOwnEndsAndTargets() {
    HoldLoadCases cases = mesh.loadCases(ship(), "H2", FeLoads.CSR_H, Optional.empty());
    CaseLoads loads = cases.loads("mp2-HSM-2");
    // Sea pressure bends an empty hold most at its middle, so the peak is there.
    assertEquals(75, loads.xM(), 2.1);
    assertEquals(
        loads.targetMomentKNm(),
        hoggingKNm(loads, cases.aftEnd().pointM().z()),
        5e-3 * loads.targetMomentKNm());
    assertEquals(0, loads.aftMomentKNm().y());
    assertEquals(
        List.of("moment", "horizontal_moment", "torque"),
        cases.targets("mp2-HSM-2").stream().map(CaseTarget::quantity).toList());
    assertEquals(List.of(2, 3), cases.aftEnd().linkedDofs());
    assertFalse(cases.aftEnd().fixedDofs().contains(4));
    assertEquals(List.of(id(NX, 5, 1)), cases.foreEnd().heldNodeIds());
    assertEquals(2 * NY + 2 * NZ + 4, cases.aftEnd().beams().size());
    assertTrue(
        cases.ids().containsAll(cases.shortIds()) && cases.shortIds().contains("full-BSP-1P-sag"));

    // A host that knows only the plane ends gets these loads only if the ship asks for them.
    Ship harmonised = ship();
    harmonised.setRuleSet("CSR-H");
    assertTrue(mesh.loadCases(harmonised, "H2").ids().contains("mp1-H2"));
    harmonised.setFeLoads(FeLoads.CSR_H);
    assertTrue(mesh.loadCases(harmonised, "H2").ids().contains("mp1-HSM-2"));
  }

  /** At x = 75 m, the middle of the span: half the simply supported moment comes from each side. */
  private double hoggingKNm(CaseLoads loads, double axisM) {
    double[] momentKNm = {(loads.foreMomentKNm().y() - loads.aftMomentKNm().y()) / 2};
    loads
        .forcesKN()
        .forEach((node, force) -> momentKNm[0] += influence(nodes.get(node - 1), force, axisM));
    loads
        .pressuresKPa()
        .forEach(
            (element, kPa) -> {
              int[] corners = shells.get(element - 1);
              Vector a = nodes.get(corners[0] - 1);
              Vector c = nodes.get(corners[2] - 1);
              // By the order of their nodes, level shells face up and transverse ones forward.
              Vector force =
                  new Vector(a.x() == c.x() ? 4 * kPa : 0, 0, a.z() == c.z() ? 4 * kPa : 0);
              momentKNm[0] +=
                  influence(new Vector((a.x() + c.x()) / 2, 0, (a.z() + c.z()) / 2), force, axisM);
            });
    return momentKNm[0];
  }

  private static double influence(Vector at, Vector force, double axisM) {
    return force.z() * (30 - Math.abs(at.x() - 75)) / 2
        + Math.signum(at.x() - 75) * force.x() * (at.z() - axisM) / 2;
  }

  @Test
  void badInputIsAnIllegalArgumentWithItsCause() {
    assertTrue(
        assertThrows(IllegalArgumentException.class, () -> mesh.loadCases(ship(), "H9"))
            .getMessage()
            .contains("'H9'"));
    assertThrows(IllegalArgumentException.class, () -> mesh.loadCases(ship(), "H1"));
    assertThrows(IllegalArgumentException.class, () -> mesh.loadCases(ship(), "H2").loads("none"));
    assertThrows(IllegalArgumentException.class, () -> mesh.cut(500, OptionalDouble.of(4)));
    assertThrows(
        IllegalArgumentException.class,
        () -> HostMesh.builder().node(1, 0, 0, 0).shell(1, PLATE, 1, 2, 3));
    assertThrows(IllegalArgumentException.class, () -> new Plating("thin", Double.NaN, 235));
    assertThrows(IllegalArgumentException.class, () -> HostMesh.builder().build());
  }

  @Test
  void noInternalTypeShowsInTheInterface() {
    for (Class<?> type :
        List.of(
            HostMesh.class,
            HostMesh.Builder.class,
            HoldLoadCases.class,
            CaseLoads.class,
            ModelEnd.class,
            CutSection.class)) {
      for (Method method : type.getMethods()) {
        assertFalse(
            method.toGenericString().matches(".*\\borg\\.(?!hogsag\\.(api|model\\.ship)\\.).*"),
            method.toGenericString());
      }
    }
  }
}
