package org.hogsag.statics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;
import org.hogsag.statics.elements.Element;
import org.junit.jupiter.api.Test;

/** MacNeal and Harder's patch of five distorted elements, and the rigid motions of single ones. */
class PatchTest {
  private static final double[][] POINTS = {
    {0, 0},
    {0.24, 0},
    {0.24, 0.12},
    {0, 0.12},
    {0.04, 0.02},
    {0.18, 0.03},
    {0.16, 0.08},
    {0.08, 0.08}
  };
  private static final int[][] QUADS = {
    {0, 1, 5, 4}, {1, 2, 6, 5}, {2, 3, 7, 6}, {3, 0, 4, 7}, {4, 5, 6, 7}
  };

  /** 0 has quadrilaterals, 1 triangles, and 2 both. */
  private static Mesh patch(int kind, double thicknessM) {
    Bench bench = new Bench();
    int property = bench.shell(1e6, 0.25, thicknessM);
    Arrays.stream(POINTS).forEach(point -> bench.builder.node(point[0], point[1], 0));
    for (int i = 0; i < QUADS.length; i++) {
      bench.facet(property, kind == 1 || kind == 2 && i % 2 == 0, QUADS[i]);
    }
    return bench.mesh();
  }

  private static double[] motions(Mesh mesh, Function<Vector3D, double[]> field) {
    return IntStream.range(0, mesh.nodeCount())
        .mapToObj(node -> field.apply(mesh.positionM(node)))
        .flatMapToDouble(Arrays::stream)
        .toArray();
  }

  private static double[] forces(Mesh mesh, double[] motions) {
    double[] forces = new double[motions.length];
    for (int element = 0; element < mesh.elementCount(); element++) {
      int[] nodes = mesh.nodes(element);
      int size = 6 * nodes.length;
      double[] stiffness = Element.of(mesh, element).stiffness();
      for (int i = 0; i < size * size; i++) {
        forces[6 * nodes[i / size / 6] + i / size % 6] +=
            stiffness[i] * motions[6 * nodes[i % size / 6] + i % 6];
      }
    }
    return forces;
  }

  private static void assertInnerNodesAreInBalance(double[] forces) {
    double scale = Arrays.stream(forces).map(Math::abs).max().orElseThrow();
    assertArrayEquals(new double[24], Arrays.copyOfRange(forces, 24, 48), 1e-9 * scale);
  }

  @Test
  void constantStrainGivesConstantStress() {
    for (int kind = 0; kind < 3; kind++) {
      Mesh mesh = patch(kind, 0.001);
      double[] motions =
          motions(
              mesh,
              p ->
                  new double[] {
                    1e-3 * (p.getX() + p.getY() / 2), 1e-3 * (p.getY() + p.getX() / 2), 0, 0, 0, 0
                  });
      assertInnerNodesAreInBalance(forces(mesh, motions));
      for (int element = 0; element < mesh.elementCount(); element++) {
        for (int point : new int[] {Element.CENTRE, 0}) {
          assertArrayEquals(
              new double[] {4 / 3.0, 4 / 3.0, 0, 0.4, 0, 0},
              Element.of(mesh, element).gauge(point, mesh.nodes(element)).read(motions),
              1e-9);
        }
      }
    }
  }

  @Test
  void constantCurvatureHasItsEnergyInThinAndThickPlates() {
    for (int kind = 0; kind < 3; kind++) {
      for (double thicknessM : new double[] {0.001, 0.05}) {
        Mesh mesh = patch(kind, thicknessM);
        double[] motions =
            motions(
                mesh,
                p -> {
                  double x = p.getX();
                  double y = p.getY();
                  return new double[] {0, 0, (x * x + x * y + y * y) / 2, y + x / 2, -x - y / 2, 0};
                });
        double[] forces = forces(mesh, motions);
        assertInnerNodesAreInBalance(forces);
        double rigidity = 1e6 * Math.pow(thicknessM, 3) / (12 * (1 - 0.25 * 0.25));
        double work = IntStream.range(0, 48).mapToDouble(i -> forces[i] * motions[i]).sum();
        assertEquals(1, work / (rigidity * 0.24 * 0.12 * (2 + 2 * 0.25 + 0.75 / 2)), 1e-9);
      }
    }
  }

  @Test
  void warpedAndOffsetElementsMoveFreelyInTheSixRigidWaysAndNoOther() {
    Bench bench = new Bench();
    bench.builder.node(0, 0, 0);
    bench.builder.node(2, 0.3, 0.5);
    bench.builder.node(1.7, 1.4, 0.2);
    bench.builder.node(-0.2, 1, 0.4);
    int shell = bench.builder.property(new Property.Shell("s", Bench.material(1e6, 0.3), 100, 70));
    bench.builder.shell(shell, 0, 1, 2, 3);
    bench.builder.shell(shell, 0, 1, 2);
    BeamSection.Shaped angle = new BeamSection.Shaped(BeamSection.Shape.ANGLE, 400, 50, 200, 60);
    int beam = bench.builder.property(new Property.Beam("b", Bench.material(1e6, 0.3), angle));
    bench.builder.beam(beam, 1, 3, Placement.onPlate(new Vector3D(0, 1, 2), 100, angle));
    Mesh mesh = bench.mesh();
    Vector3D turn = new Vector3D(1, -2, 3);
    double[] rigid =
        motions(
            mesh,
            p -> {
              Vector3D u = turn.crossProduct(p).add(new Vector3D(3, 1, 2));
              return new double[] {u.getX(), u.getY(), u.getZ(), 1, -2, 3};
            });
    assertArrayEquals(new double[24], forces(mesh, rigid), 1e-8);
    for (int element = 0; element < 3; element++) {
      double[] k = Element.of(mesh, element).stiffness();
      int size = 6 * mesh.cornerCount(element);
      double[][] rows = new double[size][size];
      for (int i = 0; i < k.length; i++) {
        assertEquals(k[i], k[i % size * size + i / size], 1e-8);
        rows[i / size][i % size] = k[i] + k[i % size * size + i / size];
      }
      double[] values =
          new EigenDecomposition(MatrixUtils.createRealMatrix(rows)).getRealEigenvalues();
      assertEquals(size - 6, Arrays.stream(values).filter(value -> value > 1e-4).count());
    }
  }
}
