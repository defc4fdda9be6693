package org.hogsag.ui.edits;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.hogsag.core.InputException;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.ui.Samples;
import org.junit.jupiter.api.Test;

class JointsTest {
  /** The barge with a deck that rises to 12 m at the centreline, on a bulkhead at 4 m. */
  private final Section section = Samples.barge().getSections().get(0);

  private final Plate bottom = section.getPlates().get(0);
  private final Plate side = section.getPlates().get(1);
  private final Plate deck = section.getPlates().get(2);
  private final Plate innerBottom = section.getPlates().get(3);
  private final Plate girder = section.getPlates().get(4);
  private final Plate bulkhead =
      PlateEdits.add(section, new PlatePath(new Point(4, 2), new Point(4, 11.2), 0));

  JointsTest() {
    deck.setZ2M(12);
  }

  private static void assertEnds(Plate plate, double... expected) {
    assertArrayEquals(
        expected,
        new double[] {plate.getY1M(), plate.getZ1M(), plate.getY2M(), plate.getZ2M()},
        1e-9);
  }

  @Test
  void aTypedCoordinateMovesTheJointAndWhatStandsOnItsPlates() {
    Joints.typed(section, () -> side.setZ2M(11));
    assertEnds(deck, 10, 11, 0, 12);
    assertEnds(bulkhead, 4, 2, 4, 11.6);
  }

  @Test
  void aTypedEndSlidesAlongThePlateThatItStandsOn() {
    Joints.typed(section, () -> bulkhead.setY2M(6));
    assertEnds(bulkhead, 4, 2, 6, 10.8);
    Joints.typed(section, () -> bulkhead.setZ2M(8));
    assertEnds(bulkhead, 4, 2, 6, 8);
  }

  @Test
  void bothEndsOfAPlateCanBeTypedAtOnce() {
    Joints.typed(
        section,
        () -> {
          innerBottom.setZ1M(2.5);
          innerBottom.setZ2M(2.5);
        });
    assertEnds(girder, 5, 0, 5, 2.5);
    assertEnds(bulkhead, 4, 2.5, 4, 11.2);
    assertEnds(side, 10, 0, 10, 10);
  }

  @Test
  void aDraggedGirderStaysOnTheSlopeAndDoesNotPokeThrough() {
    PlateEdits.apply(Joints.moved(section, List.of(bulkhead), new Point(3, 0.4), true));
    assertEnds(bulkhead, 7, 2, 7, 10.6);
    assertEnds(deck, 10, 10, 0, 12);
  }

  @Test
  void aGirderDraggedOffItsPlateLandsOnTheNext() {
    PlateEdits.round(new Pick.Joint(section, new Point(10, 0)), 1.5);
    PlateEdits.apply(Joints.moved(section, List.of(girder), new Point(4.4, 0), true));
    // 0.9 m out from the centre of the bilge, so 1.2 m below it.
    assertEnds(girder, 9.4, 0.3, 9.4, 2);
  }

  @Test
  void theHullStaysClosedAtTheCentreline() {
    Plate centre = PlateEdits.add(section, new PlatePath(new Point(0, 0), new Point(0, 2), 0));
    PlateEdits.apply(Joints.moved(section, List.of(centre), new Point(1, 0.2), true));
    assertEnds(centre, 1, 0, 1, 2);
    assertEnds(bottom, 0, 0, 10, 0);
    PlateEdits.apply(Joints.moved(section, List.of(innerBottom), new Point(0.5, 1), true));
    assertEnds(innerBottom, 0, 3, 10, 3);
  }

  @Test
  void aBilgeIsTangentToBothPlatesAndLeavesTheLongitudinalsWhereTheyWere() {
    Pick.Joint corner = new Pick.Joint(section, new Point(10, 0));
    assertThrows(InputException.class, () -> PlateEdits.fillet(corner, 10));
    Plate bilge = PlateEdits.round(corner, 1.5);
    assertEnds(bilge, 8.5, 0, 10, 1.5);
    assertEquals(0, PlatePath.of(bilge).centre().distanceM(new Point(8.5, 1.5)), 1e-9);
    assertEquals(
        List.of(1.5, 2.5, 3.5, 4.5, 5.5, 6.5, 7.5), side.getStiffenerRows().get(0).getPositionsM());
  }

  @Test
  void aGapIsBlamedOnTheEndThatFallsShort() {
    side.setZ2M(9);
    bulkhead.setZ2M(10.9);
    Problem problem = ShipValidator.validate(section).get(0);
    assertSame(bulkhead, problem.element());
    assertSame(ShipPackage.Literals.PLATE__Y2_M, problem.feature());
    assertTrue(problem.cause().startsWith("end 2 is 0.294 m from plate 'deck'"), problem.cause());
  }

  @Test
  void pointsAreTypedInFourWays() {
    Optional<Point> from = Optional.of(new Point(1, 2));
    Point up = new Point(1, 9);
    assertEquals(new Point(2.5, 3), TypedPoint.read("2,5 3", from, up));
    assertEquals(new Point(0, 5), TypedPoint.read("@-1; 3", from, up));
    assertEquals(new Point(1, 4.5), TypedPoint.read("2.5", from, up));
    assertEquals(new Point(-3, 2), TypedPoint.read("4<180", from, up));
    for (String bad : List.of("1 2 3", "x", "@", "4<", "NaN 1", "1e999 0")) {
      assertThrows(InputException.class, () -> TypedPoint.read(bad, from, up), bad);
    }
    assertThrows(InputException.class, () -> TypedPoint.read("4", Optional.empty(), up));
  }
}
