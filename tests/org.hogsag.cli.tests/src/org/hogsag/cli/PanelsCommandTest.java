package org.hogsag.cli;

import static org.hogsag.cli.Collapsed.assertRefused;
import static org.hogsag.cli.Collapsed.collapse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code collapse --method panels}, with CalculiX. */
class PanelsCommandTest {
  private static final Path BOX = Checkout.file("tests/data/reference/box.csv");
  private static final Path FRAMED = Checkout.file("benchmarks/girders/transverse-frames.csv");
  private static final String COARSE = "--method panels --elements-per-spacing 2 --json --out";
  private static final String HOGGING = "\"hogging\"";

  @TempDir Path folder;

  @Test
  void theBoxIsWithin5PerCentOfTheIndependentModelAndTheRuleFlattersItsCorners()
      throws IOException {
    Path report = folder.resolve("box.html");

    Collapsed box = collapse(BOX, "--method panels --json --out", folder, "--report", report);

    assertEquals(577, box.number(HOGGING, "ultimate_moment_kNm"), 0.05 * 577);
    assertEquals(-577, box.number("\"sagging\"", "ultimate_moment_kNm"), 0.05 * 577);
    assertEquals(654, box.number(HOGGING, "smith_moment_kNm"), 1);
    assertEquals("peak", box.value(HOGGING, "status"));
    assertEquals(1, box.number("", "fe_area_share"), 1e-9);
    assertEquals(287, box.number("\"hard-corner\"", "rule_stress_MPa"), 1e-6);
    assertEquals("true", box.value("\"hard-corner\"", "flattered"));
    String page = Files.readString(report);
    assertTrue(
        page.contains("The rule flatters 2 of 2 panels") && page.contains("FB 50x3.05"), page);

    Collapsed again = collapse(BOX, "--method panels --ccx no-such-program --out", folder);
    assertEquals(Main.DONE, again.exit(), again.err());
    assertTrue(
        again.err().contains("all in the cache") && again.out().contains("flatters"), again.err());
  }

  @Test
  void anEditOrADamagedCurveRunsOnlyThatPanelAgain() throws IOException {
    Collapsed first = collapse(FRAMED, COARSE, folder);
    assertEquals(2, first.number("", "panels_solved"));
    assertTrue(first.err().contains("Refine the mesh"), first.err());

    Path curve = curves().get(0);
    Files.writeString(
        curve, Files.readString(curve).replaceFirst("(stresses\":\\[0.0,0\\.)\\d", "$19"));
    Collapsed mended = collapse(FRAMED, COARSE, folder);
    assertEquals(1, mended.number("", "panels_solved"));
    assertEquals(
        first.number(HOGGING, "ultimate_moment_kNm"),
        mended.number(HOGGING, "ultimate_moment_kNm"));

    Path thicker = folder.resolve("thicker.csv");
    Files.writeString(thicker, Files.readString(FRAMED).replace("-0.4,0.4,4,", "-0.4,0.4,5,"));
    Collapsed edited = collapse(thicker, COARSE, folder);
    assertEquals(1, edited.number("", "panels_solved"));
    assertEquals(2, edited.number("", "panels_cached"));
  }

  @Test
  void aPanelThatDoesNotConvergeKeepsTheRulesCurveAndSaysSo() throws IOException {
    Path solver = solver("echo ' *ERROR: too many cutbacks'");

    Collapsed kept = collapse(FRAMED, COARSE, folder, "--ccx", solver);

    assertEquals(1, kept.number(HOGGING, "ratio_to_smith"), 1e-12);
    assertEquals("rule-curves-kept", kept.value(HOGGING, "status"));
    assertEquals(0, kept.number("", "fe_area_share"));
    assertEquals("null", kept.value("\"panels\": [", "ultimate_stress_MPa"));
    assertTrue(
        kept.out().contains("panel-not-converged")
            && kept.err().contains("keeps the rule's curve"));
    assertEquals(List.of(), curves(), "A failure is not cached");
    String text = collapse(FRAMED, COARSE.replace("--json ", ""), folder, "--ccx", solver).out();
    assertTrue(text.contains("may be too high") && !text.contains("passed its peak"), text);
  }

