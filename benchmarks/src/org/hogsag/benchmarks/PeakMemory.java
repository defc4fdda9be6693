package org.hogsag.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;

/** The most memory that this process has held. */
final class PeakMemory {
  private PeakMemory() {}

  /** Without /proc, it is the sum of the peaks of the JVM's memory pools. */
  static double megabytes() throws IOException {
    Path status = Path.of("/proc/self/status");
    if (!Files.exists(status)) {
      return ManagementFactory.getMemoryPoolMXBeans().stream()
              .mapToDouble(pool -> pool.getPeakUsage().getCommitted())
              .sum()
          / 1e6;
    }
    String line =
        Files.readAllLines(status).stream()
            .filter(each -> each.startsWith("VmHWM"))
            .findAny()
            .orElseThrow();
    return Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6;
  }
}
