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
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hogsag.cli.Ran;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AssessCommandTest {
  private static final Path SHIP = Checkout.file("tests/data/release-1.0/small.hogsag");

  @TempDir private Path folder;

  private static Ran run(String command, Path ship, String words, Object... more) {
    return Ran.run(
        Stream.of(
                Stream.of(command, ship, "--hold", "3"),
                Stream.of(words.split(" ")),
                Stream.of(more))
            .flatMap(part -> part)
            .toArray());
  }

  private static JsonObject parsed(Ran ran) {
    assertTrue(ran.exitCode() < 2, ran.err());
    return JsonParser.parseString(ran.out()).getAsJsonObject();
  }

  private static JsonObject first(JsonObject json, String list) {
    return json.getAsJsonArray(list).get(0).getAsJsonObject();
  }

  /** Runs CalculiX. */
  @Test
  void itGivesTheKeysOfSolveAndTheStressesOfCalculix() {
    run("loadcases", SHIP, "--case alternate-P1P --format calculix --out", folder);
    JsonObject theirs = parsed(Ran.run("solve", folder, "--json", "--threads", 1));
    Ran ran = run("assess", SHIP, "--case alternate-P1P --json");
    JsonObject ours = parsed(ran);

    assertEquals(1, ran.exitCode());
    assertTrue(ours.keySet().containsAll(theirs.keySet()), theirs.keySet().toString());
    for (String list : List.of("cases", "members")) {
      assertTrue(
          first(ours, list).keySet().containsAll(first(theirs, list).keySet()),
          first(theirs, list).keySet().toString());
    }
    assertTrue(first(ours, "members").get("buckling_utilisation").getAsDouble() > 0);
    List<Double> differences = new ArrayList<>();
    for (JsonElement one : ours.getAsJsonArray("members")) {
      for (JsonElement other : theirs.getAsJsonArray("members")) {
        if (one.getAsJsonObject().get("member").equals(other.getAsJsonObject().get("member"))) {
          differences.add(Math.abs(stressMPa(one) / stressMPa(other) - 1));
        }
      }
    }
    assertEquals(theirs.getAsJsonArray("members").size(), differences.size());
    differences.sort(null);
    assertTrue(differences.get(differences.size() / 2) < 0.03, differences.toString());
    // Beams that lock in shear differ by up to 40 %.
    assertTrue(differences.get(differences.size() - 1) < 0.15, differences.toString());
  }

  private static double stressMPa(JsonElement member) {
    return member.getAsJsonObject().get("stress_MPa").getAsDouble();
  }

  @Test
  void theFolderGetsTheReportAndTheFieldsAndNamesStayText() throws IOException {
    Path ship =
        Files.writeString(
            folder.resolve("a.hogsag"),
            Files.readString(SHIP).replace("name=\"deck\"", "name=\"&lt;script>deck\""));
    Ran ran = run("assess", ship, "--case full-H2 --vtu-each --out", folder.resolve("out"));

    assertTrue(
        ran.out().contains("--case full-H2") && ran.out().contains("Only 1 of the"), ran.out());
    assertFalse(ran.out().contains("PASS"));
    assertTrue(ran.err().contains("% Factorising"), ran.err());
    String page = Files.readString(folder.resolve("out/assess.html"));
    assertTrue(
        page.contains("Member by member")
            && page.contains("&lt;script")
            && !page.contains("<script"));
    assertTrue(
        Files.readString(folder.resolve("out/envelope.vtu")).contains("buckling_utilisation_case"));
    JsonObject json =
        JsonParser.parseString(Files.readString(folder.resolve("out/assess.json")))
            .getAsJsonObject();
    assertTrue(
        Files.exists(folder.resolve("out").resolve(first(json, "cases").get("vtu").getAsString())));
  }

  @Test
  void someCasesAreNoFullPass() {
    Ran lenient = run("assess", SHIP, "--case fatigue-full-H1 --json");
    assertEquals("incomplete", lenient.json().get("verdict").getAsString());
    assertEquals(1, run("assess", SHIP, "--case fatigue-full-H1 --strict").exitCode());
  }

  @Test
  void badUsageIsRefusedBeforeAnythingIsSolved() {
    Map.of(
            "--threads 0", "threads",
            "--corrosion NaN", "corrosion",
            "--vtu-each", "--out",
            "--case H9", "--list",
            "--material Oak=300", "no material 'Oak'",
            "--units mm-N", "--mesh")
        .forEach(
            (words, cause) -> {
              Ran ran = run("assess", SHIP, words);
              assertEquals(2, ran.exitCode(), words);
              assertTrue(
                  ran.err().contains(cause) && !ran.err().contains("Factorising"), ran.err());
            });
    assertEquals(2, run("assess", SHIP, "--report", SHIP).exitCode());
  }
}
