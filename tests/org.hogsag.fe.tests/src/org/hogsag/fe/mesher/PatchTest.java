package org.hogsag.fe.mesher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.model.geometry.Point;
import org.junit.jupiter.api.Test;

class PatchTest {
  @Test
  void aRectangleBecomesARegularGrid() {
    Patch patch = Patch.of(divided(0, 0, 4, 0, 4, 3, 0, 3), 1);

    assertEquals(20, patch.points().size());
    assertEquals(12, patch.faces().size());
    patch.faces().forEach(face -> assertEquals(1, areaM2(patch, face), 1e-12));
  }

  @Test
  void aGirderThatStandsIntoTheCellKeepsItsNodes() {
    assertTiles(divided(0, 0, 3, 0, 3, 2, 3, 0, 6, 0, 6, 4, 0, 4));
  }

  @Test
  void anyStarShapedCellIsTiled() {
    Random random = new Random(4);
    for (int sample = 0; sample < 40; sample++) {
      double[] corners = new double[2 * (4 + random.nextInt(8))];
      for (int i = 0; i < corners.length; i += 2) {
        double radiusM = 1 + 6 * random.nextDouble();
        corners[i] = radiusM * Math.cos(2 * Math.PI * i / corners.length);
        corners[i + 1] = radiusM * Math.sin(2 * Math.PI * i / corners.length);
      }
      assertTiles(divided(corners));
    }
  }

  private static void assertTiles(List<Point> outline) {
    Patch patch = Patch.of(outline, 1);
    patch.faces().forEach(face -> assertTrue(areaM2(patch, face) > 1e-3, face::toString));
    assertEquals(
        new Outline(outline).areaM2(),
        patch.faces().stream().mapToDouble(face -> areaM2(patch, face)).sum(),
        1e-9);
    assertEquals(
        patch.points().size(), patch.faces().stream().flatMap(List::stream).distinct().count());
  }

  private static double areaM2(Patch patch, List<Integer> face) {
    return new Outline(face.stream().map(patch.points()::get).toList()).areaM2();
  }

  private static List<Point> divided(double... yz) {
    List<Point> outline = new ArrayList<>();
    for (int i = 0; i < yz.length; i += 2) {
      Point from = new Point(yz[i], yz[i + 1]);
      Point side = new Point(yz[(i + 2) % yz.length], yz[(i + 3) % yz.length]).minus(from);
      int parts = SectionGrid.divisions(side.lengthM(), 1);
      for (int part = 0; part < parts; part++) {
        outline.add(from.plus(side.times((double) part / parts)));
      }
    }
    return outline;
  }
}
