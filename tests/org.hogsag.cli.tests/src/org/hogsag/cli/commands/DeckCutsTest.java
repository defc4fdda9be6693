package org.hogsag.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hogsag.cli.Ran;
import org.hogsag.testing.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cuts of small decks whose right results are known; each deck's head says why. */
class DeckCutsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "abaqus-beam-section-offset-sign.inp, 3954, -7184",
    "nastran-baror-and-beamor.bdf, 3954, -7184",
    "nastran-continuation-first-character.bdf, 3954, -7184",
    "nastran-offt-E.bdf, 4318, -7372"
  })
  void theStiffenerIsOnItsOwnSideOfTheDeck(String deck, double hoggingKNm, double saggingKNm) {
    JsonObject cut = cut(sample(deck), 2).json();
    assertEquals(0.066, cut.get("area_m2").getAsDouble(), 1e-4);
    assertEquals(
        hoggingKNm, cut.getAsJsonObject("hogging").get("ultimate_moment_kNm").getAsDouble(), 2);
    assertEquals(
        saggingKNm, cut.getAsJsonObject("sagging").get("ultimate_moment_kNm").getAsDouble(), 2);
  }

  @Test
  void calculixGivesARoundBarByItsDiameter() {
    assertEquals(
        0.06785,
        cut(sample("calculix-circ-one-value.inp"), 2).json().get("area_m2").getAsDouble(),
        1e-5);
  }

  @Test
  void aCutSaysWhereItWasMade() {
    JsonObject cut = cut(sample("tapered-box.bdf"), 10).json();
    assertEquals(0.659, cut.get("area_m2").getAsDouble(), 5e-4);
    assertEquals(10.5, cut.get("x_m").getAsDouble(), 1e-9);
    assertEquals("x = 10.5 m", cut.get("name").getAsString());
    assertEquals("[]", cut.get("warnings").toString());
  }

  /** Each side's angle to x, and the deck's, in degrees. Equal sides sweep the box. */
  @ParameterizedTest
  @CsvSource({
    "29, -29, 0, false",
    "29, 29, 0, false",
    "29, 29, 0, true",
    "25, -5, -6, true",
    "-28, 28, 8, true"
  })
  void platingIsFollowedUpToThirtyDegrees(
      double starboard, double port, double deck, boolean triangles) throws IOException {
    double[] slopes = {slope(starboard), slope(port), slope(deck)};
    JsonObject cut = cut(box(slopes, triangles), 10).json();
    double xM = cut.get("x_m").getAsDouble();
    double areaM2 = 2 * 0.015 * (24 + xM * (slopes[1] - slopes[0]) + 4 + xM * slopes[2]);
    assertEquals(areaM2, cut.get("area_m2").getAsDouble(), 1e-3 * areaM2);
    assertEquals(
        "[]",
        cut.getAsJsonArray("findings").asList().stream()
            .filter(each -> each.toString().contains("eft out"))
            .toList()
            .toString());
  }

  @Test
  void leavingOutMuchSteelIsAWarning() throws IOException {
    String shelf =
        "GRID,9001,,9.,-9.,2.\nGRID,9002,,12.,-9.,2.\nGRID,9003,,12.,9.,2.\nGRID,9004,,9.,9.,2.\n"
            + "CQUAD4,9001,1,9001,9002,9003,9004\n";
    Path deck = box(new double[3], false);
    Files.writeString(deck, Files.readString(deck) + shelf);
    // 18 m of shelf beside 56 m of box.
    assertTrue(cut(deck, 10).json().get("warnings").toString().contains("24 % of the steel"));
  }

  @Test
  void aShellFarFromItsNodesIsRefused() throws IOException {
    String text =
        Files.readString(sample("nastran-offt-E.bdf")).replace("1,2,12,11", "1,2,12,11,,80.");
    Ran ran = cut(Files.writeString(folder.resolve("offset.bdf"), text), 2);
    assertEquals(2, ran.exitCode());
    assertTrue(ran.err().contains("ZOFFS"), ran.err());
  }

  private static double slope(double degrees) {
    return Math.tan(Math.toRadians(degrees));
  }

  /** A box of 20 m, which starts 24 m wide and 4 m deep, with eight elements across each wall. */
  private Path box(double[] slopes, boolean triangles) throws IOException {
    StringBuilder deck = new StringBuilder("MAT1,1,2.06+11,,.3\nPSHELL,1,1,.015,1\n");
    for (int x = 0; x <= 20; x++) {
      double[] ys = {
        -12 + x * slopes[0], 12 + x * slopes[1], 12 + x * slopes[1], -12 + x * slopes[0]
      };
      double[] zs = {0, 0, 4 + x * slopes[2], 4 + x * slopes[2]};
      for (int i = 0; i < 32; i++) {
        int wall = i / 8;
        double share = i % 8 / 8.0;
        int id = 100 * x + i + 1;
        int next = 100 * x + (i + 1) % 32 + 1;
        deck.append(
            String.format(
                Locale.ROOT,
                "GRID,%d,,%d.,%.6f,%.6f%n",
                id,
                x,
                ys[wall] + share * (ys[(wall + 1) % 4] - ys[wall]),
                zs[wall] + share * (zs[(wall + 1) % 4] - zs[wall])));
        String cards =
            triangles
                ? "CTRIA3,%1$d,1,%1$d,%2$d,%3$d%nCTRIA3,%5$d,1,%1$d,%3$d,%4$d%n"
                : "CQUAD4,%1$d,1,%1$d,%2$d,%3$d,%4$d%n";
        if (x < 20) {
          deck.append(String.format(Locale.ROOT, cards, id, next, next + 100, id + 100, id + 50));
        }
      }
    }
    return Files.writeString(folder.resolve("box.bdf"), deck);
  }

  private static Path sample(String name) {
    return Checkout.file("tests/data/decks/" + name);
  }

  private Ran cut(Path deck, double xM) {
    return Ran.run(
        "cut",
        deck,
        "--x",
        xM,
        "--span",
        2,
        "--yield",
        315,
        "-o",
        folder.resolve("cut.hogsag"),
        "--json");
  }
}
