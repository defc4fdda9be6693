package org.hogsag.loadcases.girder;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Property;
import org.junit.jupiter.api.Test;

/** On a channel that is open upwards: 20 m broad, with sides of 10 m, all 20 mm thick. */
class RingTest {
  private static final int SIDE = 40;
  private static final int NODES = 4 * SIDE + 1;

  private final Mesh mesh = channel();
  private final Ring ring = new RingFinder(mesh, GirderSection.of(mesh, 0.5)).at(1).orElseThrow();

  private static Mesh channel() {
    MeshBuilder builder = Mesh.builder();
    int plate = builder.property(new Property.Shell("plate", Material.steel(235), 20));
    for (int node = 0; node < 3 * NODES; node++) {
      double alongM = 10.0 * (node % NODES) / SIDE;
      builder.node(
          node / NODES,
          Math.max(-10, Math.min(10, alongM - 20)),
          Math.max(0, Math.abs(alongM - 20) - 10));
    }
    for (int node = 0; node < 2 * NODES; node++) {
      if ((node + 1) % NODES != 0) {
        builder.shell(plate, node, node + 1, node + NODES + 1, node + NODES);
      }
    }
    return builder.build();
  }

  @Test
  void theShearCentreLiesUnderTheBottom() {
    assertEquals(-3.0 * 10 * 10 / (6 * 10 + 20), ring.shearCentreZM(), 2e-3);
  }

  @Test
  void aVerticalLoadIsSpreadAsTheShearFlowOfABeam() {
    NodalForces flow = ring.shearFlow(true);
    assertEquals(
        1, IntStream.range(0, NODES).mapToDouble(at -> flow.forcesKN()[3 * at + 2]).sum(), 1e-9);
    // At the neutral axis, z = 2.5 m, q = S / I on a node's 0.25 m.
    double inertiaM4 = 0.02 * (20 * 2.5 * 2.5 + 2 * (1000.0 / 12 + 10 * 2.5 * 2.5));
    int at =
        IntStream.range(0, NODES)
            .filter(each -> mesh.zM(flow.nodes()[each]) == 2.5)
            .findFirst()
            .orElseThrow();
    assertEquals(0.25 * 0.02 * 7.5 * 7.5 / 2 / inertiaM4, flow.forcesKN()[3 * at + 2], 3e-5);
  }

  @Test
  void aMomentBecomesThePlaneStressOfABeam() {
    NodalForces forces = ring.lengthwise(0, new Vector3D(0, 1000, 0));
    double inertiaM4 = 0.02 * (20 * 2.5 * 2.5 + 2 * (1000.0 / 12 + 10 * 2.5 * 2.5));
    int keel =
        IntStream.range(0, NODES)
            .filter(each -> mesh.yM(forces.nodes()[each]) == 0)
            .findFirst()
            .orElseThrow();
    assertEquals(-1000 * 2.5 / inertiaM4 * 0.02 * 0.25, forces.forcesKN()[3 * keel], 2e-3);
  }
}
