package org.hogsag.idealisation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.shear.SegmentFlow;
import org.hogsag.idealisation.shear.ShearFlow;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.smith.Direction;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

/**
 * Seeded drawings with crossings, arcs, overshoots and near misses, which the validator accepts.
 */
class RoughDrawingsTest {
  private static final int DRAWINGS = 300;

  @Test
  void steelCellsAndShearFlowAddUp() {
    int valid = 0;
    for (int seed = 0; seed < DRAWINGS; seed++) {
      Section section = drawing(new Random(seed));
      if (ShipValidator.validate(section).stream().noneMatch(Problem::isError)) {
        valid++;
        check(section, "seed " + seed);
      }
    }
    assertTrue(valid > DRAWINGS / 5, valid + " valid drawings");
  }

  @Test
  void cellsThatJoiningHasTangledAreReported() {
    assertTrue(
        Ideal.of(drawing(new Random(4859)))
            .warnings()
            .get(0)
            .contains("could not all be told apart"));
  }

  private static void check(Section drawn, String seed) {
    Idealisation section = Ideal.of(drawn);
    assertEquals(List.of(), section.topology().findings(), seed);
    double areaM2 = 0;
    for (Plate plate : drawn.getPlates()) {
      areaM2 += PlatePath.of(plate).lengthM() * 0.012 + plate.getStiffenerRows().size() * 0.001;
    }
    assertEquals(areaM2, Ideal.elementAreaM2(section.elements()), 1e-7, seed);
    double cellsM2 =
        section.cells().all().stream().mapToDouble(cell -> cell.outline().areaM2()).sum();
    assertTrue(cellsM2 > 23.4, seed + ": the cells fill " + cellsM2 + " m2 of the box");
    for (Segment segment : section.topology().segments()) {
      Point middle = segment.path().pointAt(segment.lengthM() / 2);
      if (new Bounds(-1.9, 0.1, 1.9, 5.9).contains(middle)) {
        assertTrue(
            section.cells().beside(segment.id(), true).isPresent()
                && section.cells().beside(segment.id(), false).isPresent(),
            seed + ": outside in the box");
      }
    }
    assertEquals(
        1,
        ShearFlow.of(section.topology()).flows().stream()
            .mapToDouble(SegmentFlow::verticalShare)
            .sum(),
        0.03,
        seed);
    assertTrue(
        Ideal.ultimateKNm(section, Direction.HOGGING) <= section.smith().plasticMomentKNm(), seed);
  }

  /** A box of 4 by 6 m, with plates between points on the plates before them. */
  private static Section drawing(Random random) {
    Drawn drawn = Drawn.box(4, 6, 12);
    for (int count = random.nextInt(1, 6); count > 0; count--) {
      Point from = somewhereOn(drawn.section(), random);
      Point to =
          random.nextInt(4) == 0
              ? new Point(random.nextDouble(-2, 2), random.nextDouble(0, 6))
              : somewhereOn(drawn.section(), random);
      String name = "plate " + count;
      drawn.plate(name, from.yM(), from.zM(), to.yM(), to.zM(), 12);
      if (random.nextInt(4) == 0) {
        drawn
            .plate(name)
            .setRadiusM(
                (random.nextBoolean() ? 1 : -1)
                    * random.nextDouble(0.6, 3)
                    * (from.distanceM(to) + 0.01));
      }
      for (int rows = random.nextInt(4); rows > 0; rows--) {
        drawn.row(name, "FB 100x10", share(random) * PlatePath.of(drawn.plate(name)).lengthM());
      }
    }
    return drawn.section();
  }

  private static Point somewhereOn(Section section, Random random) {
    PlatePath path =
        PlatePath.of(section.getPlates().get(random.nextInt(section.getPlates().size())));
    Point miss =
        new Point(random.nextInt(2) * random.nextDouble(0.025), 0).rotated(random.nextDouble(7));
    return path.pointAt(share(random) * path.lengthM()).plus(miss);
  }

  /** Often an end or the middle, so that several members meet. */
  private static double share(Random random) {
    return random.nextBoolean() ? random.nextInt(3) / 2.0 : random.nextDouble();
  }
}
