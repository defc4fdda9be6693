package org.hogsag.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs CalculiX. */
class CollapseCommandTest {
  private static final Path BOX = Checkout.file("tests/data/reference/box.csv");
  private static final Path STOCKY = Checkout.file("benchmarks/girders/stocky.csv");

  private record Output(int exit, String out, String err) {
    /** The first value of a key after the given text. */
    String value(String after, String key) {
      assertEquals(Main.DONE, exit, err);
      Matcher found = Pattern.compile("\"" + key + "\": \"?([^,\"\\n]+)").matcher(out);
      assertTrue(found.find(out.indexOf(after)), out);
      return found.group(1);
    }

    double number(String after, String key) {
      return Double.parseDouble(value(after, key));
    }
  }

  /** The options are split at spaces; the paths come last. */
  private static Output collapse(Path file, String options, Object... more) {
    Ran ran =
        Ran.run(
            Stream.of(Stream.of("collapse", file), Stream.of(options.split(" ")), Stream.of(more))
                .flatMap(part -> part.map(Object::toString))
                .toArray());
    return new Output(ran.exitCode(), ran.out(), ran.err());
  }

  @Test
  void theReferenceBoxCollapsesAt675AndAStoppedRunIsALowerBound(@TempDir Path folder)
      throws IOException {
    Output whole =
        collapse(
            BOX,
            "--json --direction hogging --out",
            folder,
            "--report",
            folder.resolve("box.html"));

    assertEquals(675, whole.number("\"hogging\"", "ultimate_moment_kNm"), 0.05 * 675);
    assertEquals("peak", whole.value("\"hogging\"", "status"));
    assertEquals(1, whole.number("\"hogging\"", "stiffness_ratio"), 0.05);
    assertEquals("null", whole.value("\"sagging\"", "ultimate_moment_kNm"));
    assertTrue(
        whole.err().contains("clamped ends") && whole.err().contains("Refine the mesh"),
        whole.err());
    String page = Files.readString(folder.resolve("box.html"));
    assertTrue(page.contains("Collapsed shape in hogging") && page.contains("Nonlinear FE"));

    Path results = folder.resolve("hogging.dat");
    FileTime solved = Files.getLastModifiedTime(results);
    assertEquals(whole.out(), collapse(BOX, "--json --direction hogging --out", folder).out());
    assertEquals(solved, Files.getLastModifiedTime(results), "A finished run is reused");

    String text = Files.readString(results);
    Files.writeString(results, text.substring(0, text.length() / 3));
    Output stopped = collapse(BOX, "--json --read", folder);
    assertEquals("null", stopped.value("\"hogging\"", "ultimate_moment_kNm"));
    assertEquals("lower-bound", stopped.value("\"hogging\"", "status"));
    assertTrue(stopped.number("\"hogging\"", "greatest_moment_kNm") < 640);
    assertTrue(stopped.err().contains("only a lower bound"), stopped.err());
  }

  @Test
  void aStockyBoxTendsToItsPlasticMoment() {
    Output output =
        collapse(
            STOCKY,
            "--json --direction sagging --imperfections 0 --elements-per-spacing 2 --step 0.3");

    // Flanges, webs, the flanges' six bars, and the webs' four off the axis and two on it.
    double modulusMm3 =
        2 * 720 * 12 * 360 + 2 * 12 * 720 * 720 / 4.0 + 600 * (6 * 329 + 4 * 180 + 2 * 3);
    assertEquals(
        -1, output.number("\"sagging\"", "ultimate_moment_kNm") / (315 * modulusMm3 / 1e6), 0.03);
  }

  @Test
  void underPressureAClampedHoldHasTheMomentsOfABeam() {
    Output output =
        collapse(
            STOCKY,
            "--json --hold-length 4.86 --draught 0.7 --imperfections 0 --elements-per-spacing 2 --limit 0.15");

    double loadKNm2 = 1.025 * 9.81 * 0.7 * 0.72 * 4.86 * 4.86;
    assertEquals(1, output.number("\"hogging\"", "moment_kNm") / (loadKNm2 / 24), 0.05);
    assertEquals(-1, output.number("\"sagging\"", "moment_kNm") / (loadKNm2 / 12), 0.05);
    assertEquals("lower-bound", output.value("\"hogging\"", "status"));
  }

  @Test
  void decksAreWrittenForAnotherMachineAndTiedToTheirSection(@TempDir Path folder)
      throws IOException {
    Output written = collapse(BOX, "--write-only --format abaqus --out", folder);

    assertEquals(Main.DONE, written.exit(), written.err());
    assertTrue(written.out().contains("2 runs of 1,080 shells"), written.out());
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
    assertRefused("no hold", collapse(BOX, "--hold 4"));
    assertRefused("--write-only", collapse(BOX, "--format abaqus"));
    assertRefused("does not go with --read", collapse(BOX, "--bays 2 --read", folder));
    assertRefused(
        "--allow-long",
        collapse(Checkout.file("tests/data/one-section/bulk-carrier.hogsag"), "--json"));
    Output missing = collapse(BOX, "--ccx", folder.resolve("ccx"));
    assertEquals(Main.FAULT, missing.exit());
    assertTrue(missing.err().contains("CalculiX was not found"), missing.err());
  }

  private static void assertRefused(String words, Output output) {
    assertEquals(Main.BAD_INPUT, output.exit(), output.err());
    assertTrue(output.err().contains(words), output.err());
  }
}
