package org.hogsag.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.cut.Cut;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.Progress;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.io.Exporters;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesher.ThreeHoldMesher;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;

/**
 * Reads a deck of a million elements and cuts it, in each format. Each measurement is a new JVM
 * with a heap of 1.5 GB, so its time is that of a cold command. Exits with 1 beyond 20 s or 2 GB.
 */
public final class CutBenchmark {
  private static final int ELEMENTS = 1_000_000;
  private static final int PARTS = 3;
  private static final double LIMIT_S = 20;
  private static final double LIMIT_MB = 2048;

  private CutBenchmark() {}

  /** The argument is a ship file; the default is the example bulk carrier. */
  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 2) {
      measure(Path.of(args[0]), Double.parseDouble(args[1]));
      return;
    }
    Ship ship =
        ShipInput.read(
            Path.of(args.length == 0 ? "tests/data/one-section/bulk-carrier.hogsag" : args[0]),
            false);
    Hold hold = ship.getHolds().get(ship.getHolds().size() / 2);
    Path folder = Files.createTempDirectory("hogsag-cut");
    boolean met = true;
    try {
      List<Path> decks = write(ship, hold, folder);
      System.out.printf(
          Locale.ROOT,
          "The section's own Mu in hogging: %.0f kNm%n",
          Huls.run(ship.getSections().get(0), Progress.NONE).hogging().ultimateMomentKNm());
      for (Path deck : decks) {
        long start = System.nanoTime();
        int exit =
            new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx1500m",
                    "-cp",
                    System.getProperty("java.class.path"),
                    CutBenchmark.class.getName(),
                    deck.toString(),
                    Double.toString((hold.getAftXM() + hold.getForeXM()) / 2))
                .inheritIO()
                .start()
                .waitFor();
        double seconds = (System.nanoTime() - start) / 1e9;
        System.out.printf(Locale.ROOT, "  %.1f s in all%n", seconds);
        met &= exit == 0 && seconds < LIMIT_S;
      }
    } finally {
      try (Stream<Path> files = Files.walk(folder)) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
    System.exit(met ? 0 : 1);
  }

  private static List<Path> write(Ship ship, Hold hold, Path folder) {
    // The mesher is slow at a tenth of the rule's element size, so a coarser mesh is split.
    Mesh coarse = ThreeHoldMesher.of(ship, hold, OptionalDouble.empty()).mesh().mesh();
    for (double sizeM = 0.7; refinedCount(coarse) < ELEMENTS; sizeM *= 0.98) {
      coarse = ThreeHoldMesher.of(ship, hold, OptionalDouble.of(sizeM)).mesh().mesh();
    }
    Mesh mesh = refined(coarse, PARTS);
    Loads none = new Loads(mesh);
    Job job =
        new Job(
            "benchmark",
            mesh,
            new Constraints(List.of(), List.of()),
            List.of(new LoadStep("none", "", () -> none)));
    return Exporters.all().stream()
        .map(
            exporter ->
                exporter.export(job, folder.resolve(exporter.id()), Progress.NONE).decks().get(0))
        .toList();
  }

  private static int refinedCount(Mesh coarse) {
    return IntStream.range(0, coarse.elementCount())
        .map(element -> coarse.isShell(element) ? PARTS * PARTS : PARTS)
        .sum();
  }

  /** Splits every edge into equal parts. A triangle is a quadrilateral with a corner twice. */
  private static Mesh refined(Mesh coarse, int parts) {
    MeshBuilder fine = Mesh.builder();
    Map<List<Long>, Integer> nodes = new HashMap<>();
    for (int element = 0; element < coarse.elementCount(); element++) {
      int property = fine.property(coarse.property(element));
      int across = coarse.isShell(element) ? parts : 1;
      for (int cell = 0; cell < parts * across; cell++) {
        int[] corners = new int[coarse.isShell(element) ? 4 : 2];
        for (int corner = 0; corner < corners.length; corner++) {
          Vector3D at =
              within(
                  coarse,
                  element,
                  (cell % parts + (corner + 1) / 2 % 2) / (double) parts,
                  (cell / parts + corner / 2) / (double) parts);
          corners[corner] =
              nodes.computeIfAbsent(
                  DoubleStream.of(at.toArray())
                      .mapToObj(metres -> Math.round(metres * 1e5 + 0.123))
                      .toList(),
                  key -> fine.node(at.getX(), at.getY(), at.getZ()));
        }
        if (coarse.isShell(element)) {
          fine.shell(property, IntStream.of(corners).distinct().toArray());
        } else {
          fine.beam(property, corners[0], corners[1], coarse.placement(element));
        }
      }
    }
    return fine.build();
  }

  private static Vector3D within(Mesh mesh, int element, double u, double v) {
    int last = mesh.cornerCount(element) - 1;
    return new Vector3D(
        (1 - u) * (1 - v),
        mesh.corner(element, 0),
        u * (1 - v),
        mesh.corner(element, 1),
        u * v,
        mesh.corner(element, Math.min(2, last)),
        (1 - u) * v,
        mesh.corner(element, last));
  }

  private static void measure(Path deck, double xM) throws IOException {
    long start = System.nanoTime();
    MeshFile file = MeshFiles.read(deck, ReadOptions.DEFAULT, Progress.NONE);
    long read = System.nanoTime();
    HulsResult huls =
        Cut.run(file, xM, CutOptions.DEFAULT, Optional.empty(), Progress.NONE).huls().orElseThrow();
    double peakMb = PeakMemory.megabytes();
    System.out.printf(
        Locale.ROOT,
        "%s: %d elements, read %.1f s, cut %.1f s, processor %.1f s, peak %.0f MB, Mu %.0f kNm%n",
        deck.getParent().getFileName(),
        file.mesh().elementCount(),
        (read - start) / 1e9,
        (System.nanoTime() - read) / 1e9,
        ProcessHandle.current()
            .info()
            .totalCpuDuration()
            .map(cpu -> cpu.toMillis() / 1e3)
            .orElse(Double.NaN),
        peakMb,
        huls.hogging().ultimateMomentKNm());
    System.exit(peakMb < LIMIT_MB ? 0 : 1);
  }
}
