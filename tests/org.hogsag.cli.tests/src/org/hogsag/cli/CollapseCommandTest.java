package org.hogsag.cli;

import static org.hogsag.cli.Collapsed.assertRefused;
import static org.hogsag.cli.Collapsed.collapse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs CalculiX. */
class CollapseCommandTest {
  private static final Path BOX = Checkout.file("tests/data/reference/box.csv");
  private static final Path STOCKY = Checkout.file("benchmarks/girders/stocky.csv");

  @Test
  void theReferenceBoxCollapsesAt577AndAStoppedRunIsALowerBound(@TempDir Path folder)
      throws IOException {
    Collapsed whole =
        collapse(
            BOX,
            "--json --bays 1 --direction hogging --out",
            folder,
            "--report",
            folder.resolve("box.html"));

    assertEquals(577, whole.number("\"hogging\"", "ultimate_moment_kNm"), 0.03 * 577);
    assertEquals("peak", whole.value("\"hogging\"", "status"));
    assertEquals(1, whole.number("\"hogging\"", "stiffness_ratio"), 0.05);
    assertEquals("null", whole.value("\"sagging\"", "ultimate_moment_kNm"));
    assertTrue(
        whole.err().contains("clamped ends") && !whole.err().contains("Refine the mesh"),
        whole.err());
    String page = Files.readString(folder.resolve("box.html"));
    assertTrue(page.contains("Collapsed shape in hogging") && page.contains("Nonlinear FE"));

    Path results = folder.resolve("hogging.dat");
    FileTime solved = Files.getLastModifiedTime(results);
    assertEquals(
        whole.out(), collapse(BOX, "--json --bays 1 --direction hogging --out", folder).out());
    assertEquals(solved, Files.getLastModifiedTime(results), "A finished run is reused");

    String text = Files.readString(results);
    Files.writeString(results, text.substring(0, text.length() / 3));
    Collapsed stopped = collapse(BOX, "--json --read", folder);
    assertEquals("null", stopped.value("\"hogging\"", "ultimate_moment_kNm"));
    assertEquals("lower-bound", stopped.value("\"hogging\"", "status"));
    assertTrue(stopped.number("\"hogging\"", "greatest_moment_kNm") < 560);
    assertTrue(stopped.err().contains("only a lower bound"), stopped.err());
  }

  @Test
  void aStockyBoxTendsToItsPlasticMoment() {
    Collapsed output =
        collapse(
            STOCKY,
            "--json --direction sagging --bays 1 --imperfections 0 --elements-per-spacing 2 --step 0.3");

    // Flanges, webs, the flanges' six bars, and the webs' four off the axis and two on it.
    double modulusMm3 =
        2 * 720 * 12 * 360 + 2 * 12 * 720 * 720 / 4.0 + 600 * (6 * 329 + 4 * 180 + 2 * 3);
    assertEquals(
        -1, output.number("\"sagging\"", "ultimate_moment_kNm") / (315 * modulusMm3 / 1e6), 0.03);
  }

  @Test
  void underPressureAClampedHoldHasTheMomentsOfABeam() {
    Collapsed output =
        collapse(
            STOCKY,
            "--json --hold-length 4.86 --draught 0.7 --shells linear --imperfections 0 --elements-per-spacing 2 --limit 0.15");

    double loadKNm2 = 1.025 * 9.81 * 0.7 * 0.72 * 4.86 * 4.86;
    assertEquals(1, output.number("\"hogging\"", "moment_kNm") / (loadKNm2 / 24), 0.05);
    assertEquals(-1, output.number("\"sagging\"", "moment_kNm") / (loadKNm2 / 12), 0.05);
    assertEquals("lower-bound", output.value("\"hogging\"", "status"));
  }

  @Test
  void withCargoOnEitherSideAHoldHasTheMomentsOfAContinuousBeam() {
    Collapsed output =
        collapse(
            STOCKY,
            "--json --hold-length 2.7 --draught 0.7 --cargo-pressure 20 --shells linear --imperfections 0 --elements-per-spacing 2 --limit 0.15 --direction hogging");

    double upKNPerM = 1.025 * 9.81 * 0.7 * 0.72;
    double besideKNPerM = upKNPerM - 20 * 0.72;
    double middleKNm = 2.7 * 2.7 * (upKNPerM / 8 - (upKNPerM + besideKNPerM) / 24);
    assertEquals(1, output.number("\"hogging\"", "moment_kNm") / middleKNm, 0.05);
    assertEquals(5.4, output.number("\"model\"", "length_m"), 1e-9);
  }

