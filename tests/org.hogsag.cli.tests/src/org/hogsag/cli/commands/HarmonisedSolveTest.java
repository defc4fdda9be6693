package org.hogsag.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.cli.Ran;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.SmallShip;
import org.hogsag.testing.SmallTanker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** CalculiX solves CSR-H decks, and its stresses must sum to every target within 2 %. */
class HarmonisedSolveTest {
  @TempDir Path folder;

  @Test
  void headSeaWithShearMethod1AndObliqueSeaWithTorsion() throws IOException {
    JsonObject index = write(SmallShip.create(), "alternate-HSM-2-shear-aft,full-OST-1P-sag");
    assertTrue(index.toString().contains("Shear method 1"));
    JsonObject oblique = byId(index, "full-OST-1P-sag");
    assertTrue(Math.abs(oblique.get("target_torque_kNm").getAsDouble()) > 1e5);
    assertEquals(Set.of(), missed());
  }

  @Test
  void beamSeaWithShearMethod2() throws IOException {
    JsonObject index = write(SmallShip.withShearLimits(0.2), "alternate-BSP-1S-zero");
    assertTrue(index.toString().contains("Shear method 2"), index.toString());
    assertEquals(Set.of(), missed());
  }

  @Test
  void tankerWithOneSideLoadedInRoll() throws IOException {
    write(SmallTanker.create(1), "B4-BSR-1P-sag");
    assertEquals(Set.of(), missed());
  }

  @Test
  void eachKindOfTargetCanFailACaseAndHarbourAllowsLess() throws IOException {
    JsonObject index = write(SmallTanker.create(1), "B8-static-sag-shear-aft");
    JsonObject one = byId(index, "B8-static-sag-shear-aft");
    one.addProperty("target_shear_kN", 1.03 * one.get("target_shear_kN").getAsDouble());
    one.addProperty(
        "target_horizontal_moment_kNm", 0.01 * one.get("reference_moment_kNm").getAsDouble());
    one.addProperty("target_torque_kNm", 0.01 * one.get("reference_torque_kNm").getAsDouble());
    Files.writeString(folder.resolve("decks/loadcases.json"), index.toString());
    assertEquals(Set.of("shear", "horizontal_moment", "torque"), missed());
    JsonObject solved =
        JsonParser.parseString(Files.readString(folder.resolve("decks/results/solve.json")))
            .getAsJsonObject();
    assertEquals("fail", solved.get("verdict").getAsString());
    JsonObject bottom =
        objects(solved, "members")
            .filter(member -> member.get("member").getAsString().equals("bottom"))
            .findAny()
            .orElseThrow();
    assertEquals(0.8 * 235 / 0.78, bottom.get("permissible_MPa").getAsDouble(), 1e-6);
  }

  private JsonObject write(Ship ship, String cases) {
    Path file = folder.resolve("ship.hogsag");
    ShipFiles.save(ship, file);
    return Ran.run(
            "loadcases",
            file,
            "--hold",
            SmallShip.middleHold(ship).getName(),
            "--loads",
            "CSR-H",
            "--case",
            cases,
            "--element-size",
            4,
            "--format",
            "calculix",
            "--out",
            folder.resolve("decks"),
            "--json")
        .json();
  }

  /** The kinds of target that some case misses. */
  private Set<String> missed() {
    Ran ran = Ran.run("solve", folder.resolve("decks"), "--threads", 1, "--json");
    assertTrue(ran.exitCode() <= 1, ran.err());
    Set<String> missed = new HashSet<>();
    objects(JsonParser.parseString(ran.out()).getAsJsonObject(), "cases")
        .forEach(
            one -> {
              assertTrue(one.getAsJsonArray("targets").size() >= 5);
              objects(one, "targets")
                  .forEach(
                      target -> {
                        System.out.printf(
                            Locale.ROOT,
                            "%s, %s: %+.3f %%%n",
                            one.get("id").getAsString(),
                            target.get("quantity").getAsString(),
                            target.get("error_percent").getAsDouble());
                        if (!target.get("met").getAsBoolean()) {
                          missed.add(target.get("quantity").getAsString());
                        }
                      });
            });
    return missed;
  }

  private static JsonObject byId(JsonObject index, String id) {
    return objects(index, "cases")
        .filter(one -> one.get("id").getAsString().equals(id))
        .findAny()
        .orElseThrow();
  }

  private static Stream<JsonObject> objects(JsonObject parent, String key) {
    return parent.getAsJsonArray(key).asList().stream().map(JsonElement::getAsJsonObject);
  }
}
