package org.hogsag.statics.elements;

import java.util.List;

/** A flat triangle or quadrilateral in its own plane, and its shape functions. */
record Facet(double[] xM, double[] yM) {
  private static final int[] XI = {-1, 1, 1, -1};
  private static final int[] ETA = {-1, -1, 1, 1};
  private static final double GAUSS = 1 / Math.sqrt(3);

  /**
   * The functions at one point.
   *
   * @param gradXi the gradient of the first natural coordinate, as is {@code gradEta} of the second
   * @param areaM2 that the point stands for in the integration rule
   */
  record Point(
      double xi,
      double eta,
      double[] shape,
      double[][] gradients,
      double[] gradXi,
      double[] gradEta,
      double areaM2) {
    double[] gradient(double byXi, double byEta) {
      return new double[] {
        byXi * gradXi[0] + byEta * gradEta[0], byXi * gradXi[1] + byEta * gradEta[1]
      };
    }
  }

  int corners() {
    return xM.length;
  }

  boolean isQuad() {
    return corners() == 4;
  }

  Point centre() {
    return isQuad() ? at(0, 0) : at(1 / 3.0, 1 / 3.0);
  }

  /** Exact for quadratic functions. */
  List<Point> points() {
    return isQuad()
        ? List.of(at(-GAUSS, -GAUSS), at(GAUSS, -GAUSS), at(-GAUSS, GAUSS), at(GAUSS, GAUSS))
        : List.of(at(1 / 6.0, 1 / 6.0), at(2 / 3.0, 1 / 6.0), at(1 / 6.0, 2 / 3.0));
  }

  /** The gradient of the quadratic that is 1 at the middle of an edge, and 0 on the others. */
  double[] bubbleGradient(Point p, int edge) {
    int next = (edge + 1) % corners();
    if (!isQuad()) {
      return mix(
          4 * p.shape()[edge], p.gradients()[next], 4 * p.shape()[next], p.gradients()[edge]);
    }
    return edge % 2 == 0
        ? p.gradient(-p.xi() * (1 + ETA[edge] * p.eta()), ETA[edge] * (1 - p.xi() * p.xi()) / 2)
        : p.gradient(XI[edge] * (1 - p.eta() * p.eta()) / 2, -p.eta() * (1 + XI[edge] * p.xi()));
  }

  /** The vector field whose integral is 1 along an edge, and 0 along the others. */
  double[] edgeField(Point p, int edge) {
    int next = (edge + 1) % corners();
    if (!isQuad()) {
      return mix(p.shape()[edge], p.gradients()[next], -p.shape()[next], p.gradients()[edge]);
    }
    return edge % 2 == 0
        ? p.gradient(XI[next] * (1 + ETA[edge] * p.eta()) / 4, 0)
        : p.gradient(0, ETA[next] * (1 + XI[edge] * p.xi()) / 4);
  }

  private static double[] mix(double a, double[] u, double b, double[] v) {
    return new double[] {a * u[0] + b * v[0], a * u[1] + b * v[1]};
  }

  private Point at(double xi, double eta) {
    double[] shape = {1 - xi - eta, xi, eta};
    double[] byXi = {-1, 1, 0};
    double[] byEta = {-1, 0, 1};
    if (isQuad()) {
      shape = new double[4];
      byXi = new double[4];
      byEta = new double[4];
      for (int i = 0; i < 4; i++) {
        shape[i] = (1 + XI[i] * xi) * (1 + ETA[i] * eta) / 4;
        byXi[i] = XI[i] * (1 + ETA[i] * eta) / 4;
        byEta[i] = ETA[i] * (1 + XI[i] * xi) / 4;
      }
    }
    double jacobian = dot(byXi, xM) * dot(byEta, yM) - dot(byXi, yM) * dot(byEta, xM);
    double[] gradXi = {dot(byEta, yM) / jacobian, -dot(byEta, xM) / jacobian};
    double[] gradEta = {-dot(byXi, yM) / jacobian, dot(byXi, xM) / jacobian};
    double[][] gradients = new double[corners()][];
    for (int i = 0; i < corners(); i++) {
      gradients[i] = mix(byXi[i], gradXi, byEta[i], gradEta);
    }
    return new Point(xi, eta, shape, gradients, gradXi, gradEta, jacobian / (isQuad() ? 1 : 6));
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
