package org.hogsag.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.cli.Ran;
import org.hogsag.core.Progress;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.Ships;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportExportTest {
  private static final Path TABLE = Checkout.file("tests/data/reference/bulk-carrier-half.csv");
  private static final Path BULK_CARRIER =
      Checkout.file("tests/data/one-section/bulk-carrier.hogsag");

  @TempDir Path folder;
  private String out;
  private String err;

  private void run(int exitCode, Object... arguments) {
    Ran ran = Ran.run(arguments);
    out = ran.out();
    err = ran.err();
    assertEquals(exitCode, ran.exitCode(), err);
  }

  private static HulsResult huls(Path file, boolean half) {
    return Huls.run(ShipInput.read(file, half).getSections().get(0), Progress.NONE);
  }

  @Test
  void exportGivesBackTheImportedTable() throws IOException {
    Path ship = folder.resolve("new folder/a.hogsag");
    run(0, "import", TABLE, "--half", "-o", ship);
    assertEquals("", err);
    run(0, "export", ship);
    assertEquals(Files.readAllLines(TABLE), out.lines().toList());
    assertTrue(err.contains("--half"), err);
  }

  @Test
  void anExportedExampleIsAsStrongAsItsShipFile() {
    for (String name : List.of("bulk-carrier", "tanker")) {
      Path ship = Checkout.ship(name + ".hogsag");
      run(0, "export", ship, "-o", folder.resolve("half.csv"));
      run(0, "export", ship, "--whole", "-o", folder.resolve("whole.csv"));
      HulsResult original = huls(ship, false);
      for (HulsResult table :
          List.of(
              huls(folder.resolve("half.csv"), true), huls(folder.resolve("whole.csv"), false))) {
        assertEquals(
            1,
            table.hogging().ultimateMomentKNm() / original.hogging().ultimateMomentKNm(),
            1e-5,
            name);
        assertEquals(
            1,
            table.sagging().ultimateMomentKNm() / original.sagging().ultimateMomentKNm(),
            1e-5,
            name);
      }
    }
  }

  @Test
  void aForgottenHalfIsPointedOut() {
    run(0, "import", TABLE, "-o", folder.resolve("a.hogsag"));
    assertTrue(err.contains("warning") && err.contains("--half"), err);
  }

  @Test
  void addsASectionAndLimitsToAShip() throws IOException {
    Path file = folder.resolve("a.hogsag");
    Path envelope =
        Files.writeString(folder.resolve("e.csv"), "x [m];Hogging [MNm]\n0;0\n142,5;4400\n285;0\n");
    run(0, "import", TABLE, "--half", "--into", BULK_CARRIER, "--x", "180", "-o", file);
    run(0, "import", envelope, "--limits", "harbour", "--into", file, "-o", file);
    Ship ship = ShipInput.read(file, false);
    assertEquals(180, ship.getSections().get(1).getXM());
    assertEquals(3, ship.getStillWaterLimits().size());
    assertEquals(
        4_400_000,
        Ships.limits(ship, LimitCondition.HARBOUR)
            .orElseThrow()
            .getStations()
            .get(1)
            .getHoggingKNm());
    run(2, "export", file);
    assertTrue(err.contains("--section") && err.contains("'midship', 'bulk-carrier-half'"), err);
    run(0, "export", file, "--section", "bulk-carrier-half");
    assertEquals(Files.readAllLines(TABLE), out.lines().toList());
  }

  @Test
  void badInputWritesNothingAndOverwritesNothing() throws IOException {
    String broken = Files.readString(TABLE).replace(",18.5,", ",0.0185,");
    Path table = Files.writeString(folder.resolve("t.csv"), broken);
    Path ship = folder.resolve("a.hogsag");
    run(2, "import", table, "--half", "-o", ship);
    assertTrue(err.contains("t.csv, row 3: plate 'bottom'") && err.contains("units"), err);
    assertFalse(Files.exists(ship) || err.contains("\tat "));
    run(2, "import", table, "-o", table);
    assertEquals(broken, Files.readString(table));
    run(2, "import", TABLE, "--limits", "seagoing", "-o", ship);
    run(2, "import", TABLE, "--half", "--x", "NaN", "-o", ship);
    run(2, "import", BULK_CARRIER, "-o", ship);
    Files.copy(BULK_CARRIER, ship);
    run(2, "export", ship, "-o", ship);
    run(2, "export", ship, "-o", folder.resolve("t.xlsx"));
    assertEquals(9, ShipFiles.load(ship).getHolds().size());
  }
}
