package org.hogsag.idealisation.cells;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Section;
import org.hogsag.testing.Drawn;
import org.junit.jupiter.api.Test;

class CellsTest {
  @Test
  void theBulkCarrierHasItsTanksAndAHoldClosedAcrossTheHatch() {
    Cells cells = Cells.of(Drawn.bulkCarrier());
    // Nine in the double bottom, two hopper tanks, two topside tanks and the hold.
    assertEquals(14, cells.all().size());
    Cell hold = cells.at(new Point(0, 10)).orElseThrow();
    assertEquals(CompartmentKind.HOLD, cells.kindOf(hold));
    assertEquals(
        new PlatePath(new Point(-10.2, 25.1), new Point(10.2, 25.1), 0),
        hold.hatch().orElseThrow());
    assertEquals(
        12.3 * (7.4 + 0.9) / 2,
        cells.at(new Point(-20, 23)).orElseThrow().outline().areaM2(),
        1e-9);
    assertTrue(cells.at(new Point(22.4, 0.1)).isEmpty());
    cells
        .all()
        .forEach(cell -> assertSame(cell, cells.at(cell.outline().insidePoint()).orElseThrow()));
  }

  @Test
  void theHoldShapeIsReadFromTheOutline() {
    Cells cells = Cells.of(Drawn.bulkCarrier());
    HoldShape shape = HoldShape.of(cells.cargoSpace().orElseThrow(), cells);
    double upperM2 = (45 + 20.4) / 2 * 7.2 + 20.4 * 0.9;
    assertArrayEquals(
        new double[] {
          2.5, 32.3, 45, 6.5, 14.5, 22.6, upperM2, (32.3 + 45) / 2 * 6.5 + 45 * 8 + upperM2, 20.4, 0
        },
        new double[] {
          shape.innerBottomZM(),
          shape.innerBottomBreadthM(),
          shape.breadthM(),
          shape.hopperHeightM(),
          shape.topsideFootHeightM(),
          shape.deckHeightM(),
          shape.upperAreaM2(),
          shape.areaM2(),
          shape.hatchBreadthM(),
          shape.coamingHeightM()
        },
        1e-9);
  }

  @Test
  void aDoubleSidesHoldEndsAtTheInnerHull() {
    Section section = Drawn.bulkCarrier();
    section
        .getPlates()
        .add(Drawn.whole().plate("inner hull", 21.23, 7.7, 21.23, 17.74, 14).plate("inner hull"));
    Cells cells = Cells.of(section);
    HoldShape shape = HoldShape.of(cells.cargoSpace().orElseThrow(), cells);
    assertArrayEquals(
        new double[] {42.46, 5.2, 15.24},
        new double[] {shape.breadthM(), shape.hopperHeightM(), shape.topsideFootHeightM()},
        0.01);
  }

  @Test
  void theLidLiesOnTheCoamingEvenUnderAHigherBulwark() {
    Drawn barge =
        Drawn.half()
            .plate("bottom", 0, 0, 6, 0, 10)
            .plate("side", 6, 0, 6, 8, 10)
            .plate("deck", 6, 6, 4, 6, 10)
            .plate("coaming", 4, 5.5, 4.1, 7, 10);
    Cells cells = Cells.of(barge.section());
    assertEquals(1, cells.all().size());
    assertTrue(cells.at(new Point(5, 6.5)).isEmpty());
    HoldShape shape = HoldShape.of(cells.all().get(0), cells);
    assertArrayEquals(
        new double[] {0, 6, 1, 8.2, 72},
        new double[] {
          shape.hopperHeightM(),
          shape.deckHeightM(),
          shape.coamingHeightM(),
          shape.hatchBreadthM(),
          shape.areaM2()
        },
        1e-9);
  }

  @Test
  void aCentreBulkheadMakesTwinHoldsAndAShallowWellNone() {
    Drawn twin =
        Drawn.half()
            .plate("bottom", 0, 0, 6, 0, 10)
            .plate("side", 6, 0, 6, 8, 10)
            .plate("bulkhead", 0, 0, 0, 8, 10);
    assertEquals(
        List.of(48.0, 48.0),
        Cells.of(twin.section()).all().stream().map(cell -> cell.outline().areaM2()).toList());
    Drawn well =
        Drawn.half()
            .plate("bottom", 0, 0, 6, 0, 10)
            .plate("side", 6, 0, 6, 8, 10)
            .plate("deck", 6, 7, 0, 7, 10);
    assertTrue(Cells.of(well.section()).cargoSpace().isEmpty());
  }

  @Test
  void aGirderThatStandsIntoACellHasThatCellOnBothSides() {
    Section section =
        Drawn.box(4, 6, 20)
            .plate("web", 0, 6, 0, 5, 10)
            .plate("face plate", -0.2, 5, 0.2, 5, 10)
            .section();
    Layout layout = Layout.of(section);
    Cells cells = Cells.of(section, layout);
    assertEquals(24, cells.all().get(0).outline().areaM2(), 1e-12);
    for (Edge edge : layout.edges()) {
      assertTrue(cells.beside(edge.id(), true).isPresent());
      assertEquals(
          edge.strake().getThicknessMm() == 10, cells.beside(edge.id(), false).isPresent());
    }
  }

  @Test
  void compartmentsOfOneNameAreOneTankOnEachSideUnlessTheySpanTheCentreline() {
    Section section = Drawn.bulkCarrier();
    Drawn.compartment(section, "wing", CompartmentKind.BALLAST, 14, 1);
    Drawn.compartment(section, "wing", CompartmentKind.BALLAST, 20, 3);
    Drawn.compartment(section, "centre", CompartmentKind.FUEL, 1, 1);
    Drawn.compartment(section, "centre", CompartmentKind.FUEL, 4, 1);
    Drawn.compartment(section, "astray", CompartmentKind.VOID, 30, 1);
    Drawn.compartment(section, "rival", CompartmentKind.VOID, 15, 1);
    Cells cells = Cells.of(section);
    assertEquals(
        List.of("wing (P)", "wing (S)", "centre"),
        cells.tanks().stream().map(Tank::label).toList());
    assertEquals(2 * 5.95 * 2.5, cells.tanks().get(2).areaM2(), 1e-9);
    assertEquals(-12.75, cells.tanks().get(1).bounds().maxYM(), 1e-9);
    assertEquals(2, cells.findings().size());
    assertTrue(cells.findings().get(0).message().contains("'astray' lies in no closed cell"));
    assertTrue(cells.findings().get(1).message().contains("'wing' and 'rival'"));
  }
}
