package org.hogsag.benchmarks;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Every case of the example's midship hold by {@code assess}, against one case by CalculiX: their
 * times, their memory, and each member's highest stress. It needs Linux, and 16 GB for CalculiX. An
 * argument names a folder to keep the results in.
 */
public final class AssessBenchmark {
  private static final String HOLD = "6";

  /** Of CSR-BC, whose ends have no beams for CalculiX to expand. */
  private static final String CASE = "alternate-P1P";

  private static final double MOST_GB = 4;

  /** As the launcher starts {@code assess}. */
  private static final List<String> OPTIONS =
      List.of(
          "-XX:+UseSerialGC",
          "--add-modules=jdk.incubator.vector",
          "-XX:LoopUnrollLimit=200",
          "-XX:MaxRAMPercentage=60",
          "-Xmn256m",
          "-XX:MinHeapFreeRatio=15",
          "-Djava.awt.headless=true");

  private static final Pattern MEMBER =
      Pattern.compile("\"member\": \"([^\"]*)\"[^}]*?\"stress_MPa\": ([\\d.E-]+)");

  private AssessBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Path ship = Path.of(System.getProperty("hogsag.root"), "examples", "bulk-carrier.hogsag");
    Path folder =
        arguments.length > 0 ? Path.of(arguments[0]) : Files.createTempDirectory("hogsag-assess");
    Path one = folder.resolve("one");
    Path decks = folder.resolve("decks");
    System.out.println(Cost.HEADING);
    Cost own = run("assess", ship, "--hold", HOLD, "--out", folder);
    boolean passed =
        Files.readString(folder.resolve("assess.json")).contains("\"verdict\": \"pass\"");
    run("assess", ship, "--hold", HOLD, "--case", CASE, "--out", one);
    run("loadcases", ship, "--hold", HOLD, "--case", CASE, "--format", "calculix", "--out", decks);
    Cost calculix = run("solve", decks);
    System.out.printf(
        Locale.ROOT,
        "%nassess takes %.2f of the time, and %.2f of the processor time.%n%n",
        own.seconds() / calculix.seconds(),
        own.processorSeconds() / calculix.processorSeconds());
    double median =
        compare(
            stresses(one.resolve("assess.json")), stresses(decks.resolve("results/solve.json")));
    System.out.println(passed ? "The hold passes." : "The hold does not pass.");
    try (Stream<Path> paths = arguments.length > 0 ? Stream.empty() : Files.walk(folder)) {
      paths.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
    }
    System.exit(
        passed && own.seconds() < calculix.seconds() && own.peakGb() < MOST_GB && median < 0.03
            ? 0
            : 1);
  }

  private static Cost run(Object... words) throws IOException, InterruptedException {
    return Cost.of(
        words[0].toString(),
        OPTIONS,
        Redirect.DISCARD,
        Stream.of(words).map(Object::toString).toList());
  }

  /** Of the members in the one case. */
  private static Map<String, Double> stresses(Path json) throws IOException {
    String text = Files.readString(json);
    int from = text.indexOf("\"members\"", text.indexOf("\"id\": \"" + CASE + "\""));
    Map<String, Double> stresses = new TreeMap<>();
    for (Matcher found = MEMBER.matcher(text).region(from, text.indexOf("\n      ]", from));
        found.find(); ) {
      stresses.put(found.group(1), Double.valueOf(found.group(2)));
    }
    return stresses;
  }

  private static double compare(Map<String, Double> own, Map<String, Double> calculix) {
    System.out.println("| Member | assess | CalculiX | Difference |\n|---|---:|---:|---:|");
    List<Double> differences = new ArrayList<>();
    calculix.forEach(
        (member, theirs) -> {
          double difference = own.get(member) / theirs - 1;
          differences.add(Math.abs(difference));
          System.out.printf(
              Locale.ROOT,
              "| %s | %.0f | %.0f | %+.1f %% |%n",
              member,
              own.get(member),
              theirs,
              100 * difference);
        });
    differences.sort(null);
    double median = differences.get(differences.size() / 2);
    System.out.printf(Locale.ROOT, "%nThe median difference is %.1f %%.%n", 100 * median);
    return median;
  }
}
