package org.hogsag.importers.ocx;

import static org.hogsag.importers.ocx.OcxText.CONE_PLATE;
import static org.hogsag.importers.ocx.OcxText.LONG_BAR;
import static org.hogsag.importers.ocx.OcxText.STEEL;
import static org.hogsag.importers.ocx.OcxText.arc;
import static org.hogsag.importers.ocx.OcxText.deck;
import static org.hogsag.importers.ocx.OcxText.length;
import static org.hogsag.importers.ocx.OcxText.line;
import static org.hogsag.importers.ocx.OcxText.model;
import static org.hogsag.importers.ocx.OcxText.panel;
import static org.hogsag.importers.ocx.OcxText.plate;
import static org.hogsag.importers.ocx.OcxText.point;
import static org.hogsag.importers.ocx.OcxText.polygon;
import static org.hogsag.importers.ocx.OcxText.section;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.validation.ShipValidator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OcxMutationTest {
  @TempDir Path folder;

  @Test
  void aDamagedFileEndsInASectionOrAClearRefusal() throws IOException {
    String sound =
        model(
            deck(
                    LONG_BAR
                        + "<CutBy><InnerContour>"
                        + polygon("4 2 0,6 2 0,6 3 0,4 3 0")
                        + "</InnerContour></CutBy>")
                + panel(
                    "cone",
                    CONE_PLATE,
                    "<UnboundedGeometry><Cone3D>"
                        + point("Origin", "0 0 0")
                        + point("Tip", "10 0 0")
                        + length("BaseRadius", 1)
                        + length("TipRadius", 2)
                        + "</Cone3D></UnboundedGeometry>")
                + plate("web", polygon("3 0 0,3 4 0,3 4 2,3 0 2"))
                + plate(
                    "bilge",
                    "<NURBS3D><NURBSproperties degree='2'/><KnotVector value='0 0 0 1 1 1'/><ControlPtList>"
                        + point("ControlPoint", "0 4 0")
                        + point("ControlPoint", "0 5 0")
                        + point("ControlPoint", "0 5 1")
                        + "</ControlPtList></NURBS3D>"
                        + arc("10 4 0", "10 4.75 0.25", "10 5 1")
                        + line("0 4 0", "10 4 0")
                        + line("0 5 1", "10 5 1")),
            STEEL + section("TBar"));
    int rounds = Integer.getInteger("hogsag.fuzz.rounds", 400);
    int cuts = 0;
    for (int seed = 0; seed < rounds; seed++) {
      try {
        Ship ship = ShipFactory.eINSTANCE.createShip();
        ship.getSections().add(ShipFactory.eINSTANCE.createSection());
        Path file =
            Files.writeString(folder.resolve("a.3docx"), mutated(sound, new Random(seed * 7919L)));
        OcxModel.read(file, Progress.NONE)
            .cut(5, OcxOptions.asBuilt(OptionalDouble.of(2.5), false), ship.getSections().get(0));
        ShipValidator.validate(ship);
        ShipFiles.toBytes(ship);
        cuts++;
      } catch (InputException e) {
        assertFalse(
            e.getMessage().contains("null") || e.getMessage().contains("cannot be saved"),
            "seed " + seed + ": " + e.getMessage());
      } catch (RuntimeException e) {
        fail("seed " + seed, e);
      }
    }
    assertTrue(
        cuts > rounds / 10 && cuts < rounds, "the damage should be fatal only at times: " + cuts);
  }

  /** Mostly leaves the XML whole, so that the damage reaches the geometry. */
  private static String mutated(String xml, Random random) {
    List<String> values =
        List.of(
            "0", "1", "-1", "5", "10", "4", "0.001", "1e-300", "1e300", "4999", "NaN", "", "0,5",
            "2 2");
    List<Pattern> targets =
        Stream.of(
                "(?<=[' ])-?[\\d.]+(?=[' ])",
                "(?<=[' ])-?[\\d.]+(?=[' ])",
                "<\\w+ [^<>]*/>",
                "<Line3D>.*?</Line3D>",
                "(?s)<Plate .*?</Plate>",
                "[<>'/]")
            .map(Pattern::compile)
            .toList();
    String text = xml;
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int kind = random.nextInt(21) / 4;
      List<MatchResult> found = targets.get(kind).matcher(text).results().toList();
      MatchResult at = found.get(random.nextInt(found.size()));
      String instead =
          kind < 2
              ? values.get(random.nextInt(values.size()))
              : at.group().repeat(2 * random.nextInt(2));
      text = text.substring(0, at.start()) + instead + text.substring(at.end());
    }
    return text;
  }
}
