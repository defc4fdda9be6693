package org.hogsag.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hogsag.cli.Ran;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A whole midship block, against the table that it was drawn from and that table's reference. */
class OcxCommandsTest {
  private static final Path BLOCK = Checkout.file("tests/data/ocx/midship-block.3docx");
  private static final Path BULK =
      Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag");

  @TempDir Path folder;

  private static double number(JsonObject section, String key) {
    return section.get(key).isJsonObject()
        ? section.getAsJsonObject(key).get("ultimate_moment_kNm").getAsDouble()
        : section.get(key).getAsDouble();
  }

  private JsonObject typed(String corrosionMm) throws IOException {
    List<String> rows =
        new ArrayList<>(
            Files.readAllLines(Checkout.file("tests/data/reference/bulk-carrier-half.csv")));
    for (int i = 1; i < rows.size(); i++) {
      String[] cells = rows.get(i).split(",", -1);
      cells[8] = corrosionMm;
      cells[13] = corrosionMm;
      rows.set(i, String.join(",", cells));
    }
    return Ran.run("huls", Files.write(folder.resolve("typed.csv"), rows), "--half", "--json")
        .section();
  }

  @Test
  void theCutIsTheSectionThatTheBlockWasDrawnFrom() throws IOException {
    Path file = folder.resolve("cut.hogsag");
    Ran cut = Ran.run("cut", BLOCK, "--x", 136.35, "--corrosion", 3, "-o", file);
    assertEquals(0, cut.exitCode(), cut.err());
    for (String named : List.of("coaming P", "coaming S", "bilge keel P")) {
      assertTrue(cut.out().replaceAll("\\s+", " ").contains(named), cut.out());
    }
    Ran solved = Ran.run("huls", file, "--json");
    assertEquals("", solved.err());
    JsonObject expected = typed("3");
    for (String key : List.of("area_m2", "neutral_axis_m", "inertia_m4", "hogging", "sagging")) {
      assertEquals(1, number(solved.section(), key) / number(expected, key), 5e-4, key);
    }
    Ship ship = ShipFiles.load(file);
    assertEquals(285, ship.getParticulars().getRuleLengthM());
    assertEquals(ShipType.BULK_CARRIER, ship.getParticulars().getShipType());
    List<Plate> plates = ship.getSections().get(0).getPlates();
    assertEquals(
        List.of(2500L, 2500L),
        plates.stream()
            .filter(plate -> plate.getRadiusM() != null)
            .map(plate -> Math.round(1000 * Math.abs(plate.getRadiusM())))
            .toList());
    assertEquals(
        List.of("2.7 null", "5.4 0.9", "5.4 null"),
        plates.stream()
            .filter(plate -> plate.getName().equals("side P"))
            .map(plate -> plate.getSpanM() + " " + plate.getFrameSpacingM())
            .toList());
  }

  @Test
  void asBuiltThicknessesGetNoPass() throws IOException {
    Path file = folder.resolve("cut.hogsag");
    Ran cut = Ran.run("cut", BLOCK, "--x", 136.35, "-o", file, "--json");
    assertEquals(number(typed("0"), "area_m2"), number(cut.json(), "area_m2"), 1e-4);
    assertTrue(cut.out().contains("no-corrosion"));
    assertTrue(Ran.run("check", file, "--json").out().contains("typed is below the rule"));
    Ran into = Ran.run("cut", BLOCK, "--x", 136.35, "--into", BULK, "-o", file, "--json");
    assertFalse(into.out().contains("no-corrosion"));
    assertTrue(number(into.json(), "area_m2") < 0.93 * number(cut.json(), "area_m2"));
  }

  @Test
  void aSweepFindsTheManholes() {
    JsonObject sweep = Ran.run("sweep", BLOCK, "--json").json();
    JsonArray bays = sweep.getAsJsonArray("sections");
    assertEquals(4, bays.size());
    assertEquals(143.9, number(sweep, "weakest_x_m"), 1e-9);
    assertEquals(
        2 * 0.6 * 0.014,
        number(bays.get(0).getAsJsonObject(), "area_m2")
            - number(bays.get(3).getAsJsonObject(), "area_m2"),
        1e-5);
  }

  @Test
  void otherCommandsSayWhatTheFileIs() {
    Ran huls = Ran.run("huls", BLOCK);
    assertEquals(2, huls.exitCode());
    assertTrue(
        huls.err().contains("this is an OCX model") && huls.err().contains("hogsag cut"),
        huls.err());
    assertEquals(
        2,
        Ran.run("cut", BLOCK, "--x", 136, "--units", "mm-N", "-o", folder.resolve("a")).exitCode());
  }
}
