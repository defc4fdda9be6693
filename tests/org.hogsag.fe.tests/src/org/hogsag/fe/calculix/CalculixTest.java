package org.hogsag.fe.calculix;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.ComputationException;
import org.hogsag.core.Progress;
import org.hogsag.fe.StiffenedBox;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.export.Exporter;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.io.Exporters;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.results.GirderForces;
import org.hogsag.fe.results.Solution;
import org.hogsag.testing.ForeignDeck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalculixTest {
  private static final double MOMENT_KNM = 20_000;
  private static final double PRESSURE_KPA = 50;

  @TempDir Path folder;

  @Test
  void pureBendingFollowsBeamTheory() {
    Mesh mesh = StiffenedBox.mesh();
    Loads loads = new Loads(mesh);
    loads.addTieLoad(0, Vector3D.ZERO, new Vector3D(0, -MOMENT_KNM, 0));
    loads.addTieLoad(1, Vector3D.ZERO, new Vector3D(0, MOMENT_KNM, 0));
    Solution solution = solve(Exporters.all(), mesh, loads);

    // Rectangles by hand: breadth, height, and the distance of their middle from the plate's
    // mid-line.
    double[][] parts = {
      {4, .015, 0},
      {.01, .3, .1575},
      {.1, .015, .315},
      {.01, .25, .1325},
      {.09, .014, .2645},
      {.016, .2, .1075}
    };
    double inertiaM4 = 2 * .015 * 27 / 12;
    for (double[] part : parts) {
      inertiaM4 += 2 * part[0] * part[1] * (Math.pow(1.5 - part[2], 2) + part[1] * part[1] / 12);
    }
    double riseM = MOMENT_KNM * 12 * 12 / 8 / (206e6 * inertiaM4);
    Mesh solved = solution.mesh();
    int side =
        IntStream.range(0, solved.nodeCount())
            .filter(n -> solved.positionM(n).distance(new Vector3D(6, 2, 1)) < 1e-6)
            .findFirst()
            .orElseThrow();
    assertEquals(riseM, solution.displacementM().apply(side).getZ(), 0.03 * riseM);
    double bottomMPa = MOMENT_KNM * 1.5 / inertiaM4 / 1e3;
    int bottom = element(solved, new Vector3D(5.5, 0.5, 0));
    assertEquals(-bottomMPa, solution.centre(bottom).xx(), 0.03 * bottomMPa);
    assertEquals(bottomMPa, solution.equivalentStressesMPa()[bottom], 0.03 * bottomMPa);
    // The T's centroid is 210 mm above the mid-line. The ties pull on the plate alone, which on a
    // beam of three spans adds up to 15 % in the middle one.
    double teeMPa = solution.equivalentStressesMPa()[element(solved, new Vector3D(5.5, -1, 0))];
    assertEquals(1.075, teeMPa / (bottomMPa * 1.29 / 1.5), 0.075);
    // The stiffeners' own bending, which the cut leaves out, is 0.1 % of this shallow girder's.
    assertEquals(MOMENT_KNM, solution.cut(6, 1.5).verticalMomentKNm(), 0.004 * MOMENT_KNM);
  }

  @Test
  void stressesBalancePressureWeightAndHorizontalBending() {
    Mesh mesh = StiffenedBox.mesh();
    Loads loads = seaPressure(mesh);
    loads.addGravity(new Vector3D(0, 0, -9.81));
    loads.addTieLoad(0, Vector3D.ZERO, new Vector3D(0, -MOMENT_KNM, -3000));
    loads.addTieLoad(1, Vector3D.ZERO, new Vector3D(0, MOMENT_KNM, 3000));
    Solution solution = solve(Exporters.all(), mesh, loads);

    double lineKNM = PRESSURE_KPA * 4 - 9.81 * 7.85 * (14 * .015 + 2 * (.0045 + .00376 + .0032));
    double diaphragmKN = 9.81 * 7.85 * 12 * .012;
    assertEquals(
        MOMENT_KNM + lineKNM * 18 - diaphragmKN * 4,
        solution.cut(6, 1.5).verticalMomentKNm(),
        0.005 * MOMENT_KNM);
    assertEquals(3000, solution.cut(6, 1.5).horizontalMomentKNm(), 15);
    assertEquals(lineKNM * 3.5 - diaphragmKN, solution.cut(2.5, 1.5).verticalShearKN(), 3);
    assertEquals(0, solution.cut(2.5, 1.5).axialKN(), 3);
  }

  @Test
  void thinPlatesLeaveTheShearToTheWebs() {
    // A diaphragm at every ring of nodes holds the edges of deck and bottom.
    MeshBuilder builder = Mesh.builder();
    int plate = builder.property(new Property.Shell("plating", Material.steel(315), 15));
    int[][] rings =
        IntStream.rangeClosed(0, 12)
            .mapToObj(
                x ->
                    new int[] {
                      builder.node(x, -2, 0),
                      builder.node(x, 2, 0),
                      builder.node(x, 2, 3),
                      builder.node(x, -2, 3)
                    })
            .toArray(int[][]::new);
    for (int x = 0; x < 12; x++) {
      for (int i = 0; i < 4; i++) {
        builder.shell(
            plate, rings[x][i], rings[x + 1][i], rings[x + 1][(i + 1) % 4], rings[x][(i + 1) % 4]);
      }
    }
    Stream.of(rings).forEach(ring -> builder.shell(plate, ring));
    Mesh mesh = builder.build();
    Loads loads = new Loads(mesh);
    loads.addTieLoad(1, Vector3D.ZERO, new Vector3D(0, 12_000, 0));
    Solution solution = solve(Exporters.all(), mesh, loads);

    // 1000 kN on two sides of 3 m x 15 mm.
    assertEquals(
        1000 / 0.09 / 1e3,
        solution.centre(element(solution.mesh(), new Vector3D(5.5, 2, 1.5))).xz(),
        0.02 * 11.1);
  }

  @Test
  void solvesBesideAUsersDeckInItsOwnAxes() throws IOException {
    ForeignDeck deck = new ForeignDeck(5, -2, 2, 4);
    // The deck's y runs along the ship, so its section plates are the ship's bottom, deck and ends.
    deck.plate("bottom", 15, 315, ForeignDeck.line(0, 0, 12, 0, 12))
        .plate("deck", 15, 315, ForeignDeck.line(0, 3, 12, 3, 12));
    for (int z = 0; z < 3; z++) {
      for (int station : new int[] {0, 2, 4}) {
        deck.web(
            "side",
            15,
            315,
            station,
            ForeignDeck.line(0, z, 12, z, 12),
            ForeignDeck.line(0, z + 1, 12, z + 1, 12));
      }
    }
    MeshFile user =
        MeshFiles.read(
            deck.writeInp(folder.resolve("yard.inp")),
            ReadOptions.parse(null, "y,z", null, false),
            Progress.NONE);
    Loads loads = seaPressure(user.mesh());
    loads.addTieLoad(0, Vector3D.ZERO, new Vector3D(0, -MOMENT_KNM, 0));
    loads.addTieLoad(1, Vector3D.ZERO, new Vector3D(0, MOMENT_KNM, 0));
    GirderForces forces = solve(Exporters.beside(user), user.mesh(), loads).cut(3, 1.5);

    assertEquals(
        MOMENT_KNM + PRESSURE_KPA * 4 * 3 * 9 / 2, forces.verticalMomentKNm(), 0.005 * MOMENT_KNM);
    assertEquals(PRESSURE_KPA * 4 * 3, forces.verticalShearKN(), 6);
  }

  @Test
  void aMissingSolverSaysHowToGetIt() {
    String message =
        assertThrows(
                ComputationException.class,
                () -> Calculix.find(Optional.empty(), folder.toString()))
            .getMessage();
    assertTrue(
        message.contains("apt install calculix-ccx") && message.contains("HOGSAG_CCX"), message);
  }

  @Test
  void aFailingRunQuotesTheSolverAndDropsOldResults() throws IOException {
    Path deck =
        Files.writeString(
            folder.resolve("bad.inp"),
            "*NODE\n1,0,0,0\n*STEP\n*STATIC\n*CLOAD\nNOSUCH,1,1\n*END STEP\n");
    Files.writeString(folder.resolve("bad.dat"), "stale");
    String message =
        assertThrows(ComputationException.class, () -> solver().solve(deck, Progress.NONE))
            .getMessage();
    assertTrue(
        message.contains("*ERROR") && message.contains("NOSUCH") && message.contains("bad.log"),
        message);
    assertFalse(Files.readString(folder.resolve("bad.dat")).contains("stale"));
  }

  @Test
  void cancelAndEarlyStopEndTheSolver() throws IOException {
    Path slow =
        Files.writeString(
            folder.resolve("slow"),
            "#!/bin/sh\necho $$ > pid.tmp\nmv pid.tmp pid\nexec sleep 100\n");
    Files.setPosixFilePermissions(slow, PosixFilePermissions.fromString("rwx------"));
    Path deck = Files.writeString(folder.resolve("job.inp"), "");
    Path pid = folder.resolve("pid");
    assertThrows(
        CancellationException.class,
        () -> new Calculix(slow, 1).solve(deck, () -> Files.exists(pid)));
    assertTrue(ProcessHandle.of(Long.parseLong(Files.readString(pid).strip())).isEmpty());

    Calculix.Run run = new Calculix(slow, 1).run(deck, Progress.NONE, () -> true);
    assertTrue(run.stoppedEarly() && !run.succeeded());
  }

  @Test
  void incompleteResultsAreRefused() throws IOException {
    Mesh mesh = StiffenedBox.mesh();
    solve(Exporters.all(), mesh, seaPressure(mesh));
    MeshFile deck =
        MeshFiles.read(folder.resolve("out/case.inp"), ReadOptions.DEFAULT, Progress.NONE);
    Path dat = folder.resolve("out/case.dat");
    List<String> lines = Files.readAllLines(dat);
    Files.write(dat, lines.subList(0, lines.size() - 12));
    String message =
        assertThrows(ComputationException.class, () -> DatFile.read(dat, deck)).getMessage();
    assertTrue(message.contains("stress points for element"), message);
  }

  private static Loads seaPressure(Mesh mesh) {
    Loads loads = new Loads(mesh);
    IntStream.range(0, mesh.elementCount())
        .filter(e -> mesh.isShell(e) && mesh.centroidM(e).getZ() < 1e-9)
        .forEach(
            e -> loads.addPressure(e, Math.signum(mesh.areaVectorM2(e).getZ()) * PRESSURE_KPA));
    return loads;
  }

  private static int element(Mesh mesh, Vector3D centreM) {
    return IntStream.range(0, mesh.elementCount())
        .filter(e -> mesh.centroidM(e).distance(centreM) < 1e-6)
        .findFirst()
        .orElseThrow();
  }

  private static Calculix solver() {
    return Calculix.find(Optional.empty()).withThreads(1);
  }

  private Solution solve(List<Exporter> exporters, Mesh mesh, Loads loads) {
    Job job =
        new Job(
            "box",
            mesh,
            StiffenedBox.ends(mesh),
            List.of(new LoadStep("case", "A case", () -> loads)));
    Path deck =
        StiffenedBox.exporter(exporters, DeckFormat.CALCULIX)
            .export(job, folder.resolve("out"), Progress.NONE)
            .decks()
            .get(0);
    return DatFile.read(
        solver().solve(deck, Progress.NONE).file("dat"),
        MeshFiles.read(deck, ReadOptions.DEFAULT, Progress.NONE));
  }
}
