package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The utilisations were worked from the rule's formulas by a separate program. */
class PanelCommandTest {
  private static final String PLATE = "--spacing 0.8 --span 4 --t 16 --yield 315 ";
  private static final String TEE = PLATE + "--profile T350x12+150x18 ";

  @Test
  void aStiffenedPanelByBothMethods() {
    expect(TEE + "--sx 180 --sy 0 --tau 50 --pressure 200", 0.7210, 0.0817, 0.5298, 0.6939);
    expect(TEE + "--sx 180 --tau 50 --pressure -200 --rules S11A", 0.7210, 0.1097, 0.9098, 0.5652);
    expect(
        TEE + "--sx 150 --sy 40 --tau 40 --pressure 200 --method B",
        0.6735,
        0.2172,
        0.5115,
        0.5835);
  }

  @Test
  void aStockyPanelReachesItsYieldStress() {
    JsonObject json =
        panel("--spacing 0.3 --span 0.5 --t 40 --yield 315 --profile T400x40+300x40 --json").json();
    assertEquals(315, json.get("ultimate_stress_MPa").getAsDouble(), 2);
  }

  @Test
  void aPanelThatBucklesExitsWithOne() {
    Ran ran = panel(PLATE + "--profile L300x11+90x16 --sx 180 --tau 50 --pressure -200");
    assertEquals(Main.NOT_MET, ran.exitCode());
    assertTrue(ran.out().contains("FAIL: the buckling utilisation is 1.287"), ran.out());
    assertEquals(Main.NOT_MET, panel(TEE + "--sx 180 --tau 50 --allowable 0.7").exitCode());
    assertTrue(panel(TEE + "--sx 1 --pressure -900").out().contains("The pressure alone"));
  }

  @Test
  void aBilgeStrake() {
    JsonObject json =
        panel("--spacing 3.9 --span 4 --t 18 --yield 315 --radius 2.5 --sx 180 --tau 50 --json")
            .json();
    assertEquals(0.7457, json.getAsJsonObject("utilisation").get("plate").getAsDouble(), 1e-4);
    assertTrue(json.getAsJsonObject("utilisation").get("overall").isJsonNull());
  }

  @Test
  void theCurvesAndTheReportAreWritten(@TempDir Path folder) throws IOException {
    Path curves = folder.resolve("curves.csv");
    Path page = folder.resolve("panel.html");
    double ultimateMPa =
        Ran.run(
                Stream.concat(
                        Stream.of(("panel " + TEE + "--json").split(" ")),
                        Stream.of("--curves", curves, "--report", page))
                    .toArray())
            .json()
            .get("ultimate_stress_MPa")
            .getAsDouble();
    assertEquals(
        ultimateMPa,
        Files.readAllLines(curves).stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",")[1]))
            .max()
            .orElseThrow(),
        0.5);
    assertTrue(Files.readString(page).contains("torsional buckling"));
  }

  @Test
  void slipsAreRefusedByName() {
    Map<String, String> slips =
        Map.of(
            "--spacing 800 --span 4 --t 16 --yield 315",
            "--spacing must be from 0.01 to 50 m",
            "--spacing 0.8 --span 4 --t 0.016 --yield 315",
            "--t must be",
            TEE + "--sx NaN",
            "--sx must be",
            PLATE + "--profile T350x0+150x18",
            "--profile: The net web thickness",
            PLATE + "--profile Z350",
            "--profile",
            PLATE + "--pressure 100",
            "needs --profile",
            TEE + "--sx -100 --psi-x -1",
            "--psi-x needs a compressive",
            TEE + "--ends welded",
            "one-sniped");
    slips.forEach(
        (line, message) -> {
          Ran ran = panel(line);
          assertEquals(Main.BAD_INPUT, ran.exitCode(), line);
          assertTrue(ran.err().contains(message), ran.err());
        });
  }

  private static void expect(String line, double... expected) {
    JsonObject found = panel(line + " --json").json().getAsJsonObject("utilisation");
    List<String> keys = List.of("plate", "overall", "stiffener_induced", "plate_induced");
    for (int i = 0; i < expected.length; i++) {
      assertEquals(expected[i], found.get(keys.get(i)).getAsDouble(), 1e-4, keys.get(i));
    }
  }

  private static Ran panel(String line) {
    return Ran.run((Object[]) ("panel " + line).split(" "));
  }
}
