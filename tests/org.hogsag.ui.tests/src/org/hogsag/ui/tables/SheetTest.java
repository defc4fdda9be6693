package org.hogsag.ui.tables;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.core.InputException;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Strake;
import org.hogsag.ui.Samples;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.document.ShipDocuments;
import org.hogsag.ui.session.SectionSession;
import org.hogsag.ui.testing.Bench;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(Bench.class)
class SheetTest {
  private ShipDocument document;
  private Section section;

  @BeforeEach
  void openBarge() {
    document = ShipDocuments.open(Bench.save("ship.hogsag", Samples.barge()));
    section = document.ship().getSections().get(0);
  }

  private void paste(Sheet sheet, List<EObject> onto, int column, String text) {
    new MemberCells(sheet, () -> SectionSession.of(section)).paste(onto, column, text);
  }

  private String refusal(Sheet sheet, int row, int column, String text) {
    byte[] before = ShipFiles.toBytes(document.ship());
    String message =
        assertThrows(
                InputException.class,
                () -> paste(sheet, List.of(sheet.rows(section).get(row)), column, text))
            .getMessage();
    assertArrayEquals(before, ShipFiles.toBytes(document.ship()), "all or nothing");
    assertFalse(document.isDirty());
    return message;
  }

  @Test
  void aBadCellIsNamedAndNothingIsPasted() {
    assertEquals(
        "Nothing was pasted. Line 2: t [mm]: '#REF!' is not a number.",
        refusal(Sheet.PLATES, 0, 6, "20\tEH40\n#REF!\tA\n"));
    assertTrue(
        refusal(Sheet.PLATES, 0, 6, "20\n\n21\n").contains("Line 2: t [mm]: a value is needed"));
    assertTrue(refusal(Sheet.PLATES, 4, 6, "20\n21\n").contains("below the last row"));
    assertTrue(refusal(Sheet.PLATES, 0, 13, "1\t2").contains("room for 1"));
    assertTrue(refusal(Sheet.PLATES, 0, 6, "1,234.5").contains("not a number"));
    assertTrue(
        refusal(Sheet.LONGITUDINALS, 0, 0, "keel\tFB 100x10").contains("no plate is named 'keel'"));
  }

  @Test
  void oneLineFillsEverySelectedRow() {
    List<EObject> rows = Sheet.PLATES.rows(section);
    paste(Sheet.PLATES, List.of(rows.get(0), rows.get(3)), 6, "19.5\n");
    assertEquals(
        List.of(19.5, 14.0, 18.0, 19.5, 12.0),
        rows.stream().map(row -> ((Strake) row).getThicknessMm()).toList());
  }

  @Test
  void pastedCoordinatesTakeTheJoinedPlatesAlong() {
    paste(Sheet.PLATES, Sheet.PLATES.rows(section).subList(2, 3), 1, "10\t11\t0\t11.5");
    assertEquals(
        new PlatePath(new Point(10, 11), new Point(0, 11.5), 0),
        PlatePath.of(section.getPlates().get(2)));
    assertEquals(11, section.getPlates().get(1).getZ2M());
  }

  @Test
  void aSectionTableWithItsHeaderIsAddedWithItsSteels() {
    paste(
        Sheet.PLATES,
        List.of(),
        0,
        "name\ty1\tz1\ty2\tz2\tt\tyield\tspan\tprofile\tat\tside\ntween\t0\t6\t10\t6\t11,5\tAH40\t2,4\tFB 150x10\t2 4\tright\n");
    Plate tween = section.getPlates().get(5);
    assertEquals(11.5, tween.getStrakes().get(0).getThicknessMm());
    assertTrue(document.ship().getMaterials().contains(tween.getStrakes().get(0).getMaterial()));
    assertEquals(List.of(2.0, 4.0), tween.getStiffenerRows().get(0).getPositionsM());
    assertEquals(1, document.ship().getSections().size());
    document.commands().undo();
    assertArrayEquals(ShipFiles.toBytes(Samples.barge()), ShipFiles.toBytes(document.ship()));
  }
}
