package org.hogsag.statics;

import static org.hogsag.statics.sparse.BlockMatrix.DOFS;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.statics.sparse.BlockMatrix;
import org.hogsag.statics.sparse.Cholesky;
import org.hogsag.statics.sparse.SingularException;
import org.hogsag.statics.sparse.Workers;

/** A factorised model, which solves any number of cases. {@link Equations} makes it. */
public final class LinearModel {
  /** The largest {@link Deformation#residual} that is accepted. */
  public static final double RESIDUAL_TOLERANCE = 1e-5;

  /** Cases in memory at one time. Each thread has at least this many. */
  static final int LEAST_AT_ONCE = 8;

  private static final int MOST_AT_ONCE = 192;

  /** A shape that is this soft, beside its unknowns' own stiffnesses, is held by round-off. */
  private static final double MECHANISM = 1e-14;

  private final Unknowns unknowns;
  private final BlockMatrix matrix;
  private final NodalForces forces;
  private final Gauges gauges;
  private final int threads;
  private final int atOnce;

  /** Unknowns with no stiffness at all, such as the rotations of a rod's nodes. */
  private final int[] slack;

  /** The roots of the diagonal. They make forces and moments comparable. */
  private final double[] scales;

  private final Cholesky factor;

  LinearModel(
      Mesh mesh,
      Unknowns unknowns,
      BlockMatrix matrix,
      int threads,
      long atOnce,
      Progress progress) {
    this.unknowns = unknowns;
    this.matrix = matrix;
    this.atOnce = (int) Math.min(MOST_AT_ONCE, atOnce);
    this.threads = Math.min(threads, this.atOnce / LEAST_AT_ONCE);
    forces = new NodalForces(mesh, unknowns);
    gauges = new Gauges(mesh);
    slack = IntStream.range(0, unknowns.size()).filter(i -> matrix.diagonal(i) == 0).toArray();
    Arrays.stream(slack).forEach(unknown -> matrix.setDiagonal(unknown, 1));
    scales =
        IntStream.range(0, unknowns.size())
            .mapToDouble(i -> Math.sqrt(matrix.diagonal(i)))
            .toArray();
    try {
      factor = new Cholesky(matrix, threads, progress);
    } catch (SingularException e) {
      throw mechanism(e.unknown());
    }
    refuseHiddenMechanism(progress);
  }

  /**
   * Solves the cases in blocks.
   *
   * @param solved gets each answer and the index of its case; several threads call it at once
   */
  public void solve(List<LoadStep> cases, ObjIntConsumer<Deformation> solved, Progress progress) {
    if (cases.isEmpty()) {
      return;
    }
    int rounds = (cases.size() + atOnce - 1) / atOnce;
    int blocks = Math.min(cases.size(), rounds * threads);
    AtomicInteger steps = new AtomicInteger();
    Runnable step =
        () -> {
          progress.checkCancelled();
          progress.report(
              "Solving " + cases.size() + (cases.size() == 1 ? " case" : " cases"),
              steps.incrementAndGet() / (2.0 * cases.size()));
        };
    Workers.run(
        threads,
        blocks,
        () -> {
          CaseBlock own = new CaseBlock(unknowns.size(), (cases.size() + blocks - 1) / blocks);
          return block -> {
            int first = block * cases.size() / blocks;
            int count = (block + 1) * cases.size() / blocks - first;
            own.load(
                count,
                i -> {
                  step.run();
                  return side(cases.get(first + i));
                });
            double[] residuals = own.solve(factor, matrix, scales, progress);
            own.unload(
                count,
                (motions, i) -> {
                  solved.accept(checked(cases.get(first + i), motions, residuals[i]), first + i);
                  step.run();
                });
          };
        });
  }

  private double[] side(LoadStep step) {
    double[] side = forces.of(step.loads().get());
    for (int unknown : slack) {
      if (side[unknown] != 0) {
        throw mechanism(unknown);
      }
    }
    return side;
  }

  private Deformation checked(LoadStep step, double[] motions, double residual) {
    if (!(residual <= RESIDUAL_TOLERANCE)) {
      throw new ComputationException(
          String.format(
              Locale.ROOT,
              "Case %s is out of balance by %.1e of its loads. The model may be nearly a mechanism;"
                  + " it moves most at %s.",
              step.id(),
              residual,
              unknowns.place(largest(motions) / DOFS)));
    }
    unknowns.follow(motions);
    return new Deformation(gauges, motions, residual);
  }

  /** Round-off can leave a mechanism a positive pivot. Random loads then bring out its shape. */
  private void refuseHiddenMechanism(Progress progress) {
    double[] side = new Random(1).doubles(scales.length, -1, 1).toArray();
    Arrays.setAll(side, i -> side[i] * scales[i]);
    double[][] rows =
        Arrays.stream(side).mapToObj(force -> new double[] {force}).toArray(double[][]::new);
    factor.solve(rows, progress);
    double[] shape = Arrays.stream(rows).mapToDouble(row -> row[0]).toArray();
    double work = 0;
    double size = 0;
    for (int i = 0; i < shape.length; i++) {
      work += side[i] * shape[i];
      size += Math.pow(shape[i] * scales[i], 2);
    }
    if (!(work > MECHANISM * size)) {
      throw mechanism(largest(shape));
    }
  }

  private int largest(double[] motions) {
    int largest = 0;
    for (int i = 0; i < motions.length; i++) {
      if (Math.abs(motions[i] * scales[i]) > Math.abs(motions[largest] * scales[largest])) {
        largest = i;
      }
    }
    return largest;
  }

  private InputException mechanism(int unknown) {
    return new InputException(
        "The model is a mechanism: "
            + unknowns.place(unknown / DOFS)
            + " can "
            + Unknowns.motion(unknown)
            + " with nothing to resist it. Look there for nodes that are not merged, or a hinge.");
  }
}
