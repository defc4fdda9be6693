package org.hogsag.statics;

import static org.apache.commons.math3.geometry.euclidean.threed.Vector3D.PLUS_I;
import static org.apache.commons.math3.geometry.euclidean.threed.Vector3D.PLUS_J;
import static org.apache.commons.math3.geometry.euclidean.threed.Vector3D.PLUS_K;
import static org.hogsag.fe.mesh.Dof.DX;
import static org.hogsag.fe.mesh.Dof.DY;
import static org.hogsag.fe.mesh.Dof.DZ;
import static org.hogsag.fe.mesh.Dof.RX;
import static org.hogsag.fe.mesh.Dof.RY;
import static org.hogsag.fe.mesh.Dof.RZ;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.junit.jupiter.api.Test;

/** The problems and answers of MacNeal and Harder (1985), and Navier's plate. */
class ShellBenchmarksTest {
  private static void assertRatio(double expected, double found, double tolerance) {
    assertEquals(1, found / expected, tolerance);
  }

  private static double cantilever(
      double modulus,
      double poisson,
      double thickness,
      int along,
      int across,
      Vector3D force,
      BiFunction<Integer, Integer, Vector3D> at) {
    Bench bench = new Bench();
    int[][] nodes = bench.grid(bench.shell(modulus, poisson, thickness), along, across, false, at);
    bench.clamp(nodes[0]);
    return bench.flexibility(force, nodes[along]);
  }

  /** The inner edges lean by 45 degrees, all one way or in turn. */
  private static double straight(int along, double lean, boolean inTurn, Vector3D force) {
    return cantilever(
        1e7,
        0.3,
        0.1,
        along,
        1,
        force,
        (i, j) -> {
          double shift = i % along == 0 ? 0 : lean * (j - 0.5) * (inTurn && i % 2 == 0 ? -1 : 1);
          return new Vector3D(6.0 * i / along + 0.2 * shift, 0.2 * j, 0);
        });
  }

  @Test
  void straightCantilever() {
    for (int shape = 0; shape < 3; shape++) {
      assertRatio(3e-5, straight(6, Math.min(1, shape), shape == 2, PLUS_I), 0.01);
      assertRatio(0.4321, straight(6, Math.min(1, shape), shape == 2, PLUS_K), 0.02);
    }
    assertRatio(0.1081, straight(6, 0, false, PLUS_J), 0.02);
  }

  /**
   * No four-node membrane passes both the patch test and the coarse mesh of this (MacNeal, 1987).
   */
  @Test
  void skewElementsConvergeInTheirPlane() {
    for (boolean trapezoids : new boolean[] {false, true}) {
      double fine =
          cantilever(
              1e7,
              0.3,
              0.1,
              96,
              4,
              PLUS_J,
              (i, j) -> {
                double[] lean = {0, 1, trapezoids ? -1 : 1, 1, trapezoids ? -1 : 1, 1, 0, 0};
                double share = i % 16 / 16.0;
                double shift = (1 - share) * lean[i / 16] + share * lean[i / 16 + 1];
                return new Vector3D(i / 16.0 + 0.2 * shift * (j / 4.0 - 0.5), 0.05 * j, 0);
              });
      assertRatio(0.1081, fine, 0.02);
    }
  }

  private static double twist(int along, int across) {
    Bench bench = new Bench();
    int[][] nodes =
        bench.grid(
            bench.shell(1e7, 0.3, 0.1),
            along,
            across,
            false,
            (i, j) -> new Vector3D(6.0 * i / along, 0.2 * j / across, 0));
    bench.clamp(nodes[0]);
    Deformation answer =
        bench.solve(
            loads -> {
              loads.addForce(nodes[along][0], 0, 0, -5);
              loads.addForce(nodes[along][across], 0, 0, 5);
            });
    return answer.displacementM(nodes[along][across]).getZ() / 0.1;
  }

  /** Long elements twist as a thin plate, J = b t^3 / 3. This bar's J is 0.229 b t^3. */
  @Test
  void twistOfTheStraightCantilever() {
    assertRatio(6 / (1e7 / 2.6 * 0.2e-3 / 3), twist(6, 1), 0.03);
    assertRatio(6 / (1e7 / 2.6 * 0.229 * 0.2e-3), twist(240, 8), 0.03);
  }

  private static double curved(int along, int across, Vector3D force) {
    return cantilever(
        1e7,
        0.25,
        0.1,
        along,
        across,
        force,
        (i, j) -> new Vector3D(Math.PI / 2 * i / along, 0).scalarMultiply(4.12 + 0.2 * j / across));
  }

  @Test
  void curvedCantilever() {
    assertRatio(0.08734, curved(6, 1, PLUS_J), 0.12);
    assertRatio(0.5022, curved(6, 1, PLUS_K), 0.1);
    assertRatio(0.08734, curved(128, 4, PLUS_J), 0.02);
    assertRatio(0.5022, curved(128, 4, PLUS_K), 0.03);
  }

  @Test
  void twistedCantilever() {
    BiFunction<Integer, Integer, Vector3D> at =
        (i, j) -> {
          double angle = Math.PI / 2 * i / 12;
          return new Vector3D(
              i, 0.55 * (j - 1) * Math.cos(angle), 0.55 * (j - 1) * Math.sin(angle));
        };
    assertRatio(0.005424, cantilever(29e6, 0.22, 0.32, 12, 2, PLUS_K, at), 0.02);
    assertRatio(0.001754, cantilever(29e6, 0.22, 0.32, 12, 2, PLUS_J, at), 0.02);
  }

