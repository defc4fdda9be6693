package org.hogsag.idealisation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.smith.Direction;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

/** Seeded random hulls: how a section was drawn must not change its strength. */
class InvarianceTest {
  private static final int HULLS = 25;
  private static final double SAME = 1e-5;

  @Test
  void elementsHoldAllTheSteelAndMuNeverExceedsMp() {
    for (int seed = 0; seed < HULLS; seed++) {
      Section hull = hull(new Random(seed));
      Idealisation section = Ideal.of(hull);
      assertEquals(
          drawnAreaM2(hull), Ideal.elementAreaM2(section.elements()), 1e-7, "seed " + seed);
      assertEquals(drawnAreaM2(hull), section.properties().areaM2(), 1e-7, "seed " + seed);
      assertEquals(
          section.properties().neutralAxisZM(), section.smith().centroidZM(), 1e-6, "seed " + seed);
      for (Direction direction : Direction.values()) {
        double share =
            direction.sign()
                * Ideal.ultimateKNm(section, direction)
                / section.smith().plasticMomentKNm();
        assertTrue(share > 0.2 && share <= 1, "seed " + seed + ": " + share);
      }
    }
  }

  @Test
  void drawingBothHalvesChangesNothing() {
    assertUnchanged(
        (section, random) -> {
          List<Plate> twins = new ArrayList<>();
          for (Plate plate : section.getPlates()) {
            if (!onCentreline(plate)) {
              twins.add(mirror(EcoreUtil.copy(plate)));
            }
          }
          section.getPlates().addAll(twins);
          section.setSymmetric(false);
        });
  }

  @Test
  void mirroringChangesNothing() {
    assertUnchanged((section, random) -> section.getPlates().forEach(InvarianceTest::mirror));
  }

  @Test
  void reorderingChangesNothing() {
    assertUnchanged(
        (section, random) -> {
          List<Plate> plates = new ArrayList<>(section.getPlates());
          Collections.shuffle(plates, random);
          section.getPlates().clear();
          section.getPlates().addAll(plates);
        });
  }

  @Test
  void reversingChangesNothing() {
    assertUnchanged(
        (section, random) ->
            section.getPlates().stream()
                .filter(plate -> random.nextBoolean())
                .forEach(InvarianceTest::reverse));
  }

  @Test
  void splittingChangesNothing() {
    assertUnchanged(
        (section, random) -> {
          for (int pass = 0; pass < 2; pass++) {
            for (Plate plate : List.copyOf(section.getPlates())) {
              section.getPlates().add(split(plate, random.nextDouble(0.02, 0.98)));
            }
          }
        });
  }

  private static void assertUnchanged(BiConsumer<Section, Random> redraw) {
    for (int seed = 0; seed < HULLS; seed++) {
      Random random = new Random(seed);
      Section hull = seed == 0 ? Drawn.bulkCarrier() : hull(random);
      Idealisation before = Ideal.of(hull);
      redraw.accept(hull, random);
      Idealisation after = Ideal.of(hull);
      assertEquals(before.cells().all().size(), after.cells().all().size(), "seed " + seed);
      for (Direction direction : Direction.values()) {
        assertEquals(
            1,
            Ideal.ultimateKNm(after, direction) / Ideal.ultimateKNm(before, direction),
            SAME,
            "seed " + seed + ", " + direction);
      }
    }
  }

