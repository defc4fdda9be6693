package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The huls, damage and holds commands, as a user runs them. */
class SectionCommandsTest {
  private static final String HALF =
      Checkout.file("tests/data/reference/bulk-carrier-half.csv").toString();
  private static final String SHIP =
      Checkout.file("tests/data/one-section/bulk-carrier.hogsag").toString();

  @Test
  void hulsJsonHasTheFixedKeys() {
    Ran outcome = Ran.run("huls", HALF, "--half", "--json");
    JsonObject section = outcome.section();
    assertEquals("bulk-carrier-half", section.get("name").getAsString());
    assertEquals(5.423444, section.get("area_m2").getAsDouble(), 1e-4);
    assertEquals(10.6738, section.get("neutral_axis_m").getAsDouble(), 1e-3);
    assertEquals(543.71, section.get("inertia_m4").getAsDouble(), 1);
    assertEquals(16_551_439, section.get("plastic_moment_kNm").getAsDouble(), 2e4);
    assertEquals(15_349_425, moment(section, "hogging"), 2e4);
    assertEquals(-13_222_421, moment(section, "sagging"), 2e4);
    assertTrue(outcome.json().get("unconfirmed_formulas").toString().contains("torsional-form-a"));
  }

  @Test
  void hulsPrintsBothMomentsAndTakesAnotherRuleSetAndForm() {
    String out = Ran.run("huls", SHIP).out();
    assertTrue(
        out.matches(
            "(?s).*Hogging +\\d\\d,\\d{3},\\d{3} .*Sagging +-\\d\\d,\\d{3},\\d{3} .*not confirmed.*"),
        out);
    JsonObject newer =
        Ran.run("huls", HALF, "--half", "--json", "--rules", "csr-bc", "--torsional-form", "b")
            .section();
    assertEquals(
        "CSR-BC B",
        newer.get("rule_set").getAsString() + " " + newer.get("torsional_form").getAsString());
    assertNotEquals(
        moment(Ran.run("huls", HALF, "--half", "--json", "--rules", "CSR-BC").section(), "hogging"),
        moment(newer, "hogging"));
  }

  @Test
  void hulsWritesItsTables(@TempDir Path folder) throws IOException {
    Path elements = folder.resolve("elements.csv");
    Path curves = folder.resolve("curves.csv");
    Path scantlings = folder.resolve("scantlings.csv");
    assertEquals(
        0,
        Ran.run(
                "huls",
                HALF,
                "--half",
                "--elements",
                "" + elements,
                "--curves",
                "" + curves,
                "--scantlings",
                "" + scantlings)
            .exitCode());
    assertEquals(1 + 420, Files.readAllLines(elements).size());
    assertTrue(Files.readAllLines(curves).get(1).startsWith("bulk-carrier-half,hogging,0,0,10.67"));
    assertTrue(
        Files.readAllLines(scantlings)
            .contains("bulk-carrier-half,inner bottom,,24,5.5,typed,21.25,315"));
  }

  @Test
  void aBrokenEmptyOrNewerFileGivesAMessageAndExitCode2(@TempDir Path folder) throws IOException {
    String good = Files.readString(Path.of(SHIP));
    for (String content :
        List.of(
            "",
            good.substring(0, 900),
            good.replaceFirst("formatVersion=\"\\d+\"", "formatVersion=\"99\""))) {
      Path file = Files.writeString(folder.resolve("bad.hogsag"), content);
      for (String command : List.of("huls", "damage", "holds")) {
        assertRefused("bad.hogsag", command, file.toString(), "--json");
      }
    }
  }

  @Test
  void noOutputReplacesTheInput(@TempDir Path folder) throws IOException {
    String copy = Files.copy(Path.of(SHIP), folder.resolve("ship.hogsag")).toString();
    assertRefused("the input itself", "huls", copy, "--curves", copy);
    assertRefused("the input itself", "damage", copy, "--report", copy);
    assertRefused("the input itself", "holds", copy, "--flooding", copy);
  }