  /** The middle of a plate 2 wide with D = 1.6e-6, from a quarter of it. */
  private static double plate(double aspect, boolean clamped, boolean pressure, boolean triangles) {
    int n = 8;
    Bench bench = new Bench();
    int[][] nodes =
        bench.grid(
            bench.shell(1.7472e7, 0.3, 1e-4),
            n,
            n,
            triangles,
            (i, j) -> new Vector3D((double) i / n, aspect * j / n, 0));
    for (int k = 0; k <= n; k++) {
      bench.hold(nodes[0][k], DX, RY, RZ);
      bench.hold(nodes[k][0], DY, RX, RZ);
      bench.hold(nodes[n][k], DZ, RX);
      bench.hold(nodes[k][n], DZ, RY);
      if (clamped) {
        bench.clamp(nodes[n][k], nodes[k][n]);
      }
    }
    int elements = pressure ? bench.mesh().elementCount() : 0;
    return bench
        .solve(
            loads -> {
              IntStream.range(0, elements).forEach(element -> loads.addPressure(element, 1e-4));
              loads.addForce(nodes[0][0], 0, 0, pressure ? 0 : 1e-4);
            })
        .displacementM(nodes[0][0])
        .getZ();
  }

  @Test
  void naviersPlate() {
    for (double aspect : new double[] {1, 5}) {
      double sum = 0;
      for (int m = 1; m < 200; m += 2) {
        for (int n = 1; n < 200; n += 2) {
          double waves = m * m / 4.0 + n * n / (4 * aspect * aspect);
          sum += ((m + n) % 4 == 2 ? 1 : -1) / (m * n * waves * waves);
        }
      }
      double deflection = 16 * 1e-4 / (Math.pow(Math.PI, 6) * 1.6e-6) * sum;
      assertRatio(deflection, plate(aspect, false, true, false), 0.005);
      assertRatio(deflection, plate(aspect, false, true, true), 0.01);
    }
  }

  @Test
  void clampedPlateUnderAPointLoad() {
    for (boolean triangles : new boolean[] {false, true}) {
      assertRatio(5.60, plate(1, true, false, triangles), 0.02);
      assertRatio(7.23, plate(5, true, false, triangles), 0.07);
    }
  }

  private static double roof(int n, boolean triangles) {
    Bench bench = new Bench();
    int[][] nodes =
        bench.grid(
            bench.shell(4.32e8, 0, 0.25),
            n,
            n,
            triangles,
            (i, j) -> {
              double angle = Math.toRadians(40.0 * j / n);
              return new Vector3D(25.0 * i / n, 25 * Math.sin(angle), 25 * Math.cos(angle));
            });
    for (int k = 0; k <= n; k++) {
      bench.hold(nodes[0][k], DX, RY, RZ);
      bench.hold(nodes[k][0], DY, RX, RZ);
      bench.hold(nodes[n][k], DY, DZ, RX);
    }
    return bench
        .solve(loads -> loads.addGravity(new Vector3D(0, 0, -90 / 0.25)))
        .displacementM(nodes[0][n])
        .getZ();
  }

  @Test
  void scordelisLoRoof() {
    assertRatio(-0.3024, roof(8, false), 0.02);
    assertRatio(-0.3024, roof(16, false), 0.01);
    assertRatio(-0.3024, roof(24, true), 0.03);
  }

  private static double hemisphere(int n, boolean triangles) {
    Bench bench = new Bench();
    int[][] nodes =
        bench.grid(
            bench.shell(6.825e7, 0.3, 0.04),
            n,
            n,
            triangles,
            (i, j) ->
                new Vector3D(Math.PI / 2 * i / n, Math.toRadians(72.0 * j / n)).scalarMultiply(10));
    for (int k = 0; k <= n; k++) {
      bench.hold(nodes[0][k], DY, RX, RZ);
      bench.hold(nodes[n][k], DX, RY, RZ);
    }
    bench.hold(nodes[n / 2][0], DZ);
    return bench
        .solve(
            loads -> {
              loads.addForce(nodes[0][0], 1, 0, 0);
              loads.addForce(nodes[n][0], 0, -1, 0);
            })
        .displacementM(nodes[0][0])
        .getX();
  }

  @Test
  void pinchedHemisphere() {
    assertRatio(0.094, hemisphere(8, false), 0.03);
    assertRatio(0.094, hemisphere(16, false), 0.03);
    assertRatio(0.094, hemisphere(16, true), 0.03);
  }

  /** A shell that locks here would carry shear that belongs to floors and girders. */
  @Test
  void oneElementBetweenSupportsSwaysAsAThinPlate() {
    Bench bench = new Bench();
    int[][] nodes =
        bench.grid(bench.shell(2e8, 0, 0.02), 1, 1, false, (i, j) -> new Vector3D(3 * i, j, 0));
    bench.clamp(nodes[0]);
    bench.hold(nodes[1][0], RX, RY);
    bench.hold(nodes[1][1], RX, RY);
    assertRatio(27 / (2e8 * 8e-6), bench.flexibility(PLUS_K, nodes[1]), 0.001);
  }
}
