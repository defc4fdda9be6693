package org.hogsag.importers;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.hogsag.core.InputException;
import org.hogsag.importers.table.SectionTableWriter;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Inputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A damaged file is refused with a message that names it, or gives a ship that can be written. */
class ReaderFuzzTest {
  private static final int ROUNDS = Integer.getInteger("hogsag.fuzz.rounds", 600);
  private static final List<String> PIECES =
      List.of(
          ",", ";", "\t", "\n", "\"", "'", " ", ".", "-", "0", "9", "e9", "e-400", "NaN", "<", ">",
          "&", "/", "[", "(", "%s", "\0", "\u00ff");

  @TempDir Path folder;

  private interface Damaged {
    byte[] make(Random random) throws IOException;
  }

  private static String mutated(String text, Random random) {
    StringBuilder result = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int from = random.nextInt(result.length());
      int to = Math.min(result.length(), from + random.nextInt(random.nextBoolean() ? 3 : 40));
      switch (random.nextInt(4)) {
        case 0 -> result.delete(from, to);
        case 1 -> result.insert(random.nextInt(result.length()), result.substring(from, to));
        default ->
            result.replace(from, Math.min(to, from + 1), PIECES.get(random.nextInt(PIECES.size())));
      }
    }
    return result.toString();
  }

  private void fuzz(String name, int rounds, Damaged damaged) throws IOException {
    int accepted = 0;
    for (int seed = 0; seed < rounds; seed++) {
      Path file = Files.write(folder.resolve(name), damaged.make(new Random(seed * 7919L)));
      Ship ship = null;
      try {
        ship = ShipInput.read(file, name.startsWith("half"));
      } catch (InputException e) {
        assertTrue(e.getMessage().startsWith(file.toString()), e::getMessage);
      } catch (RuntimeException e) {
        fail("seed " + seed, e);
      }
      if (ship != null) {
        accepted++;
        ShipFiles.toBytes(ship);
        Inputs.typeCorrosion(ship.getSections().get(0), 0);
        SectionTableWriter.write(ship.getSections().get(0), true, TableOptions.SILENT.findings());
      }
    }
    assertTrue(
        accepted > 0 && accepted < rounds, "the damage should be fatal only at times: " + accepted);
  }

  @Test
  void shipFile() throws IOException {
    String xml = Inputs.everyValue();
    fuzz("a.hogsag", ROUNDS, random -> mutated(xml, random).getBytes(StandardCharsets.ISO_8859_1));
  }

  @Test
  void csv() throws IOException {
    fuzz(
        "half.csv",
        ROUNDS,
        random -> mutated(Inputs.TABLE, random).getBytes(StandardCharsets.ISO_8859_1));
  }

  @Test
  void workbook() throws IOException {
    fuzz(
        "half.xlsx",
        ROUNDS / 2,
        random -> {
          Map<String, String> parts = Inputs.workbook(Inputs.sheetRows(Inputs.TABLE));
          String part =
              List.copyOf(parts.keySet())
                  .get(random.nextBoolean() ? 0 : random.nextInt(parts.size()));
          boolean inPart = random.nextInt(3) > 0;
          parts.compute(part, (name, xml) -> inPart ? mutated(xml, random) : xml);
          byte[] zip = Inputs.zip(parts);
          zip[random.nextInt(zip.length)] += inPart ? 0 : 1 + random.nextInt(255);
          return zip;
        });
  }
}