  private static Section hull(Random random) {
    double side = random.nextDouble(6, 14);
    double depth = random.nextDouble(7, 14);
    double bilge = random.nextDouble(0.8, 1.5);
    double floor = random.nextDouble(1.6, 2.4);
    double hatch = random.nextBoolean() ? 0 : random.nextDouble(2, 4);
    double girder = random.nextDouble(1, 4);
    double top = depth + random.nextDouble(0, 0.4);
    Drawn hull =
        Drawn.half()
            .plate("bottom", 0, 0, side - bilge, 0, 1)
            .plate("bilge", side - bilge, 0, side, bilge, 1)
            .plate("side", side, bilge, side, depth, 1)
            .plate("deck", side, depth, hatch, top, 1)
            .plate("inner bottom", 0, floor, side, floor, 1)
            .plate("girder", girder, 0, girder, floor + random.nextInt(2), 1)
            .plate("centre", 0, 0, 0, hatch == 0 ? top : floor, 1);
    hull.plate("bilge").setRadiusM(bilge);
    if (hatch > 0) {
      hull.plate("coaming", hatch, top - 0.7, hatch, top + 1, 1);
    }
    List<String> profiles = List.of("FB 180x14", "T 300x10+120x15", "L 250x10+90x14", "HP 240x11");
    for (Plate plate : hull.section().getPlates()) {
      plate.getStrakes().get(0).setThicknessMm(random.nextInt(10, 30));
      plate.getStrakes().get(0).setMaterial(hull.steel(235 + 40 * random.nextInt(4)));
      plate.setSpanM(random.nextDouble(2.5, 5));
      if (random.nextInt(4) == 0) {
        plate.setFrameSpacingM(0.8);
      } else {
        double lengthM = PlatePath.of(plate).lengthM();
        int spaces = (int) Math.ceil(lengthM / random.nextDouble(0.6, 0.95));
        hull.row(
                plate.getName(),
                profiles.get(random.nextInt(4)),
                IntStream.range(1, spaces).mapToDouble(i -> i * lengthM / spaces).toArray())
            .setMaterial(hull.steel(315));
      }
    }
    return hull.section();
  }

  /** Straight from the drawing, without joining anything. */
  private static double drawnAreaM2(Section half) {
    double areaM2 = 0;
    for (Plate plate : half.getPlates()) {
      double mm2 =
          1000 * PlatePath.of(plate).lengthM() * plate.getStrakes().get(0).getThicknessMm();
      for (StiffenerRow row : plate.getStiffenerRows()) {
        Profile bar = row.getProfile();
        double bulbMm2 =
            bar.shape() == Profile.Shape.BULB
                ? (bar.heightMm() / 9.2 - 2) * (bar.heightMm() / 6.7 - 2)
                : 0;
        mm2 +=
            row.getPositionsM().size()
                * (bar.heightMm() * bar.webThicknessMm()
                    + bar.flangeBreadthMm() * bar.flangeThicknessMm()
                    + bulbMm2);
      }
      areaM2 += (onCentreline(plate) ? 1 : 2) * mm2 * 1e-6;
    }
    return areaM2;
  }

  private static boolean onCentreline(Plate plate) {
    return plate.getY1M() == 0 && plate.getY2M() == 0;
  }

  private static Plate mirror(Plate plate) {
    setEnds(plate, PlatePath.of(plate).start().mirrored(), PlatePath.of(plate).end().mirrored());
    turnOver(plate);
    return plate;
  }

  private static void reverse(Plate plate) {
    PlatePath path = PlatePath.of(plate);
    setEnds(plate, path.end(), path.start());
    turnOver(plate);
    plate
        .getStiffenerRows()
        .forEach(row -> row.getPositionsM().replaceAll(atM -> path.lengthM() - atM));
  }

  private static Plate split(Plate plate, double share) {
    PlatePath path = PlatePath.of(plate);
    double cutM = share * path.lengthM();
    Plate rest = EcoreUtil.copy(plate);
    setEnds(plate, path.start(), path.pointAt(cutM));
    setEnds(rest, path.pointAt(cutM), path.end());
    plate.getStiffenerRows().forEach(row -> row.getPositionsM().removeIf(atM -> atM >= cutM));
    for (StiffenerRow row : rest.getStiffenerRows()) {
      row.getPositionsM().removeIf(atM -> atM < cutM);
      row.getPositionsM().replaceAll(atM -> atM - cutM);
    }
    return rest;
  }

  private static void turnOver(Plate plate) {
    if (plate.getRadiusM() != null) {
      plate.setRadiusM(-plate.getRadiusM());
    }
    plate
        .getStiffenerRows()
        .forEach(row -> row.setSide(row.getSide() == Side.LEFT ? Side.RIGHT : Side.LEFT));
  }

  private static void setEnds(Plate plate, Point start, Point end) {
    plate.setY1M(start.yM());
    plate.setZ1M(start.zM());
    plate.setY2M(end.yM());
    plate.setZ2M(end.zM());
  }
}
