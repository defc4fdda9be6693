package org.hogsag.benchmarks;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.hogsag.analysis.balance.BalanceResult;
import org.hogsag.analysis.balance.Balances;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.testing.Checkout;

/**
 * Every condition of the example Capesize, or of the ship named, with each hold flooded. It exits
 * with 1 if the median is over a second.
 */
public final class BalanceBenchmark {
  private static final int RUNS = 21;

  private BalanceBenchmark() {}

  public static void main(String[] args) {
    Ship ship =
        ShipFiles.load(
            args.length > 0 ? Path.of(args[0]) : Checkout.file("examples/bulk-carrier.hogsag"));
    ThreadMXBean thread = ManagementFactory.getThreadMXBean();
    double[] wallMs = new double[RUNS];
    double[] processorMs = new double[RUNS];
    int cases = 0;
    for (int run = 0; run < RUNS; run++) {
      long wall = System.nanoTime();
      long processor = thread.getCurrentThreadCpuTime();
      BalanceResult result = Balances.run(ship, each -> true, true);
      processorMs[run] = (thread.getCurrentThreadCpuTime() - processor) / 1e6;
      wallMs[run] = (System.nanoTime() - wall) / 1e6;
      cases = result.conditions().size();
    }
    System.out.printf(
        Locale.ROOT,
        "%d conditions, %d cases%nfirst run %.0f ms (processor %.0f ms)%nmedian    %.0f ms (processor %.0f ms)%n",
        ship.getLoadingConditions().size(),
        cases,
        wallMs[0],
        processorMs[0],
        median(wallMs),
        median(processorMs));
    if (cases <= ship.getLoadingConditions().size() || median(wallMs) > 1000) {
      System.exit(1);
    }
  }

  private static double median(double[] values) {
    return Arrays.stream(values).sorted().toArray()[values.length / 2];
  }
}
