package org.hogsag.cli.commands;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hogsag.cli.Main;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.SmallShip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** The commands {@code solve}, {@code cut} and {@code sweep}. */
class MeshCommandsTest {
  @TempDir Path folder;

  private record Run(int exit, String out, String err) {
    JsonObject json() {
      return JsonParser.parseString(out).getAsJsonObject();
    }
  }

  @Test
  void solveJudgesTheMidHoldAndWritesItsFiles() throws Exception {
    Path decks = loadcases("calculix", "--case", "full-H2", "--case", "full-H1");
    Run run = hogsag("solve", decks, "--case", "*h2", "--threads", 1, "--json");

    JsonArray cases = run.json().getAsJsonArray("cases");
    assertEquals(1, cases.size());
    String notes = run.json().get("notes").toString();
    assertTrue(
        notes.contains("Only 1 of the 2 written") && notes.contains("those of CSR-BC"), notes);
    assertEquals(run.exit() == 0 ? "incomplete" : "fail", run.json().get("verdict").getAsString());
    JsonObject solved = cases.get(0).getAsJsonObject();
    assertEquals(
        1, number(solved, "achieved_moment_kNm") / number(solved, "target_moment_kNm"), 0.02);
    assertEquals(number(solved, "utilisation") > 1 ? 1 : 0, run.exit(), run.err());
    // The rule's k is 0.72 for the deck's 355 N/mm2.
    JsonObject deck = member(run, "deck");
    assertEquals(235 / 0.72, number(deck, "permissible_MPa"), 1e-9);
    assertTrue(Files.readString(decks.resolve("results/solve.html")).contains("data:image/png"));
    assertFalse(Files.exists(decks.resolve("full-H2.dat")));
    assertEquals(
        number(solved, "utilisation"),
        greatestIn(decks.resolve("results/full-H2.vtu"), "utilisation"),
        1e-6);

    // Superimposition is another way to the same hull girder stress.
    Run added =
        hogsag(
            "solve",
            loadcases("calculix", "--case", "full-H2", "--method", "superimposition"),
            "--threads",
            1,
            "--json",
            "--material",
            "Steel 355=100");
    assertEquals(
        0,
        number(
            added.json().getAsJsonArray("cases").get(0).getAsJsonObject(), "moment_error_percent"),
        2);
    assertEquals(1, number(member(added, "deck"), "stress_MPa") / number(deck, "stress_MPa"), 0.1);
    assertEquals(100, number(member(added, "deck"), "permissible_MPa"), 1e-9);
    assertEquals(1, added.exit());
  }

  @Test
  void manholesCanFailAShipAndIndicativeMembersCannot() throws IOException {
    Path decks = loadcases("calculix", "--case", "full-H2");
    Path index = decks.resolve("loadcases.json");
    JsonObject file = JsonParser.parseString(Files.readString(index)).getAsJsonObject();
    for (JsonElement each : file.getAsJsonArray("members")) {
      JsonObject member = each.getAsJsonObject();
      if (number(member, "shear_factor") > 1) {
        member.addProperty("shear_factor", 50);
        member.addProperty("indicative", member.get("name").getAsString().contains("girder"));
      }
    }
    Files.writeString(index, file.toString());

    Run run = hogsag("solve", decks, "--threads", 1, "--json");

    JsonObject floors = member(run, "floors at manholes");
    JsonObject girder = member(run, "side girder at manholes");
    assertTrue(girder.get("indicative").getAsBoolean());
    assertTrue(number(girder, "utilisation") > number(floors, "utilisation"));
    assertEquals(
        number(floors, "utilisation"),
        number(run.json().getAsJsonArray("cases").get(0).getAsJsonObject(), "utilisation"));
    assertEquals(1, run.exit());
  }

  @Test
  void aDeckThatMissesItsTargetFails() throws IOException {
    Path decks = loadcases("calculix", "--case", "full-H2");
    Path index = decks.resolve("loadcases.json");
    JsonObject json = JsonParser.parseString(Files.readString(index)).getAsJsonObject();
    JsonObject first = json.getAsJsonArray("cases").get(0).getAsJsonObject();
    first.addProperty("target_moment_kNm", 1.05 * number(first, "target_moment_kNm"));
    first.addProperty("kind", "fatigue");
    json.getAsJsonArray("warnings").add("The shell has a hole.");
    json.getAsJsonArray("warnings").add("The folder still holds old decks.");
    Files.writeString(index, json.toString());

    Run run = hogsag("solve", decks, "--threads", 1);
    assertEquals(1, run.exit());
    assertTrue(
        run.out().contains("1 of 1 cases miss their target")
            && run.out().contains("no yield criterion"),
        run.out());
    assertTrue(run.out().contains("Warning: The shell has a hole."), run.out());
    assertFalse(run.out().contains("old decks"), run.out());

    Run again =
        hogsag(
            "loadcases",
            folder.resolve("ship.hogsag"),
            "--hold",
            json.get("hold").getAsString(),
            "--format",
            "calculix",
            "--out",
            decks,
            "--case",
            "full-H2",
            "--json");
    assertTrue(again.err().contains("results of earlier decks"), again.err());

    Files.writeString(
        decks.resolve("full-H2.inp"),
        "*INCLUDE, INPUT=mesh.inp\n*STEP\n*CLOAD\nNOSUCH,1,1\n*END STEP\n");
    assertFails(3, "*ERROR", "solve", decks);
    assertFalse(
        Files.exists(decks.resolve("results/solve.html"))
            || Files.exists(decks.resolve("results/full-H2.vtu")));
  }

