package org.hogsag.analysis.cut;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.io.Exporters;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Yields;
import org.hogsag.fe.mesher.ThreeHoldMesher;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.testing.Checkout;
import org.hogsag.testing.ForeignDeck;
import org.hogsag.testing.SmallShip;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A section that is meshed, written, read and cut must keep its ultimate moments. */
class RoundTripTest {
  private static final double TOLERANCE = 0.02;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "bulk-carrier, NASTRAN",
    "bulk-carrier, ABAQUS",
    "bulk-carrier, CALCULIX",
    "tanker, NASTRAN"
  })
  void ourThreeHoldModel(String example, DeckFormat format) {
    Ship ship = ShipInput.read(Checkout.ship(example + ".hogsag"), false);
    Hold hold = ship.getHolds().get(ship.getHolds().size() > 6 ? 3 : 2);
    Mesh mesh = ThreeHoldMesher.of(ship, hold, OptionalDouble.empty()).mesh().mesh();
    MeshFile file = MeshFiles.read(write(mesh, format), ReadOptions.DEFAULT, Progress.NONE);
    HulsResult original = Huls.run(ship.getSections().get(0), Progress.NONE);

    // In the hatch, and under the cross deck, which must be left out.
    for (double share : new double[] {0.5, 0.15}) {
      CutResult cut =
          Cut.run(
              file,
              hold.getAftXM() + share * (hold.getForeXM() - hold.getAftXM()),
              CutOptions.DEFAULT,
              Optional.of(ship),
              Progress.NONE);
      assertSameStrength(original, cut);
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aMeshThatOurWriterDidNotMake(boolean nastran) throws IOException {
    Path table =
        Files.writeString(
            folder.resolve("half.csv"),
            """
        name,y1,z1,y2,z2,t,yield,span,profile,at,side
        bottom,0,0,6,0,14,315,2.4,T 300x10+120x14,0.75 1.5 2.25 3.75 4.5 5.25,left
        inner bottom,0,1.5,6,1.5,13,235,2.4,L 250x10+90x14,0.75 1.5 2.25 3.75 4.5 5.25,right
        girder,3,0,3,1.5,12,235,2.4,FB 150x12,0.75,left
        side,6,0,6,7.5,12,315,2.4,L 200x9+90x12,0.75 2.25 3 3.75 4.5 5.25 6 6.75,left
        deck,6,7.5,3,7.5,18,355,2.4,FB 220x18,0.75 1.5 2.25,left
        coaming,3,7.5,3,9,16,355,2.4,FB 150x14,0.75,right
        """);
    HulsResult original = Huls.run(ShipInput.read(table, true).getSections().get(0), Progress.NONE);
    Path deck =
        nastran
            ? foreign().writeNastran(folder.resolve("yard.dat"))
            : foreign().writeInp(folder.resolve("yard.inp"));
    CutResult cut =
        Cut.run(
            MeshFiles.read(deck, ReadOptions.DEFAULT, Progress.NONE),
            50.1,
            CutOptions.DEFAULT,
            Optional.empty(),
            Progress.NONE);

    assertSameStrength(original, cut);
    List<StiffenerRow> rows =
        cut.section().getPlates().stream()
            .flatMap(plate -> plate.getStiffenerRows().stream())
            .toList();
    assertEquals(
        Set.of(
            "T 300x10+120x14",
            "L 250x10+90x14",
            "FB 150x12",
            "L 200x9+90x12",
            "FB 220x18",
            "FB 150x14"),
        rows.stream().map(row -> row.getProfile().toString()).collect(Collectors.toSet()));
    assertEquals(50, rows.stream().mapToInt(row -> row.getPositionsM().size()).sum());
    assertEquals(10, cut.section().getPlates().size());
    assertTrue(cut.section().getPlates().stream().allMatch(plate -> plate.getSpanM() == 2.4));
    ShipFiles.save(cut.section().getShip(), folder.resolve("cut.hogsag"));
    assertEquals(
        cut.huls().orElseThrow().hogging().ultimateMomentKNm(),
        Huls.run(
                ShipInput.read(folder.resolve("cut.hogsag"), false).getSections().get(0),
                Progress.NONE)
            .hogging()
            .ultimateMomentKNm());
  }

  @Test
  void aSweepFindsTheBayWithAThinDeck() throws IOException {
    Ship ship = SmallShip.create();
    ForeignDeck deck = new ForeignDeck(3, 40, 64, 20);
    List<Point> top = ForeignDeck.line(-6, 8, 6, 8, 4);
    deck.plate("bottom", 30, 315, ForeignDeck.line(-6, 0, 6, 0, 4))
        .plate("side", 25, 315, ForeignDeck.line(6, 0, 6, 8, 1))
        .plate("side", 25, 315, ForeignDeck.line(-6, 0, -6, 8, 1));
    deck.plate("deck", 30, 315, top, 0, 12)
        .plate("thin deck", 22, 315, top, 12, 14)
        .plate("deck", 30, 315, top, 14, 20);
    for (int station = 0; station <= 20; station += 2) {
      deck.web("frame", 12, 235, station, ForeignDeck.line(-6, 0, 6, 0, 4), top);
    }
    MeshFile file =
        MeshFiles.read(
            deck.writeNastran(folder.resolve("box.bdf")), ReadOptions.DEFAULT, Progress.NONE);

    for (Optional<Ship> rules : List.of(Optional.of(ship), Optional.<Ship>empty())) {
      SweepResult sweep =
          Sweep.run(file, CutOptions.DEFAULT, OptionalDouble.empty(), rules, Progress.NONE);
      assertEquals(10, sweep.bays().size());
      assertEquals(54.4, sweep.weakest().aftM(), 1e-9);
      assertEquals(56.8, sweep.weakest().foreM(), 1e-9);
      assertEquals(12 * 0.052 + 16 * 0.025, sweep.weakest().areaM2(), 1e-6);
      assertEquals(rules.isPresent(), sweep.weakest().governing("sagging").isPresent());
    }

    assertEquals(List.of(), unsafeInSweep(file, ship));
    ship.getParticulars().setDeadweightT(1e5);
    ship.getStillWaterLimits().clear();
    assertEquals(
        List.of("deadweight-above-displacement", "default-still-water", "not-checked"),
        unsafeInSweep(file, ship));

    // The last bay gets a plate that joins nothing.
    deck.plate("loose", 10, 315, ForeignDeck.line(0, 3, 0, 5, 1), 18, 20);
    MeshFile faulty =
        MeshFiles.read(
            deck.writeNastran(folder.resolve("box.bdf")), ReadOptions.DEFAULT, Progress.NONE);
    CutOptions keepAll =
        new CutOptions(
            OptionalDouble.empty(),
            Yields.FROM_DECK,
            false,
            OptionalDouble.empty(),
            false,
            OptionalDouble.of(0));
    SweepResult partial =
        Sweep.run(faulty, keepAll, OptionalDouble.empty(), Optional.empty(), Progress.NONE);
    assertEquals(9, partial.bays().size());
    assertTrue(
        partial.failures().get(0).startsWith("At x = 62.8 m")
            && partial.verdict() == Verdict.INCOMPLETE,
        partial.failures()::toString);
  }

  private static List<String> unsafeInSweep(MeshFile file, Ship ship) {
    return Sweep.run(
            file, CutOptions.DEFAULT, OptionalDouble.of(12), Optional.of(ship), Progress.NONE)
        .findings()
        .stream()
        .filter(Finding::lowersVerdict)
        .map(Finding::id)
        .distinct()
        .sorted()
        .toList();
  }

  private static ForeignDeck foreign() {
    ForeignDeck deck = new ForeignDeck(11, 40, 59.2, 16);
    for (int s : new int[] {1, -1}) {
      longitudinals(deck, s);
      transverses(deck, s);
    }
    return deck;
  }

  private static void longitudinals(ForeignDeck deck, int s) {
    Point inboard = new Point(-s, 0);
    stiffened(
        deck,
        "bottom",
        14,
        315,
        ForeignDeck.line(0, 0, 6 * s, 0, 8),
        "T 300x10+120x14",
        new Point(0, 1),
        1,
        2,
        3,
        5,
        6,
        7);
    stiffened(
        deck,
        "inner bottom",
        13,
        235,
        ForeignDeck.line(0, 1.5, 6 * s, 1.5, 8),
        "L 250x10+90x14",
        new Point(0, -1),
        1,
        2,
        3,
        5,
        6,
        7);
    stiffened(
        deck,
        "girder",
        12,
        235,
        ForeignDeck.line(3 * s, 0, 3 * s, 1.5, 2),
        "FB 150x12",
        inboard,
        1);
    stiffened(
        deck,
        "side",
        12,
        315,
        ForeignDeck.line(6 * s, 0, 6 * s, 7.5, 10),
        "L 200x9+90x12",
        inboard,
        1,
        3,
        4,
        5,
        6,
        7,
        8,
        9);
    stiffened(
        deck,
        "deck",
        18,
        355,
        ForeignDeck.line(6 * s, 7.5, 3 * s, 7.5, 4),
        "FB 220x18",
        new Point(0, -1),
        1,
        2,
        3);
    stiffened(
        deck,
        "coaming",
        16,
        355,
        ForeignDeck.line(3 * s, 7.5, 3 * s, 9, 2),
        "FB 150x14",
        inboard.times(-1),
        1);
  }

  private static void transverses(ForeignDeck deck, int s) {
    deck.plate("cross deck", 10, 235, ForeignDeck.line(0, 7.5, 3 * s, 7.5, 4), 7, 10);
    for (int station = 0; station <= 16; station += 2) {
      deck.web(
          "floor",
          11,
          235,
          station,
          ForeignDeck.line(0, 0, 6 * s, 0, 8),
          ForeignDeck.line(0, 0.75, 6 * s, 0.75, 8));
      deck.web(
          "floor",
          11,
          235,
          station,
          ForeignDeck.line(0, 0.75, 6 * s, 0.75, 8),
          ForeignDeck.line(0, 1.5, 6 * s, 1.5, 8));
      deck.web(
          "side web",
          11,
          235,
          station,
          ForeignDeck.line(6 * s, 1.5, 6 * s, 6.75, 7),
          ForeignDeck.line(5.25 * s, 1.5, 5.25 * s, 6.75, 7));
      deck.web(
          "deck web",
          11,
          235,
          station,
          ForeignDeck.line(6 * s, 7.5, 3 * s, 7.5, 4),
          ForeignDeck.line(6 * s, 6.75, 3 * s, 6.75, 4));
      deck.web(
          "stay",
          11,
          235,
          station,
          ForeignDeck.line(3 * s, 7.5, 3 * s, 9, 2),
          ForeignDeck.line(3.75 * s, 7.5, 3.4 * s, 9, 2));
    }
  }

  private static void stiffened(
      ForeignDeck deck,
      String name,
      double plateMm,
      double yieldMpa,
      List<Point> line,
      String profile,
      Point direction,
      int... at) {
    deck.plate(name, plateMm, yieldMpa, line);
    IntStream.of(at)
        .forEach(
            i ->
                deck.stiffener(
                    name, Profile.parse(profile), yieldMpa, line.get(i), direction, plateMm));
  }

  private Path write(Mesh mesh, DeckFormat format) {
    Job job =
        new Job(
            "test",
            mesh,
            new Constraints(List.of(), List.of()),
            List.of(new LoadStep("none", "", () -> new Loads(mesh))));
    return Exporters.all().get(format.ordinal()).export(job, folder, Progress.NONE).decks().get(0);
  }

  private static void assertSameStrength(HulsResult original, CutResult cut) {
    HulsResult huls = cut.huls().orElseThrow(() -> new AssertionError(cut.notes()));
    assertEquals(
        1,
        huls.idealisation().properties().areaM2() / original.idealisation().properties().areaM2(),
        0.005,
        cut.notes()::toString);
    assertEquals(
        1,
        huls.hogging().ultimateMomentKNm() / original.hogging().ultimateMomentKNm(),
        TOLERANCE,
        cut.notes()::toString);
    assertEquals(
        1,
        huls.sagging().ultimateMomentKNm() / original.sagging().ultimateMomentKNm(),
        TOLERANCE,
        cut.notes()::toString);
    assertEquals(List.of(), Finding.warnings(cut.notes()));
  }
}
