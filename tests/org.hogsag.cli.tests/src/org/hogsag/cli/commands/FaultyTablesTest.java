package org.hogsag.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hogsag.cli.Ran;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The tables in tests/data/tables, each of which once changed an answer in silence or was refused.
 */
class FaultyTablesTest {
  private static final Path BULK =
      Checkout.file("tests/data/formats/version-1-bulk-carrier.hogsag");

  @TempDir Path folder;

  private static Path table(String name) {
    return Checkout.file("tests/data/tables/" + name + ".csv");
  }

  private static Ran huls(Path file) {
    return Ran.run("huls", file, "--half", "--json");
  }

  private static double hoggingKNm(JsonObject section) {
    return section.getAsJsonObject("hogging").get("ultimate_moment_kNm").getAsDouble();
  }

  @Test
  void slipsReachTheJson() {
    Map.of(
            "longitudinals-outside",
                List.of(
                    "plate 'bottom', stiffener row 1: its longitudinals stand outside the shell",
                    "plate 'deck'"),
            "column-not-used", List.of("columns not used", "no column profile_tc"),
            "z-down-from-deck", List.of("plate 'deck' lies below plate 'bottom'"),
            "radius-in-mm", List.of("is the radius in mm?"),
            "bulb-typo", List.of("higher than any standard bulb"),
            "gap-at-centreline", List.of("30 mm from the centreline"))
        .forEach(
            (name, parts) -> {
              Ran ran = huls(table(name));
              assertEquals(0, ran.exitCode(), ran.err());
              parts.forEach(
                  part -> assertTrue(ran.out().contains(part), () -> name + ": " + ran.err()));
            });
    assertEquals("", huls(table("base")).err());
  }

  @Test
  void aDoubledWebAndAluminiumAreRefused() {
    Ran twice = huls(table("longitudinal-twice"));
    assertEquals(2, twice.exitCode());
    assertTrue(twice.err().contains("webs overlap"), twice.err());
    Ran aluminium = Ran.run("huls", table("alu-box"));
    assertEquals(2, aluminium.exitCode());
    assertTrue(aluminium.err().contains("Hogsag is for steel"), aluminium.err());
  }

  @Test
  void yardNamesGiveWhatTheirPlainFormsGive() throws IOException {
    for (String row :
        List.of(
            "BP_300x11;BP 300x11;HP 300x11",
            "400x12_150x20;400x12+150x20;T 400x12+150x20",
            "L_250x90x10_15;L 250x90x10/15;L 235x10+90x15",
            "200x20_F_B_;200x20 F.B.;FB 200x20",
            "YP47;YP47;460",
            "NV_36;NV-36;355",
            "S355;S355;355")) {
      String[] parts = row.split(";");
      Path yard = table("yard-names/" + parts[0]);
      Path plain =
          Files.writeString(
              folder.resolve("plain.csv"), Files.readString(yard).replace(parts[1], parts[2]));
      assertFalse(Files.readString(plain).equals(Files.readString(yard)));
      assertEquals(hoggingKNm(huls(plain).section()), hoggingKNm(huls(yard).section()), row);
    }
    Ran tee = huls(table("yard-names/400x12_150x20"));
    assertEquals(163_537, hoggingKNm(tee.section()), 1);
    assertTrue(tee.out().contains("was read as T 400x12+150x20"), tee.out());
  }

  @Test
  void aSecondProfileAddsItsAreaAndNoPlating() {
    JsonObject section = Ran.run("huls", table("two-profiles"), "--json").section();
    assertEquals(
        (4 * 720 * 3 + 12 * 50 * 3 + 100 * 3 + 40 * 4) / 1e6,
        section.get("area_m2").getAsDouble(),
        1e-9);
  }

  @Test
  void importReplacesAnImportButNotAWholeShip() throws IOException {
    Path ship = Files.copy(BULK, folder.resolve("s.hogsag"));
    Ran refused = Ran.run("import", table("base"), "--half", "-o", ship);
    assertEquals(2, refused.exitCode());
    assertTrue(refused.err().contains("--into"), refused.err());
    assertEquals(Files.readString(BULK), Files.readString(ship));
    Files.delete(ship);
    for (int i = 0; i < 2; i++) {
      assertEquals(0, Ran.run("import", table("base"), "--half", "-o", ship).exitCode());
    }
  }

  @Test
  void stationsByFrameAreDoubtedAndGetNoPass() {
    Path ship = folder.resolve("s.hogsag");
    Ran imported =
        Ran.run(
            "import", table("limits-by-frame"), "--limits", "seagoing", "--into", BULK, "-o", ship);
    assertTrue(imported.err().contains("x = 331 m, well beyond the rule length"), imported.err());
    Ran checked = Ran.run("check", ship, "--json");
    assertTrue(checked.out().contains("well beyond the rule length"));
    assertFalse(checked.json().get("verdict").getAsString().equalsIgnoreCase("pass"));
  }

  @Test
  void corrosionInMetresReachesJsonAndReport() throws IOException {
    Path report = folder.resolve("r.html");
    Ran checked =
        Ran.run(
            "check",
            Checkout.file("tests/data/tables/tc-in-metres.hogsag"),
            "--json",
            "--report",
            report);
    for (String output : List.of(checked.out(), Files.readString(report))) {
      for (int line : new int[] {7, 8, 12, 15}) {
        assertTrue(output.contains("tc-in-metres.hogsag, line " + line + ":"), "line " + line);
      }
    }
  }

  @Test
  void tablesWithKoreanNamesAreMarkedForExcel() throws IOException {
    Path blank = folder.resolve("t.csv");
    Path elements = folder.resolve("e.csv");
    Ran.run("gauge", table("korean"), "--half", "--template", blank);
    Ran.run("huls", table("korean"), "--half", "--elements", elements);
    assertTrue(Files.readString(blank).startsWith("\ufeff"));
    assertTrue(Files.readString(elements).startsWith("\ufeff"));
  }
}