  @Test
  void aDamagedAndHeeledBoxBendsAndYieldsAsSmithsFreeAxisSays(@TempDir Path folder) {
    Collapsed output =
        collapse(
            STOCKY,
            "--json --box 0.1,-0.1,0.5,0.3 --heel 25 --direction hogging --imperfections 0 --elements-per-spacing 2 --step 0.5 --limit 4 --out",
            folder);

    double smithKNm = output.number("\"hogging\"", "smith_moment_kNm");
    assertEquals(1, output.number("\"hogging\"", "stiffness_ratio"), 0.05);
    assertEquals(1, output.number("\"hogging\"", "greatest_moment_kNm") / smithKNm, 0.08);
    // Less 0.26 m of bottom, 0.3 m of side and two bars, all 12 mm thick.
    assertEquals(0.012 * (2.88 + 0.6 - 0.56 - 0.1), output.number("", "area_m2"), 1e-6);
    assertEquals(output.out(), collapse(STOCKY, "--json --read", folder).out());
  }

  @Test
  void residualStressMakesTheFlangesYieldEarly() {
    String options =
        "--json --bays 1 --direction hogging --imperfections 0 --elements-per-spacing 2 --step 0.45 --limit 0.9";
    double plainKNm = collapse(STOCKY, options).number("\"hogging\"", "greatest_moment_kNm");

    double weldedKNm =
        collapse(STOCKY, options + " --residual-stress 0.5")
            .number("\"hogging\"", "greatest_moment_kNm");

    // Half of each flange yields at 0.5, and loses 0.2 of 0.9. The flanges carry 64 % of the
    // moment.
    assertEquals(1 - 0.64 * 0.2 / 0.9, weldedKNm / plainKNm, 0.05);
  }

  @Test
  void aFolderOfRelease1IsStillReadAndStillTiedToItsSection() {
    Path folder = Checkout.file("tests/data/formats/collapse-1");

    Collapsed read = collapse(STOCKY, "--json --read", folder);

    assertEquals(-3059.7, read.number("\"sagging\"", "greatest_moment_kNm"), 0.05);
    assertEquals("linear", read.value("\"model\"", "shells"));
    assertRefused("of another model", collapse(BOX, "--read", folder));
  }

  @Test
  void decksAreWrittenForAnotherMachineAndTiedToTheirSection(@TempDir Path folder)
      throws IOException {
    Collapsed written = collapse(BOX, "--write-only --format abaqus --out", folder);

    assertEquals(Main.DONE, written.exit(), written.err());
    assertTrue(written.out().contains("2 runs of 2,160 shells"), written.out());
    assertTrue(Files.readString(folder.resolve("sagging.inp")).contains("*STEP, NLGEOM=YES"));
    assertRefused("no results yet", collapse(BOX, "--read", folder));
    assertRefused("as it is now", collapse(STOCKY, "--read", folder));

    Files.writeString(folder.resolve("hogging.dat"), "of the old deck");
    collapse(BOX, "--write-only --format abaqus --plate-imperfection 2 --out", folder);
    assertFalse(Files.exists(folder.resolve("hogging.dat")));
    assertTrue(Files.exists(folder.resolve("hogging.old.dat")));
  }

  @Test
  void mistakesAreExplained(@TempDir Path folder) {
    assertRefused("--hold or --hold-length", collapse(BOX, "--draught 0.5"));
    assertRefused("no damage", collapse(BOX, "--damage dent"));
    assertRefused("particulars", collapse(BOX, "--damage grounding"));
    assertRefused("removes no steel", collapse(BOX, "--box 5,5,6,6"));
    assertRefused("not over a hold", collapse(BOX, "--box 0,0,1,1 --hold-length 2"));
    assertRefused(
        "only for CalculiX",
        collapse(BOX, "--residual-stress 0.1 --write-only --format abaqus --out", folder));
    assertRefused("no hold", collapse(BOX, "--hold 4"));
    assertRefused("--write-only", collapse(BOX, "--format abaqus"));
    assertRefused("does not go with --read", collapse(BOX, "--bays 2 --read", folder));
    assertRefused(
        "--allow-long",
        collapse(Checkout.file("tests/data/one-section/bulk-carrier.hogsag"), "--json"));
    Collapsed missing = collapse(BOX, "--ccx", folder.resolve("ccx"));
    assertEquals(Main.FAULT, missing.exit());
    assertTrue(missing.err().contains("CalculiX was not found"), missing.err());
  }
}
