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
    return megabytes(status);
  }

  /** From a process's status file; 0 once it has ended. */
  static double megabytes(Path status) throws IOException {
    return Files.readAllLines(status).stream()
        .filter(line -> line.startsWith("VmHWM"))
        .mapToDouble(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6)
        .sum();
  }
}
