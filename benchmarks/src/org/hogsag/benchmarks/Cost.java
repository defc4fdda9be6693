package org.hogsag.benchmarks;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.hogsag.cli.Main;

/** What one command takes in a new JVM, together with the solvers that it starts. */
record Cost(double seconds, double processorSeconds, double peakGb) {
  static final String HEADING =
      "| Run | Time | Processor time | Peak memory |\n|---|---:|---:|---:|";

  private static final int POLL_MS = 200;

  /** Prints a row under {@link #HEADING}. */
  static Cost of(String label, List<String> javaOptions, Redirect output, List<String> arguments)
      throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(List.of(ProcessHandle.current().info().command().orElseThrow()));
    command.addAll(javaOptions);
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(arguments);
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectOutput(output).redirectError(Redirect.INHERIT).start();
    Map<Long, Double> processorSeconds = new HashMap<>();
    double peakGb = 0;
    while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)) {
      double togetherGb = 0;
      for (ProcessHandle each : ProcessHandle.current().descendants().toList()) {
        togetherGb += peakGb(each);
        each.info()
            .totalCpuDuration()
            .ifPresent(used -> processorSeconds.put(each.pid(), used.toMillis() / 1e3));
      }
      peakGb = Math.max(peakGb, togetherGb);
    }
    if (process.exitValue() > Main.NOT_MET) {
      throw new IllegalStateException(label + " ended with exit code " + process.exitValue());
    }
    Cost cost =
        new Cost(
            (System.nanoTime() - start) / 1e9,
            processorSeconds.values().stream().mapToDouble(used -> used).sum(),
            peakGb);
    System.out.printf(
        Locale.ROOT,
        "| %s | %.0f s | %.0f s | %.1f GB |%n",
        label,
        cost.seconds,
        cost.processorSeconds,
        cost.peakGb);
    return cost;
  }

  private static double peakGb(ProcessHandle process) {
    try {
      return PeakMemory.megabytes(Path.of("/proc", Long.toString(process.pid()), "status")) / 1e3;
    } catch (IOException ended) {
      return 0;
    }
  }
}
