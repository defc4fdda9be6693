package org.hogsag.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hogsag.cli.Ran;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.SmallShip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LoadcasesCommandTest {
  private static final String MARKUP = "<script>x</script>\n*STEP";

  private static Ran loadcases(Object... arguments) {
    return Ran.run(Stream.concat(Stream.of("loadcases"), Arrays.stream(arguments)).toArray());
  }

  /**
   * Its middle hold is M, and its name and a tank's would do harm if they were not kept as text.
   */
  private static Path smallShip(Path folder) {
    Ship ship = SmallShip.create();
    ship.setName(MARKUP);
    SmallShip.middleHold(ship).setName("M");
    ship.getSections().get(0).getCompartments().get(3).setName("../" + MARKUP);
    ShipFiles.save(ship, folder.resolve("small.hogsag"));
    return folder.resolve("small.hogsag");
  }

  @Test
  void writesDecksIndexAndSummary(@TempDir Path folder) throws IOException {
    Path out = folder.resolve("decks");
    Ran run =
        loadcases(
            smallShip(folder),
            "--hold",
            "M",
            "--format",
            "calculix",
            "--out",
            out,
            "--case",
            "full-R1*",
            "--case",
            "test-*",
            "--json");
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(Files.readString(out.resolve("loadcases.json")), run.out());
    JsonObject index = JsonParser.parseString(run.out()).getAsJsonObject();
    String summary = Files.readString(out.resolve("loadcases.html"));
    assertTrue(index.getAsJsonArray("cases").size() >= 8);
    for (JsonElement element : index.getAsJsonArray("cases")) {
      JsonObject one = element.getAsJsonObject();
      String id = one.get("id").getAsString();
      assertTrue(id.matches("[\\w-]+") && summary.contains("id=\"case-" + id + "\""), id);
      assertEquals(
          one.get("target_moment_kNm").getAsDouble(),
          one.get("achieved_moment_kNm").getAsDouble(),
          1);
      assertTrue(one.get("x_m").getAsDouble() > 0);
      assertEquals(
          1,
          Files.readAllLines(out.resolve(one.get("deck").getAsString())).stream()
              .filter(line -> line.startsWith("*STEP"))
              .count());
    }
    assertFalse(summary.contains("<script"));
    assertTrue(summary.contains("Horizontal moment, MNm") && summary.contains("data:image/png"));
    assertTrue(
        index.getAsJsonArray("unconfirmed_formulas").toString().contains("roll-sea-pressure"));
  }

  @Test
  void loadsItsOwnWrittenMeshAsAUsersToTheSameEndMoments(@TempDir Path folder) {
    Path ship = smallShip(folder);
    Ran made =
        loadcases(
            ship,
            "--hold",
            "M",
            "--format",
            "abaqus",
            "--out",
            folder.resolve("a"),
            "--case",
            "mp1-P1S",
            "--json");
    Ran own =
        loadcases(
            ship,
            "--hold",
            "M",
            "--format",
            "nastran",
            "--out",
            folder.resolve("b"),
            "--case",
            "mp1-P1S",
            "--json",
            "--mesh",
            folder.resolve("a/mesh.inp"));
    assertEquals(0, own.exitCode(), own.err());
    assertEquals(aftMomentKNm(made), aftMomentKNm(own), 1e-4 * Math.abs(aftMomentKNm(made)));
    Ran over =
        loadcases(
            ship,
            "--hold",
            "M",
            "--format",
            "abaqus",
            "--out",
            folder.resolve("a"),
            "--case",
            "mp1-P1S",
            "--mesh",
            folder.resolve("a/mesh.inp"));
    assertEquals(2, over.exitCode());
  }

  private static double aftMomentKNm(Ran run) {
    JsonObject first =
        JsonParser.parseString(run.out())
            .getAsJsonObject()
            .getAsJsonArray("cases")
            .get(0)
            .getAsJsonObject();
    return first.getAsJsonObject("aft_end_moments_kNm").get("y").getAsDouble();
  }

  @Test
  void decksOfAnEarlierRunAreNamed(@TempDir Path folder) {
    Path ship = smallShip(folder);
    assertFalse(
        loadcases(ship, "--hold", "M", "--format", "abaqus", "--out", folder, "--case", "mp1-H*")
            .out()
            .contains("earlier"));
    String second =
        loadcases(ship, "--hold", "M", "--format", "abaqus", "--out", folder, "--case", "mp1-H1")
            .out();
    assertTrue(second.contains("earlier") && second.contains("mp1-H2.inp"), second);
  }

  @Test
  void listShowsTargetsAndSaysWhoseLoadsTheyAre() {
    Ran run =
        loadcases(
            Checkout.file("tests/data/one-section/bulk-carrier.hogsag"),
            "--hold",
            "4",
            "--list",
            "--loads",
            "CSR-BC",
            "--kind",
            "harbour");
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(6, run.out().lines().filter(line -> line.strip().startsWith("harbour")).count());
    assertTrue(
        run.out().contains("CSR-BC")
            && run.out().contains("CSR-H")
            && run.out().contains("not confirmed"));
  }

  @Test
  void badUsageSaysWhatToDoAndWritesNothing(@TempDir Path folder) {
    Path ship = Checkout.file("tests/data/one-section/bulk-carrier.hogsag");
    Path out = folder.resolve("decks");
    Map<List<String>, String> causes =
        Map.of(
            List.of("--hold", "44", "--format", "nastran"), "the ship has '1', '2'",
            List.of("--hold", "4", "--format", "ansys"), "nastran, abaqus, calculix",
            List.of("--hold", "4"), "--format",
            List.of("--hold", "4", "--format", "nastran", "--case", "H9"), "--list",
            List.of("--hold", "4", "--format", "nastran", "--units", "mm"), "go with --mesh",
            List.of("--hold", "4", "--format", "nastran", "--element-size", "0"), "above 0",
            List.of("--hold", "4", "--format", "nastran", "--mesh", "missing.bdf"), "missing.bdf");
    causes.forEach(
        (arguments, cause) -> {
          Ran run =
              loadcases(Stream.concat(Stream.of(ship, "--out", out), arguments.stream()).toArray());
          assertEquals(2, run.exitCode(), arguments.toString());
          assertTrue(run.err().contains(cause), run.err());
          assertFalse(Files.exists(out));
        });
  }
}
