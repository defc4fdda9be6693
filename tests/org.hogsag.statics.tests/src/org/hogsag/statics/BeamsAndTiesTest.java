package org.hogsag.statics;

import static org.apache.commons.math3.geometry.euclidean.threed.Vector3D.PLUS_I;
import static org.apache.commons.math3.geometry.euclidean.threed.Vector3D.PLUS_J;
import static org.apache.commons.math3.geometry.euclidean.threed.Vector3D.PLUS_K;
import static org.apache.commons.math3.geometry.euclidean.threed.Vector3D.ZERO;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.EndTie;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;
import org.junit.jupiter.api.Test;

/** Against closed forms. */
class BeamsAndTiesTest {
  private static final double E = 2e8;
  private static final double G = E / 2.6;
  private static final BeamSection.Shaped TEE =
      new BeamSection.Shaped(BeamSection.Shape.TEE, 380, 12, 150, 20);

  private static int beam(Bench bench, BeamSection section) {
    return bench.builder.property(new Property.Beam("beam", Bench.material(E, 0.3), section));
  }

  @Test
  void aDeepCantileverBendsAndShearsInAnyDirection() {
    Vector3D axis = new Vector3D(1, 2, 2).normalize();
    Vector3D web = new Vector3D(2, 1, -2).normalize();
    Bench bench = new Bench();
    bench.clamp(bench.builder.node(0, 0, 0));
    int tip = bench.builder.node(0.5, 1, 1);
    bench.builder.beam(beam(bench, TEE), 0, tip, new Placement(web, ZERO));
    double areaM2 = TEE.areaMm2() / 1e6;

    assertEquals(1.5 / (E * areaM2), bench.flexibility(axis, tip), 1e-14);
    assertEquals(
        3.375 / (3 * E * TEE.inertiaMm4() / 1e12) + 1.5 / (G * 0.4 * 0.012),
        bench.flexibility(web, tip),
        1e-13);
    assertEquals(
        3.375 / (3 * E * TEE.lateralInertiaMm4() / 1e12) + 1.2 * 1.5 / (G * areaM2),
        bench.flexibility(web.crossProduct(axis), tip),
        1e-12);
  }

  @Test
  void aQuarterCircleOfBeamsBendsAndTwistsAsCastiglianoSays() {
    Bench bench = new Bench();
    int property = beam(bench, new BeamSection.General(1e6, 2e7, 5e7, 1e7));
    bench.clamp(bench.builder.node(4, 0, 0));
    for (int i = 1; i <= 40; i++) {
      bench.builder.node(4 * Math.cos(Math.PI * i / 80), 4 * Math.sin(Math.PI * i / 80), 0);
      bench.builder.beam(property, i - 1, i, new Placement(PLUS_K, ZERO));
    }
    double outOfPlane = 64 * (Math.PI / 4 / (E * 2e-5) + (0.75 * Math.PI - 2) / (G * 1e-5));
    assertEquals(1, bench.flexibility(PLUS_K, 40) / outOfPlane, 0.002);
    assertEquals(1, bench.flexibility(PLUS_J, 40) / (64 * Math.PI / 4 / (E * 5e-5)), 0.002);
  }

  @Test
  void anOffsetStiffenerAndItsPlateBendAsOneSection() {
    Bench bench = new Bench();
    int[][] nodes =
        bench.grid(
            bench.shell(E, 0, 0.015), 40, 2, false, (i, j) -> new Vector3D(0.25 * i, 0.2 * j, 0));
    int first = 80;
    Placement placement = Placement.onPlate(PLUS_K, 15, TEE);
    for (int i = 0; i < 40; i++) {
      bench.builder.beam(beam(bench, TEE), nodes[i][1], nodes[i + 1][1], placement);
    }
    bench.clamp(nodes[0]);
    Deformation answer = bench.solve(loads -> loads.addForce(nodes[40][1], 0, 0, -10));

    double barM2 = TEE.areaMm2() / 1e6;
    double armM = placement.offsetM().getZ();
    double axisM = barM2 * armM / (barM2 + 0.006);
    double inertiaM4 =
        TEE.inertiaMm4() / 1e12 + barM2 * Math.pow(armM - axisM, 2) + 0.006 * axisM * axisM;
    double deflectionM = 10 * (1000 / (3 * E * inertiaM4) + 10 / (G * 0.4 * 0.012));
    assertEquals(-1, answer.displacementM(nodes[40][1]).getZ() / deflectionM, 0.01);
    double stressMPa = 10 * 4.875 * (armM - axisM) / inertiaM4 / 1e3;
    assertEquals(1, answer.centreStressMPa(first + 20)[0] / stressMPa, 0.01);
    assertEquals(-10 / barM2 / 1e3, answer.pointStressMPa(first + 20, 0)[4], 0.01);
  }

