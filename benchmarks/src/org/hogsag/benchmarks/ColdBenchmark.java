package org.hogsag.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Ship;

/** Whole commands, each in a new JVM, as a user runs them. Arguments replace the launcher. */
public final class ColdBenchmark {
  private static final int RUNS = 5;
  private static final double THIN_DECK_MM = 28;

  private ColdBenchmark() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    Path root = Path.of(System.getProperty("hogsag.root", "."));
    List<String> launcher =
        args.length > 0 ? List.of(args) : List.of(root.resolve("hogsag").toString());
    Path ship = root.resolve("tests/data/one-section/bulk-carrier.hogsag");
    Path thin = Files.createTempFile("thin-deck", ".hogsag");
    Path report = Files.createTempFile("report", ".html");
    try {
      ShipFiles.save(withThinDeck(ShipFiles.load(ship)), thin);
      time("huls", launcher, "huls", ship.toString());
      time("check", launcher, "check", ship.toString());
      time("check --report", launcher, "check", ship.toString(), "--report", report.toString());
      time("sensitivity", launcher, "sensitivity", ship.toString());
      time("optimise", launcher, "optimise", thin.toString());
    } finally {
      Files.delete(thin);
      Files.delete(report);
    }
  }

  private static Ship withThinDeck(Ship ship) {
    Plate deck =
        ship.getSections().get(0).getPlates().stream()
            .filter(plate -> "deck".equals(plate.getName()))
            .findFirst()
            .orElseThrow();
    deck.getStrakes().forEach(strake -> strake.setThicknessMm(THIN_DECK_MM));
    return ship;
  }

  private static void time(String label, List<String> launcher, String... arguments)
      throws IOException, InterruptedException {
    List<String> command = Stream.concat(launcher.stream(), Stream.of(arguments)).toList();
    double[] seconds = new double[RUNS];
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      int exitCode =
          new ProcessBuilder(command)
              .redirectOutput(Redirect.DISCARD)
              .redirectError(Redirect.DISCARD)
              .start()
              .waitFor();
      seconds[run] = (System.nanoTime() - start) / 1e9;
      if (exitCode != 0) {
        throw new IllegalStateException(command + " ended with exit code " + exitCode);
      }
    }
    Arrays.sort(seconds);
    System.out.printf(
        Locale.ROOT,
        "%-15s median %.2f s (%.2f to %.2f)%n",
        label,
        seconds[RUNS / 2],
        seconds[0],
        seconds[RUNS - 1]);
  }
}
