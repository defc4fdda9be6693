package org.hogsag.smith;

/**
 * A curve as straight segments, shared by like elements within one run. A node is evaluated when a
 * fibre first reaches it. Zero and both yield strains are nodes, so tension and hard corners are
 * exact.
 */
final class CurveTable {
  /** The segment from tensile yield to zero strain. */
  static final int ELASTIC_TENSION = 1;

  private static final int SEGMENTS_TO_YIELD = 40;
  private static final int SEGMENTS_BEYOND_YIELD = 200;
  private static final double GROWTH_BEYOND_YIELD = 1.04;
  private static final double FAR = 1e30;

  /** Relative strains, shortening positive. */
  private static final double[] NODES = nodes();

  private final ElementCurve curve;
  private final double yieldStrain;
  private final boolean linear;
  private final double[] stress;
  private int filled;

  CurveTable(ElementCurve curve) {
    this.curve = curve;
    yieldStrain = curve.yieldStrain();
    linear = curve instanceof HardCornerCurve;
    stress = new double[linear ? 4 : NODES.length];
  }

  ElementCurve curve() {
    return curve;
  }

  /** The segment that holds this shortening, searched from the one that held it last. */
  int segment(double shortening, int from) {
    int segment = from;
    while (segment > 0 && shortening < strain(segment)) {
      segment--;
    }
    while (segment < stress.length - 2 && shortening > strain(segment + 1)) {
      segment++;
    }
    return segment;
  }

  double strain(int node) {
    if (linear && node >= 2) {
      return node == 2 ? yieldStrain : FAR;
    }
    return NODES[node] * yieldStrain;
  }

  double stress(int node) {
    for (; filled <= node; filled++) {
      stress[filled] = curve.compressionMPa(strain(filled));
    }
    return stress[node];
  }

  private static double[] nodes() {
    double[] nodes = new double[SEGMENTS_TO_YIELD + SEGMENTS_BEYOND_YIELD + 4];
    nodes[0] = -FAR;
    nodes[1] = -1;
    for (int i = 1; i <= SEGMENTS_TO_YIELD; i++) {
      nodes[2 + i] = (double) i / SEGMENTS_TO_YIELD;
    }
    for (int i = SEGMENTS_TO_YIELD + 3; i < nodes.length - 1; i++) {
      nodes[i] = nodes[i - 1] * GROWTH_BEYOND_YIELD;
    }
    nodes[nodes.length - 1] = FAR;
    return nodes;
  }
}
