package org.hogsag.analysis.loadcases;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.core.Progress;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.calculix.DatFile;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.fe.results.GirderForces;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.testing.ForeignDeck;
import org.hogsag.testing.SmallShip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** CalculiX solves the decks, and its stresses must sum to the targets within 2 %. */
class CalculixTargetsTest {
  private static final double TOLERANCE = 0.02;

  @Test
  void generatedModelInHoggingSaggingRollShearAndHarbour(@TempDir Path directory) {
    LoadCasePlan plan = Fixtures.plan(SmallShip.create());
    var cases =
        Fixtures.cases(
            plan,
            "alternate-H2",
            "mp3-aft-H1",
            "deepest-ballast-R1S-hog",
            "alternate-H*-shear-aft",
            "harbour1-sag");
    assertEquals(5, cases.size());
    assertSolved(Fixtures.write(plan, cases, LoadOptions.DEFAULT, "calculix", directory));
  }

  @Test
  void foreignMeshWithShuffledIdsFlippedNormalsTrianglesAndMillimetres(@TempDir Path directory)
      throws IOException {
    LoadCasePlan plan = Fixtures.plan(Fixtures.shipWithoutStools());
    ForeignDeck deck =
        Fixtures.foreign(plan.region().bulkheadsM().get(0), plan.region().bulkheadsM().get(3));
    // CalculiX gets a conversion of the first file, and the second's own text.
    MeshFile bulk =
        MeshFiles.read(
            deck.writeNastran(directory.resolve("yard.bdf")), ReadOptions.DEFAULT, Progress.NONE);
    assertSolved(
        Fixtures.write(
            plan,
            Fixtures.cases(plan, "alternate-H2"),
            LoadOptions.DEFAULT.withMesh(bulk),
            "calculix",
            directory.resolve("converted")));
    Path turned = turn(deck.writeInp(directory.resolve("yard.inp")));
    MeshFile own =
        MeshFiles.read(turned, ReadOptions.parse(null, "-z,y", "50,0,0", false), Progress.NONE);
    assertSolved(
        Fixtures.write(
            plan,
            Fixtures.cases(plan, "mp3-aft-R1P-sag"),
            LoadOptions.DEFAULT.withMesh(own),
            "calculix",
            directory.resolve("own")));
  }

  /**
   * Gives the deck the axes x to starboard, y up and z aft, from 50 m forward of the ship's origin.
   */
  private static Path turn(Path file) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(file));
    for (int line = lines.indexOf("*Node") + 1; !lines.get(line).startsWith("*"); line++) {
      double[] node =
          Stream.of(lines.get(line).split(",")).mapToDouble(Double::parseDouble).toArray();
      lines.set(
          line,
          String.format(
              Locale.ROOT, "%.0f, %.2f, %.2f, %.2f", node[0], -node[2], node[3], 50_000 - node[1]));
    }
    return Files.write(file, lines);
  }

  private static void assertSolved(WrittenCases written) {
    Calculix solver = Calculix.find(Optional.empty()).withThreads(1);
    for (int index = 0; index < written.results().size(); index++) {
      CaseResult result = written.results().get(index);
      Path deck = written.decks().get(index);
      MeshFile read = MeshFiles.read(deck, ReadOptions.DEFAULT, Progress.NONE);
      GirderForces solved =
          DatFile.read(solver.solve(deck, Progress.NONE).file("dat"), read)
              .cut(result.xM(), written.loader().section().neutralAxisM());
      Target target = result.loadCase().target();
      String id = result.loadCase().id();
      System.out.printf(
          Locale.ROOT,
          "%s: %+.3f %% of the target moment%n",
          id,
          100 * (solved.verticalMomentKNm() / target.momentKNm() - 1));
      assertEquals(
          target.momentKNm(),
          solved.verticalMomentKNm(),
          TOLERANCE * Math.abs(target.momentKNm()),
          id);
      if (target.horizontalKNm() != 0) {
        assertEquals(
            target.horizontalKNm(),
            solved.horizontalMomentKNm(),
            TOLERANCE * Math.abs(target.horizontalKNm()),
            id);
      }
      if (target.shearKN() != 0) {
        assertEquals(
            target.shearKN(), solved.verticalShearKN(), TOLERANCE * Math.abs(target.shearKN()), id);
      }
    }
  }
}
