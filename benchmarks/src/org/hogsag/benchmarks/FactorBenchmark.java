package org.hogsag.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.hogsag.analysis.loadcases.HoldMesh;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.LoadOptions;
import org.hogsag.core.Progress;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.statics.Equations;
import org.hogsag.statics.sparse.Dense;

/**
 * The factorisation of the example's midship hold against dgemm, in operations a processor second.
 */
public final class FactorBenchmark {
  private static final int SIZE = 1500;
  private static final int DEPTH = 128;

  private FactorBenchmark() {}

  public static void main(String[] arguments) {
    Path ship = Path.of(System.getProperty("hogsag.root"), "examples", "bulk-carrier.hogsag");
    MeshLoader loader =
        HoldMesh.of(LoadCasePlan.of(ShipFiles.load(ship), "6", List.of()), LoadOptions.DEFAULT)
            .loader();
    Equations equations =
        new Equations(
            loader.constraints().stiffened(loader.mesh()), loader.constraints(), Progress.NONE);
    double dgemm = dgemmRate();
    double[] firstAndLast = new double[2];
    equations.factorise(
        Runtime.getRuntime().availableProcessors(),
        Equations.freeBytes(),
        new Progress() {
          @Override
          public boolean isCancelled() {
            return false;
          }

          @Override
          public synchronized void report(String task, double share) {
            if (task.equals("Factorising") && (firstAndLast[0] == 0 || share > 0.999)) {
              firstAndLast[firstAndLast[0] == 0 ? 0 : 1] = processorSeconds();
            }
          }
        });
    double seconds = firstAndLast[1] - firstAndLast[0];
    double rate = equations.operations() / seconds;
    System.out.printf(
        Locale.ROOT,
        "%,d unknowns, %.0f million entries, %.0fe9 operations in %.1f s: %.1fe9 a second, %.0f %% of dgemm's %.1fe9 (%s)%n",
        equations.unknownCount(),
        equations.factorEntries() / 1e6,
        equations.operations() / 1e9,
        seconds,
        rate / 1e9,
        100 * rate / dgemm,
        dgemm / 1e9,
        Dense.BLAS.getClass().getSimpleName());
  }

  private static double dgemmRate() {
    double[] a = new Random(1).doubles(SIZE * DEPTH).toArray();
    double[] c = new double[SIZE * SIZE];
    double best = 0;
    for (int round = 0; round < 5; round++) {
      double start = processorSeconds();
      for (int i = 0; i < 10; i++) {
        Dense.BLAS.dgemm("T", "N", SIZE, SIZE, DEPTH, 1, a, DEPTH, a, DEPTH, 0, c, SIZE);
      }
      best = Math.max(best, 20.0 * SIZE * SIZE * DEPTH / (processorSeconds() - start));
    }
    return best;
  }

  private static double processorSeconds() {
    return ProcessHandle.current().info().totalCpuDuration().orElseThrow().toNanos() / 1e9;
  }
}
