package org.hogsag.analysis.collapse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.hogsag.core.Progress;

/** Runs jobs a few at a time, under one progress. The first failure cancels the others. */
public final class SideBySide {
  private final Progress progress;
  private final double[] shares;
  private final ConcurrentLinkedQueue<RuntimeException> failures = new ConcurrentLinkedQueue<>();

  private SideBySide(Progress progress, int jobs) {
    this.progress = progress;
    shares = new double[jobs];
  }

  /** Returns or throws only when every job has ended, so that no solver is left running. */
  public static void run(List<Consumer<Progress>> jobs, int atOnce, Progress progress) {
    SideBySide all = new SideBySide(progress, jobs.size());
    ExecutorService pool = Executors.newFixedThreadPool(atOnce);
    try {
      List<CompletableFuture<Void>> started = new ArrayList<>();
      for (Consumer<Progress> job : jobs) {
        int index = started.size();
        started.add(CompletableFuture.runAsync(() -> all.run(job, index), pool));
      }
      CompletableFuture.allOf(started.toArray(CompletableFuture<?>[]::new)).join();
    } finally {
      pool.shutdown();
    }
    if (!all.failures.isEmpty()) {
      throw all.failures.element();
    }
  }

  private void run(Consumer<Progress> job, int index) {
    Progress part =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return progress.isCancelled() || !failures.isEmpty();
          }

          @Override
          public void report(String task, double share) {
            synchronized (shares) {
              shares[index] = share;
              progress.report(task, Arrays.stream(shares).average().orElse(1));
            }
          }
        };
    try {
      part.checkCancelled();
      job.accept(part);
      synchronized (shares) {
        shares[index] = 1;
      }
    } catch (RuntimeException e) {
      failures.add(e);
    }
  }
}
