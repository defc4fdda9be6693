package org.hogsag.analysis.batch;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import org.hogsag.core.Progress;

/** Runs independent work on all cores, with progress and cancellation. */
public final class Parallel {
  private Parallel() {}

  /** The results in the order of the items. */
  public static <T, R> List<R> map(
      List<T> items, Progress progress, String task, Function<T, R> work) {
    AtomicInteger done = new AtomicInteger();
    return items.parallelStream()
        .map(
            item -> {
              progress.checkCancelled();
              R result = work.apply(item);
              progress.report(task, (double) done.incrementAndGet() / items.size());
              return result;
            })
        .toList();
  }
}
