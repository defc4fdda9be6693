package org.hogsag.cli.commands;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hogsag.cli.Ran;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The design commands, and many files in one call, as a user runs them. */
class DesignCommandsTest {
  private static final String BOX = Checkout.file("tests/data/reference/box.csv").toString();

  @TempDir Path folder;

  @Test
  void sensitivityKeepsANameAsTextInTheReport() throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("box.csv"),
            Files.readString(Path.of(BOX)).replace("\ndeck,", "\n<script>,"));
    Path report = folder.resolve("report.html");
    Ran run = Ran.run("sensitivity", table, "--json", "--step", "0.1", "--report", report);
    assertEquals(0, run.exitCode(), run.err());
    JsonArray members = run.section().getAsJsonArray("members");
    assertEquals(8, members.size());
    assertTrue(members.get(0).getAsJsonObject().get("name").getAsString().startsWith("<script>"));
    assertTrue(run.printed().getAsJsonArray("unconfirmed_formulas").size() > 0);
    String html = Files.readString(report);
    assertTrue(
        html.contains("&lt;script&gt;")
            && html.contains("Gain in sagging")
            && html.contains("<svg"));
    assertFalse(html.contains("<script>"));
  }

  @Test
  void optimiseWritesACopyThatPassesAndNeverTheInput() throws IOException {
    Path thin = tanker("thin.hogsag", 13);
    byte[] before = Files.readAllBytes(thin);
    Path mended = folder.resolve("mended.hogsag");
    assertEquals(2, Ran.run("optimise", thin, "-o", thin).exitCode());
    assertEquals(1, Ran.run("optimise", thin, "--max-add", "0", "-o", mended).exitCode());
    assertFalse(Files.exists(mended));
    Ran run = Ran.run("optimise", thin, "-o", mended);
    assertEquals(0, run.exitCode(), run.err());
    assertTrue(run.out().contains("Nothing is thinned below"));
    assertArrayEquals(before, Files.readAllBytes(thin));
    Ran both = Ran.run("check", thin, mended);
    assertEquals(1, both.exitCode());
    assertTrue(both.out().contains("thin.hogsag") && both.out().contains("mended.hogsag"));
    assertEquals(0, Ran.run("check", mended).exitCode());
  }

  @Test
  void theBlankGaugingTableReadsBackOnceFilledIn() throws IOException {
    Path ship = tanker("tanker.hogsag", 20);
    Path table = folder.resolve("gaugings.csv");
    assertEquals(0, Ran.run("gauge", ship, "--template", table).exitCode());
    assertEquals(2, Ran.run("gauge", ship, "--template", table).exitCode());
    assertEquals(2, Ran.run("gauge", ship, table).exitCode());
    Files.writeString(table, Files.readString(table).replaceAll("(?m),([\\d.]+),,,$", ",$1,$1,,"));
    JsonObject section = Ran.run("gauge", ship, table, "--json").section();
    assertEquals(0, section.getAsJsonArray("not_gauged").size());
    JsonObject sagging = section.getAsJsonObject("sagging");
    assertEquals(100, sagging.get("percent_of_as_built").getAsDouble(), 1e-9);
    assertTrue(sagging.get("percent_of_net").getAsDouble() > 105);
  }

  @Test
  void uncheckedCriteriaAreNoPass() throws IOException {
    Path file = tanker("tanker.hogsag", 20);
    Path table = Files.writeString(folder.resolve("gaugings.csv"), "name,t\ndeck,20\n");
    assertEquals(0, Ran.run("gauge", file, table, "--strict").exitCode());
    Ship ship = ShipFiles.load(file);
    ship.getStillWaterLimits().removeIf(limits -> limits.getCondition() == LimitCondition.SEAGOING);
    ShipFiles.save(ship, file);
    for (String command : List.of("optimise", "gauge")) {
      Object last = command.equals("gauge") ? table : "--max-add=10";
      Ran text = Ran.run(command, file, last);
      assertEquals(0, text.exitCode(), text.err());
      assertTrue(text.out().replaceAll("\\s+", " ").contains("so this is not a pass"), text.out());
      Ran strict = Ran.run(command, file, last, "--json", "--strict");
      assertEquals(1, strict.exitCode());
      assertFalse(strict.section().get("passes").getAsBoolean());
    }
  }

  @Test
  void optimiseSaysWhatSteelCannotCure() {
    Path file = tanker("tanker.hogsag", 20);
    Ship ship = ShipFiles.load(file);
    ship.getLoadingConditions().get(0).getHoldLoads().get(0).setForeShearKN(999_000.0);
    ShipFiles.save(ship, file);
    Ran run = Ran.run("optimise", file);
    assertEquals(1, run.exitCode());
    String said = run.out().replaceAll("\\s+", " ");
    assertTrue(said.contains("fails whatever its steel") && said.contains("999,000 kN"), said);
  }

  @Test
  void oneBadFileAmongManyDoesNotHideTheOthers() {
    Path missing = folder.resolve("missing.csv");
    Ran run = Ran.run("huls", missing, BOX, "--json");
    assertEquals(2, run.exitCode());
    JsonArray files = run.printed().getAsJsonArray("files");
    assertTrue(files.get(0).getAsJsonObject().get("error").getAsString().contains("missing.csv"));
    assertEquals(
        Ran.run("huls", BOX, "--json").printed().get("sections"),
        files.get(1).getAsJsonObject().get("sections"));
    assertTrue(Ran.run("huls", missing, BOX).out().contains("Not run: "));
  }

  private Path tanker(String name, double deckMm) {
    Ship ship = ShipFiles.load(Checkout.file("tests/data/formats/version-1-tanker.hogsag"));
    ship.setRuleSet("CSR-OT");
    ship.getSections().get(0).getPlates().stream()
        .filter(plate -> "deck".equals(plate.getName()))
        .forEach(plate -> plate.getStrakes().forEach(strake -> strake.setThicknessMm(deckMm)));
    ShipFiles.save(ship, folder.resolve(name));
    return folder.resolve(name);
  }
}
