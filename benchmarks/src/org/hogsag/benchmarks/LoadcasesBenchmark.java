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
 * Writes the example's full matrix in each format, each in a new JVM as the command line does, and
 * exits with 1 if one takes over 30 s or 2 GB. Memory is the process's peak on Linux.
 */
public final class LoadcasesBenchmark {
  private static final double MOST_SECONDS = 30;
  private static final double MOST_MB = 2000;

  private LoadcasesBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length == 1) {
      System.exit(measure(arguments[0]) ? 0 : 1);
    }
    System.out.println("| Format | Time | Peak memory | Written |\n|---|---:|---:|---:|");
    int exit = 0;
    for (String format : List.of("nastran", "abaqus", "calculix")) {
      List<String> command =
          new ArrayList<>(
              List.of(ProcessHandle.current().info().command().orElseThrow(), "-XX:+UseSerialGC"));
      command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
      command.addAll(
          List.of(
              "-cp",
              System.getProperty("java.class.path"),
              LoadcasesBenchmark.class.getName(),
              format));
      exit |= new ProcessBuilder(command).inheritIO().start().waitFor();
    }
    System.exit(exit == 0 ? 0 : 1);
  }

  private static boolean measure(String format) throws IOException {
    Path ship = Path.of(System.getProperty("hogsag.root"), "examples", "bulk-carrier.hogsag");
    Path directory = Files.createTempDirectory("hogsag-loadcases");
    String[] line = {
      "loadcases", ship.toString(), "--hold", "4", "--format", format, "--out", directory.toString()
    };
    int exit =
        Main.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(System.err, true), line);
    double seconds = ManagementFactory.getRuntimeMXBean().getUptime() / 1e3;
    double peakMb = PeakMemory.megabytes();
    long bytes = 0;
    try (Stream<Path> paths = Files.walk(directory)) {
      for (File file : paths.sorted(Comparator.reverseOrder()).map(Path::toFile).toList()) {
        bytes += file.isFile() ? file.length() : 0;
        Files.delete(file.toPath());
      }
    }
    System.out.printf(
        Locale.ROOT, "| %s | %.1f s | %.0f MB | %.0f MB |%n", format, seconds, peakMb, bytes / 1e6);
    return exit == 0 && seconds < MOST_SECONDS && peakMb < MOST_MB;
  }
}
