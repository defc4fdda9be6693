package org.hogsag.fe.collapse;

import org.hogsag.fe.mesh.Mesh;

/**
 * What one CalculiX run will need, on one core. It is fitted to the runs of the validation page and
 * is good to a factor of about three; beyond 20,000 elements it is an extrapolation.
 */
public record RunEstimate(
    int nodes, int elements, long equations, double seconds, double memoryMB) {
  private static final double SECONDS_PER_EQUATION = 4.2e-5;
  private static final double SECONDS_PER_BRICK = 0.25;

  /** An equation of a quadratic shell has more terms. */
  private static final double QUADRATIC_WEIGHT = 1.45;

  private static final double BYTES_PER_EQUATION = 4500;

  /** The size at which factoring the matrix takes as long as building it. */
  private static final double BALANCED_EQUATIONS = 2e5;

  public static RunEstimate of(CollapseModel model) {
    Mesh mesh = model.mesh();
    boolean linear = model.midsides().isEmpty();
    // A shell becomes a brick: two nodes for each one, and nine inner unknowns if it is linear.
    long equations = 6L * mesh.nodeCount() + (linear ? 9L * mesh.elementCount() : 0);
    double weighted = equations * (linear ? 1 : QUADRATIC_WEIGHT);
    double fill = 1 + Math.sqrt(weighted / BALANCED_EQUATIONS);
    double iterations = 20 + 4 / model.settings().step();
    return new RunEstimate(
        mesh.nodeCount(),
        mesh.elementCount(),
        equations,
        iterations * weighted * SECONDS_PER_EQUATION * fill,
        30 + weighted * BYTES_PER_EQUATION * Math.sqrt(fill) / 1e6);
  }

  /** Of a panel's bricks. */
  public static RunEstimate ofPanel(int nodes, int bricks) {
    long equations = 3L * nodes;
    return new RunEstimate(
        nodes,
        bricks,
        equations,
        SECONDS_PER_BRICK * bricks,
        30 + equations * BYTES_PER_EQUATION / 1e6);
  }

  /** Of this run and then another. */
  public RunEstimate then(RunEstimate next) {
    RunEstimate larger = next.equations > equations ? next : this;
    return new RunEstimate(
        larger.nodes, larger.elements, larger.equations, seconds + next.seconds, larger.memoryMB);
  }
}
