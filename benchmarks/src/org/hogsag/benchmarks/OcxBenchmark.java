package org.hogsag.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.lang.ref.Reference;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hogsag.analysis.cut.Cut;
import org.hogsag.analysis.cut.Structure;
import org.hogsag.core.Progress;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.importers.ocx.OcxModel;

/**
 * Repeats the tests' midship block along the ship up to 25, 50, 100 and 200 MB, and reads and cuts
 * each in a new JVM with a heap of 1 GB. Exits with 1 if one fails, or if the processor time for
 * each megabyte grows by more than half from the smallest file to the largest.
 */
public final class OcxBenchmark {
  private static final double BLOCK_MM = 10_800;
  private static final double CUT_M = 136.35;
  private static final Pattern X = Pattern.compile("(?<=coordinates=\")[\\d.]+");

  private OcxBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    if (args.length == 1) {
      measure(Path.of(args[0]));
      return;
    }
    String block =
        Files.readString(
            Path.of(System.getProperty("hogsag.root", "."), "tests/data/ocx/midship-block.3docx"));
    Path file = Files.createTempFile("hogsag-ocx", ".3docx");
    List<Double> secondsAMegabyte = new ArrayList<>();
    try {
      System.out.println(
          "MB, processor s, elapsed s, heap kept MB, peak memory MB, Mu in hogging kNm");
      for (int megabytes : new int[] {25, 50, 100, 200}) {
        write(block, megabytes, file);
        Process run =
            new ProcessBuilder(
                    Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                    "-Xmx1g",
                    "-XX:+UseSerialGC",
                    "-cp",
                    System.getProperty("java.class.path"),
                    OcxBenchmark.class.getName(),
                    file.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String figures =
            new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8).strip();
        if (run.waitFor() != 0) {
          break;
        }
        System.out.println(megabytes + ", " + figures);
        secondsAMegabyte.add(Double.parseDouble(figures.split(",")[0]) / megabytes);
      }
    } finally {
      Files.delete(file);
    }
    System.exit(
        secondsAMegabyte.size() == 4 && secondsAMegabyte.get(3) <= 1.5 * secondsAMegabyte.get(0)
            ? 0
            : 1);
  }

  private static void write(String block, int megabytes, Path file) throws IOException {
    int from = block.indexOf("<Panel ");
    int to = block.indexOf("</Vessel>");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(block, 0, from);
      long written = 0;
      for (int copy = 0; written < (long) megabytes << 20; copy++) {
        double shiftMm = copy * BLOCK_MM;
        String panels =
            X.matcher(block.substring(from, to))
                .replaceAll(
                    x -> Long.toString(Math.round(Double.parseDouble(x.group()) + shiftMm)));
        out.write(panels);
        written += panels.length();
      }
      out.write(block.substring(to));
    }
  }

  private static void measure(Path file) throws IOException {
    long start = System.nanoTime();
    OcxModel model = OcxModel.read(file, Progress.NONE);
    double hoggingKNm =
        Cut.run(
                Structure.of(model, CutOptions.DEFAULT, false),
                CUT_M,
                Optional.empty(),
                Progress.NONE)
            .huls()
            .orElseThrow()
            .hogging()
            .ultimateMomentKNm();
    double elapsedS = (System.nanoTime() - start) / 1e9;
    double processorS =
        ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    System.gc();
    double keptMb = (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) / 1e6;
    Reference.reachabilityFence(model);
    System.out.printf(
        Locale.ROOT,
        "%.1f, %.1f, %.0f, %.0f, %.0f%n",
        processorS,
        elapsedS,
        keptMb,
        PeakMemory.megabytes(),
        hoggingKNm);
  }
}
