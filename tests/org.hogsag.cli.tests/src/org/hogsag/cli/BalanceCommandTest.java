package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BalanceCommandTest {
  private static final Path BARGE = Checkout.file("tests/data/balance/barge.hogsag");
  private static final String OFFSETS = "x,z,y\n0,0,10\n0,8,10\n100,0,10\n100,8,10\n";
  private static final String WEIGHTS =
      "name,aft,fore,mass,lcg\nhull,0,100,2000,\ncargo,30,70,6000,50\n";

  @TempDir Path folder;

  private Ran tables(String offsets, String weights, String last) throws IOException {
    return Ran.run(
        "balance",
        "--hull",
        Files.writeString(folder.resolve("offsets.csv"), offsets),
        "--weights",
        Files.writeString(folder.resolve("weights.csv"), weights),
        last);
  }

  private void assertRefused(String offsets, String weights, String cause) throws IOException {
    Ran ran = tables(offsets, weights, "--json");
    assertEquals(2, ran.exitCode(), ran.out());
    assertTrue(ran.err().contains(cause), ran.err());
  }

  @Test
  void twoTablesGiveDraughtsAndCurves() throws IOException {
    JsonObject condition =
        tables(OFFSETS, WEIGHTS, "--json")
            .json()
            .getAsJsonArray("conditions")
            .get(0)
            .getAsJsonObject();
    assertEquals(4 / 1.025, condition.get("draught_aft_m").getAsDouble(), 1e-9);
    assertEquals(4 / 1.025, condition.get("draught_fore_m").getAsDouble(), 1e-9);
    JsonObject midships = condition.getAsJsonArray("stations").get(50).getAsJsonObject();
    assertEquals(50, midships.get("x_m").getAsDouble());
    assertEquals(0, midships.get("shear_kN").getAsDouble(), 1e-4);
    assertEquals(-45_000 * 9.81, midships.get("moment_kNm").getAsDouble(), 1e-3);
    String text = tables(OFFSETS, WEIGHTS, "--open=40,60").out();
    assertTrue(text.contains("4.82 m aft") && text.contains("no stability calculation"), text);
    assertEquals(1, tables(OFFSETS, WEIGHTS, "--strict").exitCode(), "nothing was judged");
  }

  @Test
  void badTablesAreRefusedWithTheirPlace() throws IOException {
    assertRefused(OFFSETS, WEIGHTS.replace("6000", "60000"), "the ship sinks");
    assertRefused(OFFSETS, WEIGHTS.replace("6000", ""), "row 3, column mass");
    assertRefused(OFFSETS, WEIGHTS.replace("6000", "-6000"), "row 3, column mass");
    assertRefused(OFFSETS, WEIGHTS.replace(",50", ",80"), "row 3, column lcg");
    assertRefused(OFFSETS, WEIGHTS.replace("30,70", "70,30"), "row 3, column fore");
    assertRefused(OFFSETS, WEIGHTS + "Total,0,100,8000,\n", "row of totals");
    assertRefused(OFFSETS.replace("100,", "100000,"), WEIGHTS, "check its unit");
    assertRefused(OFFSETS + "50,0,10\n", WEIGHTS, "two heights");
    assertRefused(OFFSETS + "0,0,4\n", WEIGHTS, "another half-breadth");
  }

  @Test
  void conditionsAndLimitsAreWrittenOnRequestAndThenBind() throws IOException {
    Path ship = Files.copy(BARGE, folder.resolve("a.hogsag"));
    assertEquals(
        "incomplete", Ran.run("balance", ship, "--json").json().get("verdict").getAsString());
    assertEquals(0, Ran.run("balance", ship, "--margin", 8).exitCode());
    assertEquals(Files.readString(BARGE), Files.readString(ship));

    Path report = folder.resolve("a.html");
    assertEquals(
        0, Ran.run("balance", ship, "--margin", 8, "-o", ship, "--report", report).exitCode());
    assertTrue(Files.readString(report).contains("Side view of Ore"));
    assertEquals(0, Ran.run("balance", ship, "--strict").exitCode());

    Ship heavier = ShipFiles.load(ship);
    heavier.getLoadingConditions().get(0).getHoldLoads().get(0).setMassT(4500);
    ShipFiles.save(heavier, ship);
    Ran ran = Ran.run("balance", ship);
    assertEquals(1, ran.exitCode());
    assertTrue(ran.out().contains("exceed the ship's limits"), ran.out());
  }
}
