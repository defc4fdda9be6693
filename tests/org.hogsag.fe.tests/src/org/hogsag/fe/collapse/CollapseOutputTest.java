package org.hogsag.fe.collapse;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.hogsag.core.InputException;
import org.hogsag.fe.collapse.CollapseCurve.Step;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.ship.Ship;
import org.hogsag.smith.Direction;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CollapseOutputTest {
  private static final CollapseModel MODEL =
      Models.box(
          CollapseSettings.DEFAULT
              .withElementsPerSpacing(2)
              .withExtent(CollapseSettings.Extent.ONE_BAY)
              .withShells(CollapseSettings.Shells.LINEAR));
  private static final String ROTATION = CollapseDeck.rotationSet(MODEL);

  /**
   * An increment in which 1 kN pulls aft at each node of the deck, and pushes at each of the
   * bottom.
   */
  private static String increment(double rotationRad) {
    Mesh mesh = MODEL.mesh();
    StringBuilder text =
        new StringBuilder(
            "\n displacements (vx,vy,vz) for set " + ROTATION + " and time  0.1E+01\n\n");
    text.append(row(CollapseDeck.rotationId(mesh), rotationRad));
    text.append("\n displacements (vx,vy,vz) for set NALL and time  0.1E+01\n\n");
    for (int node = 0; node < mesh.nodeCount(); node++) {
      text.append(row(mesh.nodeId(node), 2));
    }
    text.append("\n forces (fx,fy,fz) for set AFT and time  0.1E+01\n\n");
    for (CollapseModel.EndNode end : MODEL.aft()) {
      double zM = mesh.zM(end.node());
      text.append(row(mesh.nodeId(end.node()), zM > 0.71 ? -1000 : zM < 0.01 ? 1000 : 0));
    }
    return text.toString();
  }

  private static String row(int id, double x) {
    return String.format(Locale.ROOT, "%10d %13.6E  1.000000-100  0.000000E+00%n", id, x);
  }

  private static List<Step> read(Path folder, DeckFormat format, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("hogging.dat"), text);
    return CollapseOutput.read(file, format, MODEL, Direction.HOGGING)
        .map(result -> result.curve().points())
        .orElse(List.of());
  }

  @Test
  void theMomentIsSummedOverTheEnd(@TempDir Path folder) throws IOException {
    Step step = read(folder, DeckFormat.CALCULIX, increment(0.00027)).get(1);

    assertEquals(0.001, step.curvaturePerM(), 1e-12);
    assertEquals(9 * 0.72, step.momentKNm(), 1e-9);
  }

  @Test
  void anIncrementThatIsCutShortIsLeftOut(@TempDir Path folder) throws IOException {
    String second = increment(0.0002);
    for (int missing :
        new int[] {2, 9, 30, 46, 60, 700, second.length() / 2, second.length() - 30}) {
      String text =
          increment(0.0001)
              + second.stripTrailing().substring(0, second.stripTrailing().length() - missing);
      assertEquals(
          2, read(folder, DeckFormat.CALCULIX, text).size(), "Without the last " + missing);
    }
    assertEquals(List.of(), read(folder, DeckFormat.CALCULIX, ""));
  }

  @Test
  void anIncrementWithAPartOfThePressureIsLeftOut(@TempDir Path folder) throws IOException {
    String part = increment(0).replace("0.1E+01", "0.75E+00");

    assertEquals(List.of(), read(folder, DeckFormat.CALCULIX, part));
  }

  @Test
  void damagedOrForeignResultsAreRefused(@TempDir Path folder) {
    String good = increment(0.0001);
    for (String bad :
        List.of(
            good.replaceFirst("1\\.000000E\\+03", "NaN"),
            increment(-0.0001),
            good.replaceFirst(" +7 .*\\R", ""))) {
      InputException problem =
          assertThrows(InputException.class, () -> read(folder, DeckFormat.CALCULIX, bad));
      assertTrue(problem.getMessage().contains("hogging.dat, line "), problem::getMessage);
    }
  }

  @Test
  void resultsOfAnEarlierThicknessAreRefused(@TempDir Path folder) {
    Ship ship = ShipInput.read(Checkout.file("tests/data/reference/box.csv"), false);
    ship.getSections().get(0).getPlates().get(0).getStrakes().get(0).setThicknessMm(3.1);
    String earlier = CollapseDeck.rotationSet(Models.of(ship, MODEL.settings()));

    InputException problem =
        assertThrows(
            InputException.class,
            () -> read(folder, DeckFormat.CALCULIX, increment(0.0001).replace(ROTATION, earlier)));

    assertTrue(problem.getMessage().contains("an earlier deck"), problem::getMessage);
  }

  @Test
  void aUsersOwnDeckIsNotOverwritten(@TempDir Path folder) throws IOException {
    Path own = Files.writeString(folder.resolve("hogging.inp"), "*HEADING\nMy model\n");

    assertThrows(
        InputException.class,
        () -> CollapseDeck.write(own, DeckFormat.CALCULIX, MODEL, Direction.HOGGING));

    assertEquals("*HEADING\nMy model\n", Files.readString(own));
  }

  @Test
  void abaqusGivesTheMomentAtTheRotationsNode(@TempDir Path folder) throws IOException {
    String table =
        """
         THE FOLLOWING TABLE IS PRINTED FOR NODES BELONGING TO NODE SET %s

             NODE FOOT-  U1           RF1
                  NOTE

              %d      2.7000E-04   1.7900E+08

        """
            .formatted(ROTATION, CollapseDeck.rotationId(MODEL.mesh()));

    Step step = read(folder, DeckFormat.ABAQUS, table).get(1);

    assertEquals(0.001, step.curvaturePerM(), 1e-12);
    assertEquals(179, step.momentKNm(), 1e-9);
  }
}
