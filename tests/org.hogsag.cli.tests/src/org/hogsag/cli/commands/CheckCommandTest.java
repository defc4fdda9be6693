package org.hogsag.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hogsag.cli.Main;
import org.hogsag.cli.Ran;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Vertex;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
  private static final Path BULK_CARRIER =
      Checkout.file("tests/data/one-section/bulk-carrier.hogsag");
  private static final Path TANKER = Checkout.file("tests/data/one-section/tanker.hogsag");

  private static Ran check(Object... arguments) {
    return Ran.run(Stream.concat(Stream.of("check"), Arrays.stream(arguments)).toArray());
  }

  private static Path changed(Path folder, Consumer<Ship> change) {
    Ship ship = ShipFiles.load(BULK_CARRIER);
    change.accept(ship);
    Path file = folder.resolve("changed.hogsag");
    ShipFiles.save(ship, file);
    return file;
  }

  private static void thinTheDeck(Ship ship) {
    ship.getSections().get(0).getPlates().stream()
        .filter(plate -> "deck".equals(plate.getName()))
        .flatMap(plate -> plate.getStrakes().stream())
        .forEach(strake -> strake.setThicknessMm(strake.getThicknessMm() / 2));
  }

  @Test
  void theExamplesPassAsRealDesignsDo() {
    for (String name : List.of("bulk-carrier", "tanker")) {
      Path example = Checkout.file("examples/" + name + ".hogsag");
      Ran run = check(example, "--json", "--strict");
      assertEquals(Main.DONE, run.exitCode(), run.err());
      Set<String> kinds = new HashSet<>();
      double greatest = 0;
      for (JsonElement element : run.printed().getAsJsonArray("checks")) {
        JsonObject check = element.getAsJsonObject();
        assertTrue(
            check
                .keySet()
                .containsAll(List.of("section", "condition", "direction", "unit", "clause")));
        double utilisation = check.get("utilisation").getAsDouble();
        assertEquals(
            check.get("demand").getAsDouble() / check.get("capacity").getAsDouble(),
            utilisation,
            1e-12);
        greatest = Math.max(greatest, utilisation);
        kinds.add(check.get("kind").getAsString());
      }
      assertEquals(Set.of("ultimate", "residual", "bending", "shear", "modulus", "inertia"), kinds);
      Set<String> memberKinds = new HashSet<>();
      for (JsonElement element : run.printed().getAsJsonArray("member_checks")) {
        JsonObject check = element.getAsJsonObject();
        assertTrue(check.keySet().containsAll(List.of("section", "member", "clause")));
        greatest = Math.max(greatest, check.get("utilisation").getAsDouble());
        memberKinds.add(check.get("kind").getAsString());
      }
      assertEquals(
          Set.of("buckling", "plating", "stiffener", "minimum", "slenderness"), memberKinds);
      assertTrue(greatest >= 0.9 && greatest <= 1, example + ": " + greatest);
      assertTrue(run.printed().getAsJsonArray("holds_without_section").isEmpty());
      assertFalse(run.printed().getAsJsonArray("unconfirmed_formulas").isEmpty());
    }
  }

  @Test
  void aThinnedDeckFailsAndNamesTheCriterion(@TempDir Path folder) {
    Ran run = check(changed(folder, CheckCommandTest::thinTheDeck));
    assertEquals(Main.NOT_MET, run.exitCode());
    assertTrue(
        run.out()
            .lines()
            .anyMatch(
                line ->
                    line.startsWith("Not met")
                        && line.contains("bending stress, seagoing, hogging")),
        run.out());
    assertTrue(run.out().contains("FAIL: "));
  }

  @Test
  void withoutFloodedLimitsTheVerdictIsIncomplete(@TempDir Path folder) {
    Path file =
        changed(
            folder,
            ship ->
                ship.getStillWaterLimits()
                    .removeIf(limits -> limits.getCondition() == LimitCondition.FLOODED));
    Ran text = check(file);
    assertEquals(Main.DONE, text.exitCode());
    assertTrue(
        text.out().contains("INCOMPLETE")
            && text.out().contains("not checked")
            && !text.out().contains("PASS"),
        text.out());
    Ran strict = check(file, "--json", "--strict");
    assertEquals(Main.NOT_MET, strict.exitCode());
    assertEquals("incomplete", strict.printed().get("verdict").getAsString());
    assertTrue(
        strict
            .printed()
            .getAsJsonArray("not_checked")
            .toString()
            .contains("no flooded still-water limits"));
  }

  @Test
  void aSectionAloneIsNotChecked() {
    Ran run = check(Checkout.file("examples/box-girder.hogsag"));
    assertEquals(Main.BAD_INPUT, run.exitCode());
    assertTrue(
        run.err().contains("box-girder.hogsag: not checked: the ship has no particulars"),
        run.err());
  }

  @Test
  void manyFilesGiveOneSummaryAndTheGravestExitCode(@TempDir Path folder) {
    Ran run = check(TANKER, changed(folder, CheckCommandTest::thinTheDeck));
    assertEquals(Main.NOT_MET, run.exitCode());
    List<String> lines = run.out().lines().toList();
    assertTrue(lines.get(1).contains("PASS") && lines.get(2).contains("FAIL"), run.out());
  }

  @Test
  void theReportIsOrderedSelfContainedAndKeepsNamesAsText(@TempDir Path folder) throws IOException {
    Path file =
        changed(
            folder,
            ship -> {
              Section section = ship.getSections().get(0);
              ship.setName("<script>a");
              section.setName("=1+1 <script>/../b");
              section.getPlates().forEach(plate -> plate.setName("<script>\n" + plate.getName()));
              section.getDamages().add(gash());
            });
    Ran run = check(file, "--report", folder.resolve("r.html"), "--csv", folder.resolve("tables"));
    assertEquals(Main.DONE, run.exitCode(), run.err());
    String html = Files.readString(folder.resolve("r.html"));
    assertFalse(html.contains("<script") || html.contains("src=") || html.contains("href=\"http"));
    int at = 0;
    for (String part :
        List.of(
            "Governing utilisation",
            "</span>Section and damage",
            "interaction curve",
            "</span>Moment and curvature",
            "</span>Order of collapse",
            "</span>Elements",
            "</span>Checks",
            "id=\"unconfirmed\"",
            "no class approval")) {
      at = html.indexOf(part, at);
      assertTrue(at > 0, part);
    }
    assertTrue(Files.readAllLines(folder.resolve("tables/checks.csv")).get(1).startsWith("'=1+1"));
    assertTrue(Files.exists(folder.resolve("tables/1-1-1-script-b-elements.csv")));
  }

  @Test
  void theOlderRuleSetsReportTheirOwnMethods(@TempDir Path folder) throws IOException {
    Path report = folder.resolve("r.html");
    assertTrue(
        check(TANKER, "--rules", "CSR-OT", "--report", report).out().contains("an approximation"));
    assertTrue(Files.readString(report).contains("Single-step method"));
    check(BULK_CARRIER, "--rules", "CSR-BC", "--report", report, "--sensitivity");
    assertTrue(
        Files.readString(report).contains("Simplified route")
            && Files.readString(report).contains("Sensitivity: "));
  }

  @Test
  void theReportNeverReplacesTheShip(@TempDir Path folder) {
    Path file = changed(folder, ship -> ship.setName("copy"));
    assertEquals(Main.BAD_INPUT, check(file, "--report", file).exitCode());
    assertEquals("copy", ShipFiles.load(file).getName());
  }

  private static Damage gash() {
    Damage damage = ShipFactory.eINSTANCE.createDamage();
    damage.setName("<script>gash");
    damage.setHeelDeg(8);
    for (double[] corner : new double[][] {{17, 26}, {24, 26}, {24, 12}}) {
      Vertex vertex = ShipFactory.eINSTANCE.createVertex();
      vertex.setYM(corner[0]);
      vertex.setZM(corner[1]);
      damage.getOutline().add(vertex);
    }
    return damage;
  }
}