  @Test
  void solveSaysWhatToDo() throws IOException {
    assertFails(2, "Write the decks first", "solve", folder);
    assertFails(2, "--format calculix", "solve", loadcases("nastran", "--case", "full-H2"));
    Path decks = loadcases("calculix", "--case", "full-H2");
    assertFails(2, "has no case 'nope'", "solve", decks, "--case", "nope");
    assertFails(3, "apt install calculix-ccx", "solve", decks, "--ccx", folder.resolve("none"));
    Path index = decks.resolve("loadcases.json");
    String json = Files.readString(index);
    Files.writeString(index, json.replace("\"full-H2.inp", "\"../full-H2.inp"));
    assertFails(2, "cases[0]: deck must name", "solve", decks);
    Files.writeString(index, json.replace("\"x_m\"", "\"x\""));
    assertFails(2, "x_m is missing", "solve", decks);
    Files.writeString(index, json.substring(0, 200));
    assertFails(2, "not valid JSON", "solve", decks);
  }

  @Test
  void cutWritesAShipThatHulsReadsAndSweepPlotsIt() throws IOException {
    Path mesh = loadcases("abaqus", "--case", "full-H2").resolve("full-H2.inp");
    Path ship = folder.resolve("ship.hogsag");
    Path cut = folder.resolve("cut.hogsag");
    Hold hold = SmallShip.middleHold(SmallShip.create());
    Run run =
        hogsag(
            "cut",
            mesh,
            "--x",
            (hold.getAftXM() + hold.getForeXM()) / 2,
            "--span",
            6,
            "--yield",
            235,
            "-o",
            cut);
    assertEquals(0, run.exit(), run.err());
    assertTrue(run.out().contains("taken as net"), run.out());
    assertEquals(1, hogging(cut) / hogging(ship), 0.02);

    Run sweep =
        hogsag(
            "sweep",
            mesh,
            "--ship",
            ship,
            "--step",
            20,
            "--report",
            folder.resolve("sweep.html"),
            "--json");
    JsonObject sagging =
        sweep.json().getAsJsonArray("sections").get(1).getAsJsonObject().getAsJsonObject("sagging");
    assertTrue(
        number(sagging, "required_moment_kNm") < 0 && number(sagging, "ultimate_moment_kNm") < 0);
    assertTrue(Files.readString(folder.resolve("sweep.html")).contains("Required, sagging"));

    assertFails(
        2, "part of your mesh", "cut", mesh, "--x", 80, "-o", mesh.resolveSibling("mesh.inp"));
    assertFails(
        2, "need a corrosion addition", "cut", mesh, "--x", 80, "--thickness", "gross", "-o", cut);
    Run gross =
        hogsag("cut", mesh, "--x", 80, "--thickness", "gross", "--into", ship, "-o", cut, "--json");
    Run net = hogsag("cut", mesh, "--x", 80, "-o", cut, "--json");
    assertTrue(number(gross.json(), "area_m2") < 0.97 * number(net.json(), "area_m2"));
    assertEquals(2, ShipFiles.load(Path.of(cut + ".bak")).getSections().size());
  }

  private Path loadcases(String format, Object... more) throws IOException {
    Ship ship = SmallShip.create();
    ShipFiles.save(ship, folder.resolve("ship.hogsag"));
    Path out = Files.createTempDirectory(folder, format);
    Run run =
        hogsag(
            Stream.concat(
                    Stream.of(
                        "loadcases",
                        folder.resolve("ship.hogsag"),
                        "--hold",
                        SmallShip.middleHold(ship).getName(),
                        "--format",
                        format,
                        "--out",
                        out),
                    Stream.of(more))
                .toArray());
    assertEquals(0, run.exit(), run.err());
    return out;
  }

  private static double hogging(Path ship) {
    return number(
        hogsag("huls", ship, "--json")
            .json()
            .getAsJsonArray("sections")
            .get(0)
            .getAsJsonObject()
            .getAsJsonObject("hogging"),
        "ultimate_moment_kNm");
  }

  private static JsonObject member(Run run, String name) {
    return run.json().getAsJsonArray("members").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(member -> member.get("member").getAsString().equals(name))
        .findFirst()
        .orElseThrow();
  }

  private static double greatestIn(Path vtu, String name) throws Exception {
    NodeList arrays =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(vtu.toFile())
            .getElementsByTagName("DataArray");
    Element array =
        IntStream.range(0, arrays.getLength())
            .mapToObj(i -> (Element) arrays.item(i))
            .filter(one -> one.getAttribute("Name").equals(name))
            .findFirst()
            .orElseThrow();
    ByteBuffer bytes =
        ByteBuffer.wrap(Base64.getDecoder().decode(array.getTextContent()))
            .order(ByteOrder.LITTLE_ENDIAN);
    return DoubleStream.generate(bytes::getFloat)
        .limit(bytes.getInt() / Float.BYTES)
        .filter(Double::isFinite)
        .max()
        .orElseThrow();
  }

  private static double number(JsonObject json, String key) {
    return json.get(key).getAsDouble();
  }

  private static void assertFails(int exit, String words, Object... arguments) {
    Run run = hogsag(arguments);
    assertEquals(exit, run.exit(), run.err());
    assertTrue(run.err().contains(words), run.err());
  }

  private static Run hogsag(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int exit =
        Main.run(
            new PrintWriter(out),
            new PrintWriter(err),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(exit, out.toString(), err.toString());
  }
}