  @Test
  void damageRunsTheRulesCasesOnTheExample(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("damage.html");
    JsonArray cases =
        Ran.run("damage", SHIP, "--json", "--report", report.toString())
            .section()
            .getAsJsonArray("cases");
    assertEquals(
        List.of("collision-port", "collision-starboard", "grounding"),
        cases.asList().stream()
            .map(each -> each.getAsJsonObject().get("kind").getAsString())
            .distinct()
            .toList());
    JsonObject corner =
        cases.get(0).getAsJsonObject().getAsJsonArray("outline").get(0).getAsJsonObject();
    assertEquals(22.5 - 45.0 / 16, corner.get("y_m").getAsDouble(), 1e-3);
    assertEquals(0.25 * 24.7, corner.get("z_m").getAsDouble(), 1e-3);
    assertTrue(Files.readString(report).contains("Collision, starboard"));
  }

  @Test
  void damageTakesABoxAndAHeel(@TempDir Path folder) throws IOException {
    Path curve = folder.resolve("interaction.csv");
    JsonObject section =
        Ran.run(
                "damage",
                HALF,
                "--half",
                "--box",
                "-23,10,-22,16",
                "--heel",
                "10",
                "--json",
                "--interaction",
                curve.toString())
            .section();
    JsonObject hogging = section.getAsJsonArray("cases").get(0).getAsJsonObject();
    assertEquals(6 * 0.018, hogging.get("lost_area_m2").getAsDouble(), 1e-9);
    JsonObject free = hogging.getAsJsonObject("free_axis");
    assertEquals(
        -Math.tan(Math.toRadians(10)),
        free.get("horizontal_moment_kNm").getAsDouble()
            / free.get("vertical_moment_kNm").getAsDouble(),
        1e-4);
    assertEquals(1 + 2 * 36, Files.readAllLines(curve).size());
  }

  @Test
  void damageSaysWhatIsWrongWithItsOptions() {
    assertRefused("need the ship's particulars", "damage", HALF, "--half");
    assertRefused("--box needs four numbers", "damage", SHIP, "--box", "1,2,3");
    assertRefused("not a list of numbers", "damage", SHIP, "--outline", "1,2,NaN,4,5,6");
    assertRefused("--heel only with", "damage", SHIP, "--heel", "5");
    assertRefused("leaves nothing", "damage", SHIP, "--box", "-30,-1,30,30");
  }

  @Test
  void holdsGivesAHoldItsPairsAndItsBulkheads(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("holds.html");
    JsonObject json =
        Ran.run("holds", SHIP, "--hold", "4", "--json", "--report", report.toString()).json();
    assertEquals(
        List.of("[\"4\"]", "[\"4\",\"3\"]", "[\"5\",\"4\"]"),
        json.getAsJsonArray("mass_curves").asList().stream()
            .map(each -> each.getAsJsonObject().get("holds").toString())
            .toList());
    assertEquals(
        "water alone",
        json.getAsJsonArray("flooded_bulkheads")
            .get(0)
            .getAsJsonObject()
            .get("governing")
            .getAsString());
    assertTrue(Files.readString(report).contains("In harbour"));
    assertTrue(Ran.run("holds", SHIP).out().contains("9 and 8"));
    assertRefused("no hold is named '44'", "holds", SHIP, "--hold", "44");
    assertRefused(
        "for bulk carriers",
        "holds",
        Checkout.file("tests/data/one-section/tanker.hogsag").toString());
  }

  private static double moment(JsonObject section, String direction) {
    return section.getAsJsonObject(direction).get("ultimate_moment_kNm").getAsDouble();
  }

  private static void assertRefused(String words, Object... args) {
    Ran outcome = Ran.run(args);
    assertEquals(2, outcome.exitCode(), outcome.err());
    assertEquals("", outcome.out());
    assertTrue(outcome.err().contains(words) && !outcome.err().contains("\tat "), outcome.err());
  }
}
