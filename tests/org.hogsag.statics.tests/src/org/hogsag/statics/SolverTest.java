package org.hogsag.statics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.LoadStep;
import org.hogsag.fe.mesh.Loads;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.hogsag.statics.sparse.BlockMatrix;
import org.hogsag.statics.sparse.Cholesky;
import org.hogsag.statics.sparse.Graph;
import org.hogsag.statics.sparse.NestedDissection;
import org.hogsag.statics.sparse.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class SolverTest {
  private final Bench bench = new Bench();

  private int[][] sheet(int size, double zM) {
    return bench.grid(
        bench.shell(2e8, 0.3, 0.02), size, size, false, (i, j) -> new Vector3D(i, j, zM));
  }

  private static void assertRefused(Executable work, String... words) {
    String message = assertThrows(InputException.class, work).getMessage();
    for (String word : words) {
      assertTrue(message.contains(word), message);
    }
  }

  @Test
  void randomSparseMatricesAgreeWithADenseSolver() {
    for (int seed = 0; seed < 8; seed++) {
      Random random = new Random(seed);
      int size = 5 + 9 * seed;
      List<int[]> cliques = new ArrayList<>();
      IntStream.range(0, size).forEach(node -> cliques.add(new int[] {node}));
      for (int i = 0; i < size * seed / 5; i++) {
        cliques.add(random.ints(0, size).distinct().limit(2 + random.nextInt(3)).toArray());
      }
      Graph graph = new Graph(size, cliques);
      int[] order =
          NestedDissection.order(graph, random.doubles(3 * (size - 1)).toArray(), Progress.NONE);
      BlockMatrix sparse = new BlockMatrix(graph, new Pattern(graph, order));
      RealMatrix dense = MatrixUtils.createRealMatrix(6 * size, 6 * size);
      for (int[] nodes : cliques) {
        int n = 6 * nodes.length;
        double[] v = random.doubles(n, -1, 1).toArray();
        double[] block = new double[n * n];
        for (int i = 0; i < block.length; i++) {
          block[i] = v[i / n] * v[i % n] + (i / n == i % n ? 0.01 : 0);
          dense.addToEntry(
              6 * nodes[i / n / 6] + i / n % 6, 6 * nodes[i % n / 6] + i % 6, block[i]);
        }
        sparse.add(nodes, block);
      }
      double[] side = random.doubles(6 * size).toArray();
      double[][] rows =
          Arrays.stream(side).mapToObj(value -> new double[] {0, value}).toArray(double[][]::new);
      double[] product = dense.operate(side);
      for (int node = 0; node < size; node++) {
        double[][] left =
            Arrays.stream(product, 6 * node, 6 * node + 6)
                .mapToObj(value -> new double[] {0, value})
                .toArray(double[][]::new);
        sparse.subtractRows(node, rows, left);
        Arrays.stream(left).forEach(row -> assertArrayEquals(new double[2], row, 1e-10));
      }
      new Cholesky(sparse, 3, Progress.NONE).solve(rows, Progress.NONE);
      assertArrayEquals(
          new CholeskyDecomposition(dense).getSolver().solve(new ArrayRealVector(side)).toArray(),
          Arrays.stream(rows).mapToDouble(row -> row[1]).toArray(),
          1e-8);
    }
  }

  /** George's count for a k x k grid is 7.75 k^2 log2(k); a band holds k^3. */
  @Test
  void theOrderFillsAGridNoMoreThanNestedDissectionShould() {
    bench.clamp(sheet(127, 0)[0]);
    assertTrue(bench.equations().factorEntries() / 36 < 7.75 * 128 * 128 * 7);
  }

  @Test
  void everyCaseGetsItsOwnAnswerWhateverTheThreadsAndTheMemory() {
    int[][] nodes = sheet(12, 0);
    bench.clamp(nodes[0]);
    Mesh mesh = bench.mesh();
    List<LoadStep> cases = new ArrayList<>();
    for (int i = 0; i < 21; i++) {
      Loads loads = new Loads(mesh);
      loads.addForce(nodes[12][3], 0, 0, i);
      cases.add(new LoadStep("case " + i, "", () -> loads));
    }
    double unitM = bench.flexibility(Vector3D.PLUS_K, nodes[12][3]);
    Equations equations = bench.equations();
    for (int threads : new int[] {1, 5, 32}) {
      double[] found = new double[21];
      equations
          .factorise(threads, threads == 5 ? equations.bytes() : Long.MAX_VALUE, Progress.NONE)
          .solve(cases, (it, i) -> found[i] = it.displacementM(nodes[12][3]).getZ(), Progress.NONE);
      for (int i = 0; i < 21; i++) {
        assertEquals(i * unitM, found[i], 1e-9 * unitM);
      }
    }
  }

  @Test
  void aLoosePartIsRefusedWithItsPlace() {
    bench.clamp(sheet(3, 0)[0]);
    sheet(1, 7);
    assertRefused(bench::equations, "loose part", "node 17 of 'plate'", "z = 7.00");
  }

  @Test
  void aHingeIsRefusedEvenIfNoLoadTurnsIt() {
    for (int size : new int[] {1, 7, 30}) {
      Bench hinged = new Bench();
      int[][] nodes =
          hinged.grid(
              hinged.shell(2e8, 0.3, 0.008),
              size,
              size,
              false,
              (i, j) -> new Vector3D(i, 0.6 * j, 0.8 * j + 0.1 * i));
      for (int node : nodes[0]) {
        hinged.hold(node, Dof.DX, Dof.DY, Dof.DZ);
      }
      assertRefused(() -> hinged.solve(loads -> {}), "mechanism", "of 'plate'");
    }
  }

  @Test
  void aLoadAcrossARodIsRefusedAndNotDropped() {
    bench.clamp(bench.builder.node(0, 0, 0));
    bench.builder.node(2, 0, 0);
    bench.builder.rod(
        bench.builder.property(new Property.Rod("tie", Bench.material(2e8, 0), 100)), 0, 1);
    assertEquals(1e-4, bench.flexibility(Vector3D.PLUS_I, 1), 1e-15);
    assertRefused(() -> bench.flexibility(Vector3D.PLUS_K, 1), "node 2 of 'tie'", "move along z");
  }

  @Test
  void aFoldedElementIsNamed() {
    int[][] nodes = sheet(2, 0);
    bench.clamp(nodes[0]);
    bench.builder.shell(0, nodes[0][0], nodes[2][0], nodes[0][1], nodes[1][1]);
    assertRefused(() -> bench.solve(loads -> {}), "Element 5 of 'plate'", "folded");
  }

  @Test
  void aLoadThatIsNoNumberFailsTheResidual() {
    bench.clamp(sheet(2, 0)[0]);
    Executable work = () -> bench.solve(loads -> loads.addPressure(3, Double.NaN));
    assertTrue(
        assertThrows(ComputationException.class, work).getMessage().contains("out of balance"));
  }

  @Test
  void whatWillNotFitIsRefusedBeforeItIsBegun() {
    bench.clamp(sheet(5, 0)[0]);
    Equations equations = bench.equations();
    Executable work = () -> equations.factorise(1, equations.bytes() - 1, Progress.NONE);
    assertTrue(
        assertThrows(ComputationException.class, work).getMessage().contains("216 unknowns need"));
  }

  @Test
  void cancellingStopsAllThreadsAtAnyStage() {
    bench.clamp(sheet(12, 0)[0]);
    Equations equations = bench.equations();
    AtomicInteger asked = new AtomicInteger();
    equations.factorise(4, Long.MAX_VALUE, () -> asked.incrementAndGet() < 0);
    for (int after = 0; after < asked.get(); after += 7) {
      AtomicInteger left = new AtomicInteger(after);
      assertThrows(
          CancellationException.class,
          () -> equations.factorise(4, Long.MAX_VALUE, () -> left.decrementAndGet() < 0));
    }
  }
}
