package org.hogsag.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hogsag.cli.Main;

/**
 * Writes the full CSR-H matrix of a hold of each example in each format, each in a new JVM as the
 * command line does, and exits with 1 if one takes over 60 s or 2 GB. Memory is the process's peak
 * on Linux.
 */
public final class LoadcasesBenchmark {
  private static final double MOST_SECONDS = 60;
  private static final double MOST_MB = 2000;

  /** Hold 2 is outside the midship region, where every frame is loaded. */
  private static final List<String> RUNS =
      List.of(
          "bulk-carrier 4 nastran",
          "bulk-carrier 4 abaqus",
          "bulk-carrier 4 calculix",
          "bulk-carrier 2 calculix",
          "tanker 3 nastran",
          "tanker 3 calculix");

  private LoadcasesBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 3) {
      System.exit(measure(arguments[0], arguments[1], arguments[2]) ? 0 : 1);
    }
    System.out.println(
        "| Example | Hold | Format | Cases | Time | Processor | Peak memory | Written |\n|---|---|---|---:|---:|---:|---:|---:|");
    int exit = 0;
    for (String run : RUNS) {
      List<String> command =
          new ArrayList<>(
              List.of(ProcessHandle.current().info().command().orElseThrow(), "-XX:+UseSerialGC"));
      command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
      command.addAll(
          List.of(
              "-cp", System.getProperty("java.class.path"), LoadcasesBenchmark.class.getName()));
      command.addAll(List.of(run.split(" ")));
      exit |= new ProcessBuilder(command).inheritIO().start().waitFor();
    }
    System.exit(exit == 0 ? 0 : 1);
  }

  private static boolean measure(String example, String hold, String format) throws IOException {
    Path ship = Path.of(System.getProperty("hogsag.root"), "examples", example + ".hogsag");
    Path directory = Files.createTempDirectory("hogsag-loadcases");
    String[] line = {
      "loadcases",
      ship.toString(),
      "--hold",
      hold,
      "--loads",
      "CSR-H",
      "--format",
      format,
      "--out",
      directory.toString()
    };
    int exit =
        Main.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(System.err, true), line);
    double seconds = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
    double peakMb = PeakMemory.megabytes();
    double processorS =
        ProcessHandle.current().info().totalCpuDuration().orElseThrow().toMillis() / 1e3;
    long cases =
        exit == 0
            ? Files.readString(directory.resolve("loadcases.json"))
                .lines()
                .filter(text -> text.contains("\"subcase\""))
                .count()
            : 0;
    long bytes = 0;
    try (Stream<Path> paths = Files.walk(directory)) {
      for (File file : paths.sorted(Comparator.reverseOrder()).map(Path::toFile).toList()) {
        bytes += file.isFile() ? file.length() : 0;
        Files.delete(file.toPath());
      }
    }
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %s | %d | %.1f s | %.1f s | %.0f MB | %.0f MB |%n",
        example,
        hold,
        format,
        cases,
        seconds,
        processorS,
        peakMb,
        bytes / 1e6);
    return exit == 0 && seconds < MOST_SECONDS && peakMb < MOST_MB;
  }
}
