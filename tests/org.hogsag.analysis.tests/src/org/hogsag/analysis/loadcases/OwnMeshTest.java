package org.hogsag.analysis.loadcases;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.apply.Balance;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.faces.Hole;
import org.hogsag.loadcases.spaces.Space;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.cargo.CargoSurface.SmallHeap;
import org.hogsag.testing.ForeignDeck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnMeshTest {
  private final LoadCasePlan plan = Fixtures.plan(Fixtures.shipWithoutStools());
  private final List<Double> bulkheadsM = plan.region().bulkheadsM();
  private final double holdM = plan.region().midBay().lengthM();
  private final ForeignDeck deck = Fixtures.foreign(bulkheadsM.get(0), bulkheadsM.get(3));

  private Mesh foreignMesh(Path directory) throws IOException {
    return MeshFiles.read(
            deck.writeNastran(directory.resolve("yard.bdf")), ReadOptions.DEFAULT, Progress.NONE)
        .mesh();
  }

  private HoldMesh loaded(Mesh mesh, IntPredicate kept, UnaryOperator<Vector3D> moved) {
    return HoldMesh.own(plan, Fixtures.shells(mesh, kept, moved), SmallHeap.CUT_BY_HOPPER);
  }

  private static double areaM2(MeshLoader loader, Space.Kind kind, int bay) {
    return loader.boundaries().faces().stream()
        .filter(face -> face.space().kind() == kind && face.space().bay() == bay)
        .mapToDouble(face -> loader.mesh().areaVectorM2(face.element()).getNorm())
        .sum();
  }

  @Test
  void facesAreFoundWhicheverWayNormalsPointAndStiffenersAreLeftOut(@TempDir Path directory)
      throws IOException {
    MeshLoader loader = loaded(foreignMesh(directory), element -> true, at -> at).loader();
    double hopperM = Math.hypot(3, 3);
    double slopeM = Math.hypot(6, 3);
    double holdSectionM2 = 21 * 3 + 24 * 6 + 18 * 3;
    assertEquals((24 + 2 * 14) * 3 * holdM, areaM2(loader, Space.Kind.SEA, -1), 0.01);
    assertEquals(12 * 3 * holdM + 12 * holdM, areaM2(loader, Space.Kind.DECK, -1), 0.01);
    assertEquals(
        (18 + 2 * (hopperM + 6 + slopeM) + 12 / 3.0) * holdM + 2 * holdSectionM2,
        areaM2(loader, Space.Kind.HOLD, 1),
        0.01);
    double tankGirthsM = 2 * ((12 + 5 + hopperM + 9 + 2) + (6 + 3 + slopeM));
    assertEquals(
        tankGirthsM * holdM + 2 * (24 * 14 - holdSectionM2),
        areaM2(loader, Space.Kind.TANK, 1),
        0.01);
    assertEquals(List.of(), loader.boundaries().holes());
  }

  @Test
  void aRingFrameDoesNotShutOffTheEndOfAHold(@TempDir Path directory) throws IOException {
    double plainM2 =
        areaM2(loaded(foreignMesh(directory), e -> true, at -> at).loader(), Space.Kind.HOLD, 1);
    List<Point> outer =
        new ArrayList<>(
            List.of(
                new Point(-6, 14),
                new Point(-9, 12.5),
                new Point(-12, 11),
                new Point(-12, 8),
                new Point(-12, 5)));
    outer.addAll(ForeignDeck.line(-9, 2, 9, 2, 6));
    for (int index = 4; index >= 0; index--) {
      outer.add(outer.get(index).mirrored());
    }
    deck.web(
        "ring",
        15,
        315,
        7,
        outer,
        outer.stream().map(at -> at.times(0.85).plus(new Point(0, 1.2))).toList());
    MeshLoader ringed = loaded(foreignMesh(directory), e -> true, at -> at).loader();
    assertEquals(plainM2, areaM2(ringed, Space.Kind.HOLD, 1), 0.01);
    assertEquals(List.of(), ringed.boundaries().holes());
  }

  @Test
  void aMissingPanelIsReportedWithItsPlace(@TempDir Path directory) throws IOException {
    Mesh mesh = foreignMesh(directory);
    Vector3D inBottom = new Vector3D(bulkheadsM.get(1) + 2.5 * holdM / 6, 7.5, 0);
    Vector3D inBulkhead = new Vector3D(bulkheadsM.get(2), -2, 6.5);
    HoldMesh model =
        loaded(
            mesh,
            e ->
                !near(mesh, e, inBottom, holdM / 12, 1.5, 0.01)
                    && !near(mesh, e, inBulkhead, 0.01, 2, 1.5),
            at -> at);
    List<Hole> holes = model.loader().boundaries().holes();
    assertEquals(2, holes.size());
    Hole bottom =
        holes.stream().filter(hole -> hole.spaces().contains("the shell")).findAny().orElseThrow();
    Hole bulkhead = holes.get(1 - holes.indexOf(bottom));
    assertEquals(0, bottom.centreM().distance(inBottom), 1e-3);
    assertEquals(0, bulkhead.centreM().distance(inBulkhead), 1e-3);
    assertEquals(5, bulkhead.sizeM(), 1e-3);
    assertEquals(2, bulkhead.spaces().size());
    assertTrue(model.warnings(List.of()).contains(bulkhead.message()));
    // The rest of the bulkhead is still loaded: the hold did not pour through the hole.
    double wholeM2 = areaM2(loaded(mesh, e -> true, at -> at).loader(), Space.Kind.HOLD, 1);
    assertEquals(wholeM2 - 12, areaM2(model.loader(), Space.Kind.HOLD, 1), 0.01);
  }

  private static boolean near(
      Mesh mesh, int element, Vector3D at, double xM, double yM, double zM) {
    Vector3D gap = mesh.centroidM(element).subtract(at);
    return Math.abs(gap.getX()) < xM && Math.abs(gap.getY()) < yM && Math.abs(gap.getZ()) < zM;
  }

  @Test
  void aMeshThatIsNotOfThisHoldIsRefused(@TempDir Path directory) throws IOException {
    Mesh mesh = foreignMesh(directory);
    List<UnaryOperator<Vector3D>> mistakes =
        List.of(
            at -> at.add(new Vector3D(holdM, 0, 0)),
            at -> at.add(new Vector3D(holdM / 4, 0, 0)),
            at -> at.add(new Vector3D(0, 0, 0.5)),
            at -> at.scalarMultiply(0.001),
            at -> new Vector3D(at.getX(), -at.getY(), 14 - at.getZ()),
            at -> new Vector3D(at.getX(), at.getZ(), -at.getY()));
    for (UnaryOperator<Vector3D> mistake : mistakes) {
      String message =
          assertThrows(
                  InputException.class,
                  () -> loaded(mesh, e -> true, mistake),
                  "" + mistakes.indexOf(mistake))
              .getMessage();
      assertTrue(message.contains("units, axes and origin"), message);
    }
    InputException half =
        assertThrows(
            InputException.class,
            () -> loaded(mesh, e -> mesh.centroidM(e).getY() > -0.01, at -> at));
    assertTrue(half.getMessage().contains("full breadth"));
  }

  @Test
  void aMissingCrossDeckAndMissingDensitiesAreReported(@TempDir Path directory) throws IOException {
    Path file = deck.writeNastran(directory.resolve("yard.bdf"));
    Mesh steel = foreignMesh(directory);
    HoldMesh bare = loaded(steel, e -> !steel.property(e).name().contains("cross deck"), at -> at);
    assertTrue(
        bare.warnings(List.of()).stream().anyMatch(text -> text.startsWith("No cross deck")));
    Files.writeString(file, Files.readString(file).replace("7.85-9", ""));
    LoadOptions weightless =
        LoadOptions.DEFAULT.withMesh(MeshFiles.read(file, ReadOptions.DEFAULT, Progress.NONE));
    WrittenCases written =
        Fixtures.write(
            plan,
            Fixtures.cases(plan, "mp2-H2"),
            weightless,
            "nastran",
            directory.resolve("decks"));
    assertTrue(written.warnings().stream().anyMatch(text -> text.contains("7.85 t/m3")));
    assertEquals(
        loaded(steel, e -> true, at -> at).loader().steelMassT(),
        written.loader().steelMassT(),
        1e-6);
    DeckStaticsTest.assertTargets(written);
  }

  @Test
  void halfHoldsAtTheEndsAreLoadedWithAWarning(@TempDir Path directory) throws IOException {
    Mesh mesh = foreignMesh(directory);
    double centreM = plan.region().midBay().centreXM();
    HoldMesh model =
        loaded(mesh, e -> Math.abs(mesh.centroidM(e).getX() - centreM) < holdM + 0.01, at -> at);
    assertEquals(List.of(), model.loader().boundaries().holes());
    assertEquals(centreM - holdM, model.loader().constraints().ties().get(0).pointM().getX(), 1e-3);
    assertTrue(model.warnings(List.of()).get(0).contains("without a bulkhead"));
  }

  @Test
  void slopingStoolsAndCorrugationsCarryTheCargoAndTheirVoidsStayDry() {
    Ship ship = Fixtures.example();
    LoadCasePlan ore = LoadCasePlan.of(ship, "5", List.of());
    Mesh generated = HoldMesh.of(ore, LoadOptions.DEFAULT).loader().mesh();
    Mesh shaped = Fixtures.shells(generated, e -> true, at -> at);
    HoldMesh model = HoldMesh.own(ore, shaped, SmallHeap.CUT_BY_HOPPER);
    assertTrue(
        model.loader().boundaries().faces().stream()
            .anyMatch(face -> face.normal().getX() > 0.8 && face.normal().getZ() > 0.3));
    List<Balance> balances = model.loader().balances(ore.cases());
    assertEquals(List.of(), model.warnings(balances));
    assertFalse(
        model.loader().boundaries().faces().stream()
            .filter(face -> face.space().kind() == Space.Kind.HOLD)
            .anyMatch(
                face ->
                    Math.abs(face.centroidM().getX() - 143.2) < 1 && face.centroidM().getZ() < 4));
  }

  @Test
  void usersFileIsLeftAloneAndTheAddedIdsAreNew(@TempDir Path directory) throws IOException {
    for (String format : List.of("nastran", "abaqus")) {
      Path file =
          format.equals("nastran")
              ? deck.writeNastran(directory.resolve("yard.bdf"))
              : deck.writeInp(directory.resolve("yard.inp"));
      byte[] before = Files.readAllBytes(file);
      MeshFile read = MeshFiles.read(file, ReadOptions.DEFAULT, Progress.NONE);
      var cases = Fixtures.cases(plan, "alternate-*", "heavy-ballast-R1*");
      WrittenCases written =
          Fixtures.write(plan, cases, LoadOptions.DEFAULT.withMesh(read), format, directory);
      assertArrayEquals(before, Files.readAllBytes(file));
      // A clash of ids would stop the reader, or move a node.
      assertEquals(
          read.mesh().nodeCount(), MeshFiles.readBack(written.decks().get(0)).mesh().nodeCount());
      DeckStaticsTest.assertTargets(written);
    }
  }
}
