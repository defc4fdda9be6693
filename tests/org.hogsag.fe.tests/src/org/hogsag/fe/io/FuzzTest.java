package org.hogsag.fe.io;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.cut.SectionCutter;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Yields;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Damaged decks are read and cut, or refused with a message that names the file. Nothing else. */
class FuzzTest {
  private static final int RUNS = Integer.getInteger("hogsag.fuzzRuns", 1000);
  private static final Pattern TOKEN = Pattern.compile("[\\w.+-]+");
  private static final List<String> NASTY =
      List.of(
          "",
          "0",
          "-1",
          "1",
          "2",
          "5",
          "0.",
          "1.-29",
          "9.+29",
          "1e999",
          "NaN",
          "999999999",
          "99999999999",
          "+",
          "*",
          "\"",
          "'",
          "=",
          ",",
          "THRU",
          "YES",
          "I",
          "L",
          "T1",
          "T2",
          "BOX",
          "CHAN",
          "TUBE",
          "PBEAM",
          "CQUAD8",
          "CONROD",
          "BAROR",
          "CORD2S",
          "ARBITRARY",
          "TRAPEZOID",
          "RECT",
          "CIRC",
          "PIPE",
          "B32",
          "System",
          "MPC",
          "INCLUDE",
          "\t",
          "\u00e9",
          "\0");
  private static final CutOptions OPTIONS =
      new CutOptions(
          OptionalDouble.of(3),
          new Yields(OptionalDouble.of(235), Map.of()),
          false,
          OptionalDouble.empty(),
          false,
          OptionalDouble.empty());

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void noCrashAndNoHang(boolean nastran) throws IOException {
    int read = 0;
    for (int seed = 0; seed < RUNS; seed++) {
      Random random = new Random(seed * 7919L);
      String text = nastran ? Decks.NASTRAN : Decks.ABAQUS;
      for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
        text = damage(text, random);
      }
      try {
        read +=
            readAndCut(
                Files.writeString(folder.resolve("fuzzed"), text),
                seed % 2 == 0 ? null : nastran ? "mm-N" : "m-N");
      } catch (RuntimeException e) {
        throw new AssertionError(
            "Seed " + seed + " gave " + e + " at " + e.getStackTrace()[0] + " on:\n" + text, e);
      }
    }
    assertTrue(read > RUNS / 10 && read < 9 * RUNS / 10, read + " decks were read");
  }

  private static int readAndCut(Path file, String units) {
    Mesh mesh;
    try {
      mesh = MeshFiles.read(file, ReadOptions.parse(units, null, null, true), Progress.NONE).mesh();
    } catch (InputException e) {
      assertTrue(e.getMessage().contains("fuzzed"), e.getMessage());
      return 0;
    }
    assertTrue(
        IntStream.range(0, mesh.elementCount())
            .allMatch(element -> mesh.volumeM3(element) > 0 && !mesh.offsetM(element).isNaN()));
    Section section = ShipFactory.eINSTANCE.createSection();
    ShipFactory.eINSTANCE.createShip().getSections().add(section);
    try {
      new SectionCutter(mesh, OPTIONS).cut(1, section);
    } catch (InputException e) {
      assertFalse(e.getMessage().isBlank());
    }
    return 1;
  }

  private static String damage(String text, Random random) {
    List<String> lines = new ArrayList<>(List.of(text.split("\n")));
    int line = random.nextInt(lines.size());
    int at = random.nextInt(text.length());
    Matcher token = TOKEN.matcher(text);
    switch (random.nextInt(7)) {
      case 0 -> lines.remove(line);
      case 1 -> lines.add(line, lines.get(random.nextInt(lines.size())));
      case 2 -> Collections.swap(lines, line, random.nextInt(lines.size()));
      case 3 -> {
        return text.substring(0, at)
            + (char) (' ' + random.nextInt(95))
            + text.substring(at + random.nextInt(2));
      }
      default -> {
        while (at > 0 && Character.isLetterOrDigit(text.charAt(at - 1))) {
          at--;
        }
        return token.find(at)
            ? text.substring(0, token.start())
                + NASTY.get(random.nextInt(NASTY.size()))
                + text.substring(token.end())
            : text;
      }
    }
    return String.join("\n", lines) + "\n";
  }
}
