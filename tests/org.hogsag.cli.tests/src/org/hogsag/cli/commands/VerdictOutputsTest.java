package org.hogsag.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hogsag.cli.Main;
import org.hogsag.cli.Ran;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a verdict covers, and what lowers it, reaches every output. */
class VerdictOutputsTest {
  private static final Path BULK_CARRIER =
      Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag");
  private static final Path TANKER = Checkout.file("tests/data/formats/version-1-tanker.hogsag");

  @TempDir Path folder;

  @Test
  void theReleasedBulkCarrierExitsWithZeroAndSaysWhatIsCovered() throws IOException {
    Path report = folder.resolve("r.html");
    Ran run = Ran.run("check", BULK_CARRIER, "--rules", "CSR-BC", "--report", report);
    assertEquals(Main.DONE, run.exitCode());
    for (String output : List.of(run.out(), Files.readString(report).replace("&#x3D;", "="))) {
      assertTrue(output.contains("criteria are met from x = 117.4 to 143.2 m"), output);
      assertTrue(output.contains("No section stands for holds 1, 2, 3, 4, 5, 7, 8, 9"));
    }
    assertTrue(Files.readString(report).contains("utilisation of each kind along the length"));
    assertEquals(
        "[{\"from_x_m\":117.4,\"to_x_m\":143.2,\"section\":\"midship\"}]",
        Ran.run("check", BULK_CARRIER, "--json").json().get("coverage").toString());
  }

  @Test
  void aFindingOfTheReaderLowersTheVerdictEverywhere() throws IOException {
    Ship ship = ShipFiles.load(TANKER);
    ship.setRuleSet("CSR-OT");
    // The one section would not do for the end tanks.
    ship.getLoadingConditions().forEach(each -> each.getHoldLoads().clear());
    ship.getHolds().removeIf(hold -> !hold.getName().equals("4"));
    Path file = folder.resolve("a.hogsag");
    ShipFiles.save(ship, file);
    assertEquals(
        "pass", Ran.run("check", file, "--json", "--strict").json().get("verdict").getAsString());

    ship.getLoadingConditions().clear();
    for (LimitStation station : ship.getStillWaterLimits().get(0).getStations()) {
      station.setPositiveShearKN(station.getPositiveShearKN() / 9.81);
      station.setNegativeShearKN(station.getNegativeShearKN() / 9.81);
    }
    ShipFiles.save(ship, file);
    Path report = folder.resolve("r.html");
    Ran text = Ran.run("check", file, "--strict", "--report", report);
    assertEquals(Main.NOT_MET, text.exitCode());
    JsonObject json = Ran.run("check", file, "--json").json();
    assertEquals("incomplete", json.get("verdict").getAsString());
    for (String output :
        List.of(
            text.out(),
            Files.readString(report),
            json.get("findings").toString(),
            json.get("warnings").toString())) {
      assertEquals(2, output.replaceAll("\\s+", " ").split("check its units", -1).length, output);
    }
  }

  @Test
  void aBrokenSectionGivesItsExitCodeAndTheOthersTheirResults() throws IOException {
    String ship = Files.readString(TANKER);
    String section = ship.substring(ship.indexOf("  <section"), ship.indexOf("  <hold"));
    String broken =
        section
            .replace("\"midship\" xM=\"119\"", "\"fore\" xM=\"200\"")
            .replaceFirst("thicknessMm=\"", "thicknessMm=\"-");
    Path file =
        Files.writeString(folder.resolve("a.hogsag"), ship.replace(section, section + broken));
    Ran run = Ran.run("check", file, "--rules", "CSR-OT");
    assertEquals(Main.BAD_INPUT, run.exitCode());
    assertTrue(
        run.out().contains("Section 'midship' at x = 119 m")
            && run.out().contains("INCOMPLETE")
            && run.out().contains("'fore'"),
        run.out());
  }

  @Test
  void gaugeFailsOnlyWhenStrictAsTheReadmeSays() throws IOException {
    Path table = Checkout.file("tests/data/verdicts/12-gauged-deck-20mm.csv");
    JsonObject section = Ran.run("gauge", BULK_CARRIER, table, "--json").section();
    assertEquals("fail", section.get("verdict").getAsString());
    assertEquals(6, section.getAsJsonObject("check").getAsJsonArray("failed").size());
    assertEquals(Main.NOT_MET, Ran.run("gauge", BULK_CARRIER, table, "--strict").exitCode());
    assertTrue(
        Files.readString(Checkout.file("README.md")).contains("`gauge` even when a check fails"));
  }
}
