package org.hogsag.ui.edits;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.Arrays;
import java.util.List;
import org.hogsag.core.InputException;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.ui.Samples;
import org.junit.jupiter.api.Test;

class EditsTest {
  private final Section section = Samples.barge().getSections().get(0);
  private final Plate bottom = section.getPlates().get(0);

  private List<Double> widthsM() {
    return bottom.getStrakes().stream().map(Strake::getWidthM).toList();
  }

  @Test
  void movingEndOneLeavesSeamsAndLongitudinalsWhereTheyAre() {
    Seams.split(bottom, 2).setThicknessMm(20);
    Seams.split(bottom, 7).setThicknessMm(22);
    PlateEdits.apply(Joints.cornerMoved(List.of(bottom), new Point(0, 0), new Point(2.5, 0)));
    assertEquals(
        List.of(0.5, 1.5, 3.5, 4.5, 5.5, 6.5), bottom.getStiffenerRows().get(0).getPositionsM());
    assertEquals(Arrays.asList(4.5, null), widthsM());
    assertEquals(20, bottom.getStrakes().get(0).getThicknessMm());
  }

  @Test
  void aDeletedStrakeLeavesItsWidthToANeighbourAndTheLastTakesThePlate() {
    Seams.split(bottom, 7);
    Strake middle = Seams.split(bottom, 2);
    assertEquals(Arrays.asList(2.0, 5.0, null), widthsM());
    SectionEdits.delete(List.of(middle));
    assertEquals(Arrays.asList(7.0, null), widthsM());
    SectionEdits.delete(List.copyOf(bottom.getStrakes()));
    assertFalse(section.getPlates().contains(bottom));
  }

  @Test
  void aSeamOnASeamAndAPlateOfNoLengthAreRefused() {
    Seams.split(bottom, 7);
    assertThrows(InputException.class, () -> Seams.split(bottom, 7.004));
    assertThrows(
        InputException.class,
        () ->
            PlateEdits.apply(
                Joints.cornerMoved(List.of(bottom), new Point(0, 0), new Point(10, 0))));
  }

  @Test
  void aDraggedRowStartsAtTheMouseAndSkipsWhatIsTaken() {
    StiffenerRow row = RowEdits.propose(section.getPlates().get(3), 7.2, 3.1, Side.LEFT);
    assertEquals(List.of(3.2, 4.2, 6.2, 7.2), row.getPositionsM());
    assertEquals(List.of(), RowEdits.propose(bottom, 3, 3, Side.LEFT).getPositionsM());
  }

  @Test
  void aCellOfAnotherKindLeavesItsTank() {
    Compartment inner =
        SectionEdits.assign(section, List.of(), new Point(2, 1), CompartmentKind.BALLAST);
    Compartment outer =
        SectionEdits.assign(section, List.of(), new Point(7, 1), CompartmentKind.BALLAST);
    outer.setName(inner.getName());
    SectionEdits.assign(section, List.of(inner), new Point(2, 1), CompartmentKind.FUEL);
    assertEquals(List.of("fuel", "ballast"), List.of(inner.getName(), outer.getName()));
  }

  @Test
  void snappingPrefersAnEndThenAPlateThenTheGrid() {
    Snapper snapper =
        new Snapper(List.of(new PlatePath(new Point(0, 0), new Point(4, 3), 0)), 0.2, 0.1);
    assertEquals(new Point(4, 3), snapper.snap(new Point(3.9, 2.95)).point());
    assertEquals(new Point(2, 1.5), snapper.snap(new Point(2.02, 1.63)).point());
    assertEquals(new Point(2, 2.6), snapper.snap(new Point(2.02, 2.63)).point());
    assertEquals(
        new Point(1.234, 5), snapper.snap(new Point(1.3, 5.01), new Point(1.234, 9)).point());
  }
}
