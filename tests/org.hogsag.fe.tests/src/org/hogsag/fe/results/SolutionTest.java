package org.hogsag.fe.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Property;
import org.junit.jupiter.api.Test;

class SolutionTest {
  /** One level plate of 2 x 1 m and 20 mm, at z = 3, with a rod of 1000 mm2 along an edge. */
  private static Solution uniform(Stress stress) {
    MeshBuilder builder = Mesh.builder();
    int[] nodes = {
      builder.node(0, 0, 3), builder.node(2, 0, 3), builder.node(2, 1, 3), builder.node(0, 1, 3)
    };
    builder.shell(builder.property(new Property.Shell("plate", Material.steel(235), 20)), nodes);
    builder.rod(
        builder.property(new Property.Rod("rod", Material.steel(235), 1000)), nodes[0], nodes[1]);
    return new Solution(builder.build(), (element, point) -> stress, node -> Vector3D.ZERO);
  }

  @Test
  void shearAcrossAPlateOrBeamHasNoMomentAtItsMiddle() {
    Solution solution = uniform(new Stress(0, 0, 0, 0, 10, 0));
    assertEquals(210, solution.cut(1, 0).verticalShearKN(), 1e-9);
    assertEquals(200, solution.cut(1, 0).acrossPlatesKN(), 1e-9);
    assertEquals(0, solution.cut(1, 0).verticalMomentKNm(), 1e-9);
    assertEquals(-210 * 0.5, solution.cut(0.5, 0).verticalMomentKNm(), 1e-9);
  }

  @Test
  void tensionAboveTheAxisHogs() {
    GirderForces forces = uniform(new Stress(100, 0, 0, 0, 0, 0)).cut(1, 1);
    assertEquals(2100 * 2, forces.verticalMomentKNm(), 1e-9);
    assertEquals(-2000 * 0.5, forces.horizontalMomentKNm(), 1e-9);
  }

  @Test
  void vonMisesIsThatOfTheMembrane() {
    assertArrayEquals(
        new double[] {Math.sqrt(100 * 100 + 100 * 50 + 50 * 50 + 3 * 30 * 30), 100},
        uniform(new Stress(-100, 50, 999, 30, 999, 999)).equivalentStressesMPa(),
        1e-9);
  }

  @Test
  void skewStressHasNoMomentAtTheMiddleOfItsPlate() {
    Stress none = new Stress(0, 0, 0, 0, 0, 0);
    Solution.Stresses skew =
        new Solution.Stresses() {
          @Override
          public Stress at(int element, int point) {
            return none;
          }

          @Override
          public double skewMPa(int element, int point) {
            return element == 0 ? 10 : 0;
          }
        };
    Mesh mesh = uniform(none).mesh();
    // The traction is x cross z, and so 200 kN to starboard.
    assertEquals(0, new GirderCut(mesh, 1, 0).under(skew).horizontalMomentKNm(), 1e-9);
    assertEquals(-200 * 0.5, new GirderCut(mesh, 0.5, 0).under(skew).horizontalMomentKNm(), 1e-9);
    assertEquals(200 * 3, new GirderCut(mesh, 1, 0).under(skew).torqueKNm(), 1e-9);
  }
}