  @Test
  void aTripodOfRodsCarriesItsLoadAxially() {
    Bench bench = new Bench();
    int top = bench.builder.node(0, 0, 4);
    int rod = bench.builder.property(new Property.Rod("leg", Bench.material(E, 0.3), 1000));
    for (int leg = 0; leg < 3; leg++) {
      double angle = 2 * Math.PI * leg / 3;
      int foot = bench.builder.node(3 * Math.cos(angle), 3 * Math.sin(angle), 0);
      bench.hold(foot, Dof.DX, Dof.DY, Dof.DZ);
      bench.builder.rod(rod, foot, top);
    }
    double[] stress = bench.solve(loads -> loads.addForce(top, 0, 0, -240)).centreStressMPa(1);
    assertEquals(-100, stress[0] + stress[1] + stress[2], 1e-9);
    assertEquals(5 / (3 * E * 1e-3 * 0.64), bench.flexibility(PLUS_K, top), 1e-15);
  }

  @Test
  void endTiesPutAPureMomentAndAPullIntoAWeb() {
    Bench bench = new Bench();
    int[][] nodes =
        bench.grid(bench.shell(E, 0, 0.01), 8, 4, false, (i, j) -> new Vector3D(i, 0, 0.5 * j));
    for (int end : new int[] {0, 8}) {
      List<Integer> tied = Arrays.stream(nodes[end]).boxed().toList();
      Set<Dof> fixed =
          end == 0 ? Set.of(Dof.DX, Dof.DY, Dof.DZ, Dof.RX) : Set.of(Dof.DY, Dof.DZ, Dof.RX);
      bench.ties.add(new EndTie("end", new Vector3D(end, 0, 1), tied, Dof.TRANSLATIONS, fixed));
    }
    Deformation answer =
        bench.solve(
            loads -> {
              loads.addTieLoad(0, ZERO, new Vector3D(-1000, PLUS_J));
              loads.addTieLoad(1, new Vector3D(100, PLUS_I), new Vector3D(1000, PLUS_J));
              loads.addForce(nodes[8][2], 100, 0, 0);
            });

    double inertiaM4 = 0.01 * 8 / 12;
    assertEquals(10 + 0.75 / inertiaM4, answer.centreStressMPa(15)[0], 0.1);
    assertEquals(1, answer.displacementM(nodes[4][2]).getZ() / (1000 * 8 / (E * inertiaM4)), 0.001);
    assertEquals(
        8 * 10e3 / E + 8 * 1000 / (E * inertiaM4),
        answer.displacementM(nodes[8][4]).getX() - answer.displacementM(nodes[0][4]).getX(),
        1e-5);
  }

  @Test
  void aRigidCrankPassesForceAndMomentBetweenTwoBeams() {
    Bench bench = new Bench();
    int property = beam(bench, new BeamSection.General(1e4, 2e7, 5e7, 1e7));
    bench.clamp(bench.builder.node(0, 0, 0));
    int[] at = {
      bench.builder.node(2, 0, 0),
      bench.builder.node(2.5, 0, 0),
      bench.builder.node(3, 1, 0),
      bench.builder.node(4, 1, 0)
    };
    Placement upright = new Placement(PLUS_K, ZERO);
    bench.builder.beam(property, 0, at[0], upright);
    bench.builder.beam(property, at[0], at[1], upright);
    bench.builder.beam(property, at[2], at[3], upright);
    bench.rigidBodies.add(new int[] {at[1], at[2], at[0]});
    // Only the first two metres and the last one bend, and the first two also twist.
    double bending = ((64 - 8) / 3.0 + 1 / 3.0) / (E * 2e-5);
    assertEquals(bending + 2 / (G * 1e-5), bench.flexibility(PLUS_K, at[3]), 1e-12);
    assertEquals(
        1 / (3 * E * 2e-5) * (27 - 1) + 2 / (G * 1e-5), bench.flexibility(PLUS_K, at[2]), 1e-12);
  }
}
