package org.hogsag.statics.sparse;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.function.Supplier;

/**
 * Hands out tasks strictly in order, so that a task may wait for an earlier one. A parallel stream
 * could deadlock on that.
 */
public final class Workers {
  private Workers() {}

  /**
   * Returns when all threads have stopped, and throws what a task threw.
   *
   * @param worker called once by each thread, which may thus own scratch space
   */
  public static void run(int threads, int tasks, Supplier<IntConsumer> worker) {
    AtomicInteger next = new AtomicInteger();
    Runnable loop =
        () -> {
          try {
            IntConsumer own = worker.get();
            for (int task = next.getAndIncrement(); task < tasks; task = next.getAndIncrement()) {
              own.accept(task);
            }
          } finally {
            next.set(tasks);
          }
        };
    List<CompletableFuture<Void>> running = new ArrayList<>();
    for (int i = 0; i < Math.min(threads, tasks); i++) {
      running.add(CompletableFuture.runAsync(loop, job -> new Thread(job, "Statics").start()));
    }
    join(CompletableFuture.allOf(running.toArray(new CompletableFuture<?>[0])));
  }

  /** Waits, and throws a failure as it was thrown. */
  static <T> T join(CompletableFuture<T> future) {
    try {
      return future.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException cause ? cause : e;
    }
  }
}