  @Test
  void aSolverThatFailsOtherwiseIsAnErrorAndIsNotCached() throws IOException {
    for (String script : List.of("exit 3", "echo ' *ERROR reading *NODE'", "echo 'Job finished'")) {
      Collapsed failed = collapse(FRAMED, COARSE, folder, "--ccx", solver(script));

      assertEquals(Main.FAULT, failed.exit(), script);
      assertEquals(List.of(), curves());
    }
  }

  @Test
  void theSeaAndTheCargoReachTheirOwnPanels() throws IOException {
    Path ship = Checkout.file("tests/data/one-section/bulk-carrier.hogsag");
    Path solver = solver("echo ' *ERROR: too many cutbacks'");

    Collapsed loaded =
        collapse(ship, "--draught 18 --cargo-pressure 300 " + COARSE, folder, "--ccx", solver);

    assertEquals(1.025 * 9.81 * 18, loaded.number("\"bottom longitudinals", "pressure_kPa"), 0.01);
    assertEquals(300, loaded.number("\"inner bottom longitudinals", "pressure_kPa"), 0.01);
    assertEquals(0, loaded.number("\"deck longitudinals", "pressure_kPa"));
    assertEquals(0, loaded.number("\"hopper longitudinals", "pressure_kPa"));
    // The box's stiffeners are inside it, with the cargo.
    assertEquals(
        -50,
        collapse(BOX, "--cargo-pressure 50 " + COARSE, folder, "--ccx", solver)
            .number("\"bottom longitudinal", "pressure_kPa"));
  }

  @Test
  void unlikePanelsWithOneModelAreRunOnce() throws IOException {
    // Two and three half waves of the same length.
    Path table =
        Files.writeString(
            folder.resolve("spans.csv"),
            """
        name,y1,z1,y2,z2,t,yield,span
        bottom,-0.4,0,0.4,0,14,315,1.6
        port side,0.4,0,0.4,0.8,14,315,2.4
        deck,0.4,0.8,-0.4,0.8,14,315,1.6
        starboard side,-0.4,0.8,-0.4,0,14,315,2.4
        """);

    assertEquals(1, collapse(table, "--estimate " + COARSE, folder).number("", "runs"));
  }

  @Test
  void eachDirectionHasItsOwnWorstGrounding() throws IOException {
    Path ship = Checkout.file("tests/data/one-section/bulk-carrier.hogsag");

    Collapsed grounded =
        collapse(
            ship,
            "--damage grounding " + COARSE,
            folder,
            "--ccx",
            solver("echo ' *ERROR: too many cutbacks'"));

    assertEquals(2, grounded.out().split("\"damage\": \"Grounding").length - 1);
    assertEquals("not-run", grounded.value("\"sagging\"", "status"));
    assertEquals("null", grounded.value("\"sagging\"", "smith_moment_kNm"));
  }

  @Test
  void mistakesAreExplained() {
    for (String option : List.of("--bays 1", "--hold-length 5", "--vtu shapes", "--write-only")) {
      assertRefused("does not go with --method panels", collapse(BOX, "--method panels " + option));
    }
    assertRefused("0 to 0.5", collapse(BOX, "--method panels --residual-stress 15"));
    assertRefused(
        "takes no pressure", collapse(BOX, "--method panels --box 0,0,1,1 --draught 0.5"));
    Collapsed plan =
        collapse(BOX, "--method panels --estimate --json --out", folder.resolve("runs"));
    assertEquals(2, plan.number("", "runs"));
    assertFalse(Files.exists(folder.resolve("runs")));
  }

  private Path solver(String script) throws IOException {
    Path program = Files.writeString(folder.resolve("solver"), "#!/bin/sh\n" + script + "\n");
    assertTrue(program.toFile().setExecutable(true));
    return program;
  }

  private List<Path> curves() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".json")).toList();
    }
  }
}
