package org.hogsag.statics.sparse;

import static org.hogsag.statics.sparse.BlockMatrix.BLOCK;
import static org.hogsag.statics.sparse.BlockMatrix.DOFS;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.hogsag.core.Progress;
import org.hogsag.statics.sparse.Pattern.Panel;

/**
 * Left-looking supernodal Cholesky. Threads take the panels from the leaves up, and wait only for a
 * panel that they need next, so they also share the chain of panels at the top. Each panel gets its
 * updates in a fixed order, so the result does not depend on the number of threads.
 */
final class Factoriser {
  /** A pivot below this share of its diagonal entry is round-off. */
  private static final double LEAST_PIVOT = 1e-13;

  /** Rows, in nodes, of one matrix product: its result should stay in the cache. */
  private static final int STRIP = 160;

  /** The rows {@code from} to {@code to} of an earlier panel are columns of this one. */
  private record Update(int source, int from, int to) {}

  private final BlockMatrix matrix;
  private final Pattern pattern;
  private final List<Panel> panels;
  private final List<List<Update>> updates = new ArrayList<>();
  private final List<CompletableFuture<double[]>> finished = new ArrayList<>();
  private final int[] schedule;
  private final long[] work;

  Factoriser(BlockMatrix matrix) {
    this.matrix = matrix;
    pattern = matrix.pattern();
    panels = pattern.panels();
    int[] panelOf = new int[pattern.nodeCount()];
    for (int p = 0; p < panels.size(); p++) {
      Panel panel = panels.get(p);
      Arrays.fill(panelOf, panel.first(), panel.first() + panel.width(), p);
      updates.add(new ArrayList<>());
      finished.add(new CompletableFuture<>());
    }
    schedule = leavesFirst(panelOf);
    work = new long[panels.size()];
    for (int source : schedule) {
      int width = panels.get(source).width();
      int[] rows = panels.get(source).rows();
      work[source] += (long) width * width * rows.length;
      for (int from = width, to = from; from < rows.length; from = to) {
        int target = panelOf[rows[from]];
        while (to < rows.length && panelOf[rows[to]] == target) {
          to++;
        }
        updates.get(target).add(new Update(source, from, to));
        work[target] += (long) width * (to - from) * (rows.length - from);
      }
    }
  }

  /** Each panel row by row. */
  List<double[]> run(int threads, Progress progress) {
    double whole = Arrays.stream(work).sum();
    AtomicLong done = new AtomicLong();
    Workers.run(
        threads,
        schedule.length,
        () -> {
          IntConsumer worker = new Worker(progress);
          return task -> {
            worker.accept(schedule[task]);
            progress.report("Factorising", done.addAndGet(work[schedule[task]]) / whole);
          };
        });
    return finished.stream().map(Workers::join).toList();
  }

  private int[] leavesFirst(int[] panelOf) {
    int[] height = new int[panels.size()];
    for (int p = 0; p < height.length; p++) {
      Panel panel = panels.get(p);
      if (panel.rows().length > panel.width()) {
        int parent = panelOf[panel.rows()[panel.width()]];
        height[parent] = Math.max(height[parent], height[p] + 1);
      }
    }
    return IntStream.range(0, height.length)
        .boxed()
        .sorted(Comparator.comparingInt(p -> height[p]))
        .mapToInt(p -> p)
        .toArray();
  }

  /** One thread's scratch space. */
  private final class Worker implements IntConsumer {
    private final Progress progress;
    private final int[] rowInPanel = new int[pattern.nodeCount()];
    private final double[] product =
        new double[BLOCK * STRIP * panels.stream().mapToInt(Panel::width).max().orElse(0)];

    Worker(Progress progress) {
      this.progress = progress;
    }

    @Override
    public void accept(int p) {
      try {
        progress.checkCancelled();
        Panel panel = panels.get(p);
        double[] values = assembled(panel);
        for (Update update : updates.get(p)) {
          subtract(update, panel, values);
        }
        finish(panel, values);
        finished.get(p).complete(values);
      } catch (RuntimeException | Error e) {
        // Those who wait for this panel must fail too.
        finished.get(p).completeExceptionally(e);
        throw e;
      }
    }

    private double[] assembled(Panel panel) {
      for (int i = 0; i < panel.rows().length; i++) {
        rowInPanel[panel.rows()[i]] = i;
      }
      int width = DOFS * panel.width();
      double[] values = new double[width * DOFS * panel.rows().length];
      for (int column = 0; column < panel.width(); column++) {
        int node = pattern.node(panel.first() + column);
        int[] rows = matrix.rows(node);
        for (int block = 0; block < rows.length; block++) {
          int row = DOFS * rowInPanel[pattern.place(rows[block])];
          for (int r = 0; r < DOFS; r++) {
            int to = (row + r) * width + DOFS * column;
            System.arraycopy(matrix.blocks(node), BLOCK * block + DOFS * r, values, to, DOFS);
          }
        }
      }
      return values;
    }

    private void subtract(Update update, Panel panel, double[] values) {
      double[] source = Workers.join(finished.get(update.source()));
      int[] rows = panels.get(update.source()).rows();
      int depth = DOFS * panels.get(update.source()).width();
      int columns = DOFS * (update.to() - update.from());
      int width = DOFS * panel.width();
      for (int top = update.from(); top < rows.length; top += STRIP) {
        int height = DOFS * Math.min(STRIP, rows.length - top);
        Dense.BLAS.dgemm(
            "T",
            "N",
            columns,
            height,
            depth,
            1,
            source,
            DOFS * update.from() * depth,
            depth,
            source,
            DOFS * top * depth,
            depth,
            0,
            product,
            0,
            columns);
        for (int i = 0, from = 0; i < height; i++) {
          int row = (DOFS * rowInPanel[rows[top + i / DOFS]] + i % DOFS) * width;
          for (int j = update.from(); j < update.to(); j++, from += DOFS) {
            int to = row + DOFS * (rows[j] - panel.first());
            for (int c = 0; c < DOFS; c++) {
              values[to + c] -= product[from + c];
            }
          }
        }
      }
    }

    private void finish(Panel panel, double[] values) {
      int width = DOFS * panel.width();
      double[] least = new double[width];
      Arrays.setAll(least, i -> LEAST_PIVOT * matrix.diagonal(unknown(panel, i)));
      int singular = Dense.factorise(values, width, least);
      if (singular >= 0) {
        throw new SingularException(unknown(panel, singular));
      }
      double[] inverse = Dense.inverse(values, width);
      for (int top = panel.width(); top < panel.rows().length; top += STRIP) {
        int height = DOFS * Math.min(STRIP, panel.rows().length - top);
        int start = DOFS * top * width;
        Dense.BLAS.dgemm(
            "T", "N", width, height, width, 1, inverse, 0, width, values, start, width, 0, product,
            0, width);
        System.arraycopy(product, 0, values, start, height * width);
      }
    }

    private int unknown(Panel panel, int column) {
      return DOFS * pattern.node(panel.first() + column / DOFS) + column % DOFS;
    }
  }
}
