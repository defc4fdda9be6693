package org.hogsag.idealisation.shear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hogsag.core.InputException;
import org.hogsag.idealisation.Ideal;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

class ShearFlowTest {
  private static final double[][] NODES = {
    {0, 0},
    {5.8, 0},
    {11.7, 0},
    {14.42, 0},
    {16.13, 1.72},
    {16.13, 6.11},
    {11.7, 1.68},
    {5.8, 1.68},
    {0, 1.68},
    {16.13, 14.15},
    {16.13, 19.6},
    {7.5, 20.25},
    {7.5, 19.63}
  };

  /** From node, to node, thickness, and the flow at each end in 1e-6/mm. */
  private static final double[][] PLATES = {
    {0, 1, 17, 0, 4.59},
    {1, 2, 17, 4.01, 8.68},
    {2, 3, 17, 6.6, 8.75},
    {3, 4, 17, 8.75, 10.47},
    {4, 5, 18, 10.47, 12.41},
    {5, 6, 19, -16.8, -13.88},
    {6, 7, 21, -10.74, -6.15},
    {7, 8, 21, -4.52, 0},
    {5, 9, 18, 29.21, 27.68},
    {9, 10, 21, 16.72, 11.15},
    {10, 11, 24, 11.15, -2.51},
    {11, 12, 24, -2.51, -3.5},
    {12, 9, 15, -3.5, -10.96},
    {2, 6, 15, 2.08, 3.14},
    {1, 7, 15, 0.58, 1.63}
  };

  @Test
  void theExampleOfCsrHAppendix1IsMet() {
    Drawn half = Drawn.half();
    for (double[] plate : PLATES) {
      double[] from = NODES[(int) plate[0]];
      double[] to = NODES[(int) plate[1]];
      half.plate((int) plate[0] + "-" + (int) plate[1], from[0], from[1], to[0], to[1], plate[2]);
    }
    Idealisation section = Ideal.of(half.section());
    assertEquals(2 * 1.416, section.properties().areaM2(), 1e-3);
    assertEquals(8.2551, section.properties().neutralAxisZM(), 1e-4);
    assertEquals(177.335, section.properties().inertiaM4(), 1e-3);
    ShearFlow flow = ShearFlow.of(section.topology());
    for (double[] plate : PLATES) {
      SegmentFlow found = on(flow, (int) plate[0] + "-" + (int) plate[1]);
      assertEquals(plate[3], 1e6 * found.startPerMm(), 0.006, found.segment().name());
      assertEquals(plate[4], 1e6 * found.endPerMm(), 0.006, found.segment().name());
    }
    SegmentFlow side = on(flow, "5-9");
    assertEquals(29.44, 1e6 * side.peakPerMm(), 0.006);
    assertEquals(8.2551, side.peakAt().zM(), 1e-4);
    assertEquals(1000 * 50_000 * 29.44e-6 / 18, side.stressMpa(-50_000), 0.02);
    assertEquals(1, resultant(flow), 1e-5);
  }

  @Test
  void longitudinalsAddTheirFirstMoment() {
    Drawn box = Drawn.box(4, 6, 20);
    box.row("deck", "FB 200x20", 1, 3);
    box.row("bottom", "FB 200x20", 1, 3);
    double inertia = 2.16 + 4 * 0.004 * 2.89 * 2.89;
    double firstMoment = 2 * 0.02 * 3 + 3 * 0.02 * 1.5 + 0.004 * 2.89;
    assertEquals(
        1,
        1000
            * on(ShearFlow.of(Ideal.of(box.section()).topology()), "port").peakPerMm()
            * inertia
            / firstMoment,
        1e-4);
  }

  @Test
  void aTubePeaksAtTwiceTheMeanStress() {
    Drawn tube = Drawn.half().plate("shell", 0, 0, 0, 4, 20);
    tube.plate("shell").setRadiusM(2.0);
    assertEquals(
        2 * 1.0 / (4 * Math.PI * 0.02),
        on(ShearFlow.of(Ideal.of(tube.section()).topology()), "shell").stressMpa(1000),
        1e-3);
  }

  @Test
  void anUnsymmetricSectionHasNoHorizontalResultant() {
    // One horizontal leg: the flow along it must cancel, and the upright leg carries the force.
    ShearFlow flow =
        ShearFlow.of(
            Ideal.of(
                    Drawn.whole()
                        .plate("leg", 2, 0, 0, 0, 2)
                        .plate("upright", 0, 0, 0, 2, 2)
                        .section())
                .topology());
    assertEquals(1, on(flow, "upright").verticalShare(), 1e-5);
    // For equal legs of length a the flow at the heel is 3 / (4 a), and peaks at 27 / (20 a).
    assertEquals(0.75 / 2000, on(flow, "upright").startPerMm(), 1e-8);
    assertEquals(1.35 / 2000, on(flow, "upright").peakPerMm(), 1e-8);
  }

  @Test
  void theBulkCarriersSingleSidesCarryEqualShares() {
    ShearFlow flow = ShearFlow.of(Ideal.of(Drawn.bulkCarrier()).topology());
    double[] sides =
        flow.flows().stream()
            .filter(each -> each.segment().name().equals("single side"))
            .mapToDouble(SegmentFlow::peakPerMm)
            .toArray();
    assertEquals(1, sides[0] / sides[1], 1e-9);
    // The rest is in the longitudinals' own webs.
    assertEquals(1, resultant(flow), 0.01);
  }

  @Test
  void partsThatOnlyAnExcludedPlateJoinsAreRefused() {
    Drawn box = Drawn.box(4, 6, 20);
    box.plate("port").setMeshingOverride(MeshingOverride.EXCLUDE);
    box.plate("starboard").setMeshingOverride(MeshingOverride.EXCLUDE);
    Topology topology = Ideal.of(box.section()).topology();
    assertTrue(
        assertThrows(InputException.class, () -> ShearFlow.of(topology))
            .getMessage()
            .contains("'deck' to 'bottom'"));
  }

  private static SegmentFlow on(ShearFlow flow, String name) {
    return flow.flows().stream()
        .filter(each -> each.segment().name().equals(name) && !each.segment().edge().mirrored())
        .findFirst()
        .orElseThrow();
  }

  private static double resultant(ShearFlow flow) {
    return flow.flows().stream().mapToDouble(SegmentFlow::verticalShare).sum();
  }
}
