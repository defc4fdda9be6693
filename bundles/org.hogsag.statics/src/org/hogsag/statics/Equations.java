package org.hogsag.statics;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.statics.elements.Element;
import org.hogsag.statics.sparse.BlockMatrix;
import org.hogsag.statics.sparse.Graph;
import org.hogsag.statics.sparse.NestedDissection;
import org.hogsag.statics.sparse.Pattern;
import org.hogsag.statics.sparse.Workers;

/** A model's equations, ordered and counted. This is quick, and takes little memory. */
public final class Equations {
  private static final int ASSEMBLED_AT_ONCE = 4096;

  /** For an element's stress gauge and its share of the loads, and the collector's headroom. */
  private static final long BYTES_PER_ELEMENT = 1500;

  /** Cases on their way into and out of a block. */
  private static final int IN_TRANSIT = 2 * CaseBlock.TILE;

  private static final double BYTES_PER_GB = 1e9;

  private final Mesh mesh;
  private final Unknowns unknowns;
  private final Graph graph;
  private final Pattern pattern;

  public Equations(Mesh mesh, Constraints constraints, Progress progress) {
    this(mesh, constraints, List.of(), progress);
  }

  /**
   * @param rigidBodies the nodes of each; no two share one, and none is tied or supported
   * @throws InputException if a part is joined to no support
   */
  public Equations(Mesh mesh, Constraints constraints, List<int[]> rigidBodies, Progress progress) {
    this.mesh = mesh;
    progress.report("Ordering the equations", 0);
    unknowns = new Unknowns(mesh, constraints, rigidBodies);
    graph = unknowns.graph();
    refuseLooseParts();
    double[] coordinatesM = new double[3 * mesh.nodeCount()];
    for (int node = 0; node < mesh.nodeCount(); node++) {
      System.arraycopy(mesh.positionM(node).toArray(), 0, coordinatesM, 3 * node, 3);
    }
    pattern = new Pattern(graph, NestedDissection.order(graph, coordinatesM, progress));
  }

  public int unknownCount() {
    return unknowns.size();
  }

  /** The numbers that the factor stores. */
  public long factorEntries() {
    return pattern.entries();
  }

  /** Multiplications and additions of the factorisation. */
  public double operations() {
    return pattern.operations();
  }

  /** The least memory in which they can be solved. */
  public long bytes() {
    return Double.BYTES * pattern.entries()
        + BlockMatrix.bytes(graph)
        + BYTES_PER_ELEMENT * mesh.elementCount()
        + (LinearModel.LEAST_AT_ONCE + IN_TRANSIT) * bytesPerCase();
  }

  /** What the Java heap can still give. */
  public static long freeBytes() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.maxMemory() - runtime.totalMemory() + runtime.freeMemory();
  }

  /**
   * @param freeBytes the memory that the solver may take, for its factor and its cases
   * @throws ComputationException if that is too little
   * @throws InputException for a bad element or a mechanism
   */
  public LinearModel factorise(int threads, long freeBytes, Progress progress) {
    if (bytes() > freeBytes) {
      throw new ComputationException(
          String.format(
              Locale.ROOT,
              "The model's %,d unknowns need %.2f GB of memory, and %.2f GB are free. Use larger"
                  + " elements, or give Java more, as in HOGSAG_JAVA_OPTIONS=-Xmx%dg",
              unknownCount(),
              bytes() / BYTES_PER_GB,
              Math.max(0, freeBytes) / BYTES_PER_GB,
              (long) Math.ceil(1.5 * bytes() / BYTES_PER_GB) + 1));
    }
    // Half of what is left, as the collector cannot fill its heap to the brim.
    long atOnce = LinearModel.LEAST_AT_ONCE + (freeBytes - bytes()) / 2 / bytesPerCase();
    BlockMatrix matrix = assemble(threads, progress.part(0, 0.15));
    return new LinearModel(mesh, unknowns, matrix, threads, atOnce, progress.part(0.15, 1));
  }

  private long bytesPerCase() {
    return CaseBlock.bytesPerCase(unknowns.size());
  }

  /** Elements are added in their order, so that sums do not depend on the threads. */
  private BlockMatrix assemble(int threads, Progress progress) {
    BlockMatrix matrix = new BlockMatrix(graph, pattern);
    double[][] stiffnesses = new double[ASSEMBLED_AT_ONCE][];
    for (int start = 0; start < mesh.elementCount(); start += ASSEMBLED_AT_ONCE) {
      progress.checkCancelled();
      progress.report("Assembling", (double) start / mesh.elementCount());
      int first = start;
      int count = Math.min(ASSEMBLED_AT_ONCE, mesh.elementCount() - first);
      Workers.run(threads, count, () -> i -> stiffnesses[i] = stiffness(first + i));
      for (int i = 0; i < count; i++) {
        matrix.add(unknowns.nodes(first + i), stiffnesses[i]);
      }
    }
    return matrix;
  }

  private double[] stiffness(int element) {
    try {
      double[] own = Element.of(mesh, element).stiffness();
      return unknowns.constrained(element, unknowns.nodes(element), own);
    } catch (InputException e) {
      Vector3D at = mesh.centroidM(element);
      throw new InputException(
          String.format(
              Locale.ROOT,
              "Element %d of '%s' (x = %.2f, y = %.2f, z = %.2f m) cannot be solved: %s",
              mesh.elementId(element),
              mesh.property(element).name(),
              at.getX(),
              at.getY(),
              at.getZ(),
              e.getMessage()),
          e);
    }
  }

  private void refuseLooseParts() {
    boolean[] held = new boolean[graph.size()];
    Deque<Integer> front = new ArrayDeque<>();
    for (int node = 0; node < held.length; node++) {
      if (unknowns.isSupported(node)) {
        held[node] = true;
        front.add(node);
      }
    }
    while (!front.isEmpty()) {
      for (int other : graph.neighbours(front.remove())) {
        if (!held[other]) {
          held[other] = true;
          front.add(other);
        }
      }
    }
    for (int node = 0; node < held.length; node++) {
      if (!held[node] && graph.neighbours(node).length > 0) {
        throw new InputException(
            "The model has a loose part: nothing joins "
                + unknowns.place(node)
                + " to a support. Merge its nodes with those of the structure, or delete it.");
      }
    }
  }
}
