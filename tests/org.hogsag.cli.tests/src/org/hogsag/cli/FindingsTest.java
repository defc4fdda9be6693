package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user must know reaches every output of every command. */
class FindingsTest {
  private static final Path TANKER = Checkout.file("tests/data/formats/version-1-tanker.hogsag");
  private static final Path BULK =
      Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag");

  @Test
  void aFindingFromReadingReachesTextJsonAndPage(@TempDir Path folder) throws IOException {
    Path page = folder.resolve("page.html");
    for (String command : List.of("damage", "holds", "optimise")) {
      JsonObject json = Ran.run(command, BULK, "--json", "--report", page).json();
      String message = finding(json, "format-version-1").get("message").getAsString();
      String start = message.substring(0, 20);
      assertTrue(Files.readString(page).contains(start), command);
      assertTrue(Ran.run(command, BULK).out().replaceAll("\\s+", " ").contains(start), command);
      assertFalse(json.get("warnings").toString().contains(start), "a note is no warning");
    }
  }

  @Test
  void whatOverstatesTheStrengthIsUnsafe(@TempDir Path folder) throws IOException {
    Path ship = folder.resolve("astray.hogsag");
    Files.writeString(
        ship,
        Files.readString(TANKER)
            .replace(
                "</section>",
                "<compartment name=\"astray\" kind=\"ballast\" yM=\"10\" zM=\"40\"/></section>"));
    Ran ran = Ran.run("huls", ship, "--json");
    JsonObject finding = finding(ran.json(), "compartment-in-no-cell");
    assertEquals("unsafe", finding.get("severity").getAsString());
    assertEquals("section 'midship'", finding.get("place").getAsString());
    assertTrue(ran.section().getAsJsonArray("warnings").get(0).getAsString().contains("'astray'"));
    assertTrue(ran.err().contains("'astray' lies in no closed cell"), ran.err());
    assertTrue(Ran.run("huls", ship).out().contains("Unsafe: Compartment 'astray'"));
  }

  @Test
  void aBrokenSectionDoesNotBlankTheOthers(@TempDir Path folder) throws IOException {
    String text = Files.readString(TANKER);
    String section =
        text.substring(
            text.indexOf("<section "), text.indexOf("</section>") + "</section>".length());
    // The first fails validation, and the second has no steel left once its corrosion is off.
    for (String thickness : List.of("-5", "1.2")) {
      String broken =
          section
              .replace("name=\"midship\" xM=\"119\"", "name=\"broken\" xM=\"60\"")
              .replaceFirst("thicknessMm=\"17\"", "thicknessMm=\"" + thickness + "\"");
      Path ship =
          Files.writeString(folder.resolve("two.hogsag"), text.replace(section, broken + section));
      for (String command : List.of("huls", "damage", "optimise")) {
        Ran ran = Ran.run(command, ship, "--json");
        assertEquals(Main.BAD_INPUT, ran.exitCode(), ran.err());
        JsonObject json = JsonParser.parseString(ran.out()).getAsJsonObject();
        assertEquals(1, json.getAsJsonArray("sections").size());
        assertTrue(
            finding(json, "section-not-computed").get("place").getAsString().contains("'broken'"));
      }
      assertEquals(Main.DONE, Ran.run("huls", ship, "--section", "midship").exitCode());
    }
  }

  @Test
  void holdsFailsAnOverloadedHoldOnlyWhenStrict(@TempDir Path folder) throws IOException {
    Path ship =
        Files.writeString(
            folder.resolve("heavy.hogsag"),
            Files.readString(BULK).replaceFirst("(<holdLoad [^>]*massT=)\"\\d+\"", "$1\"60000\""));
    finding(Ran.run("holds", ship, "--json").json(), "outside-mass-curves");
    assertEquals(Main.NOT_MET, Ran.run("holds", ship, "--strict").exitCode());
    assertEquals(Main.DONE, Ran.run("holds", BULK, "--strict").exitCode());
  }

  @Test
  void anUnsafeFindingFromReadingFailsAStrictRun(@TempDir Path folder) throws IOException {
    Path ship =
        Files.writeString(
            folder.resolve("slip.hogsag"),
            Files.readString(BULK).replace("yieldMpa=\"355\"", "yieldMpa=\"535\""));
    assertEquals(Main.DONE, Ran.run("holds", ship).exitCode());
    assertEquals(Main.NOT_MET, Ran.run("holds", ship, "--strict").exitCode());
  }

  private static JsonObject finding(JsonObject json, String id) {
    return json.getAsJsonArray("findings").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(finding -> finding.get("id").getAsString().equals(id))
        .findFirst()
        .orElseThrow(() -> new AssertionError("no " + id + " in " + json.get("findings")));
  }
}
