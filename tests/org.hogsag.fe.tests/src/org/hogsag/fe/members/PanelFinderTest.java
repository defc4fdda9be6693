package org.hogsag.fe.members;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;
import org.junit.jupiter.api.Test;

class PanelFinderTest {
  private static final Material STEEL = Material.steel(315);

  /** A line of (y, z) swept 3 m along x in three slices, with bars on some of its points. */
  private static Mesh swept(double[][] line, int... stiffened) {
    MeshBuilder mesh = Mesh.builder();
    int plate = mesh.property(new Property.Shell("plate", STEEL, 12));
    int bar = mesh.property(new Property.Beam("bar", STEEL, BeamSection.Shaped.flat(200, 12)));
    for (double[] point : line) {
      IntStream.rangeClosed(0, 3).forEach(x -> mesh.node(x, point[0], point[1]));
    }
    for (int x = 0; x < 3; x++) {
      for (int at = x; at < 4 * (line.length - 1); at += 4) {
        // Users' normals point either way.
        if (x == 1) {
          mesh.shell(plate, at, at + 4, at + 5, at + 1);
        } else {
          mesh.shell(plate, at, at + 1, at + 5, at + 4);
        }
      }
      for (int point : stiffened) {
        mesh.beam(
            bar, 4 * point + x, 4 * point + x + 1, new Placement(Vector3D.PLUS_K, Vector3D.ZERO));
      }
    }
    return mesh.build();
  }

  @Test
  void stiffenersDividePlating() {
    Mesh mesh = swept(new double[][] {{0, 0}, {0.7, 0}, {1.1, 0}, {1.5, 0}, {2.4, 0}}, 1, 3);
    List<Panel> panels = PanelFinder.find(mesh, element -> true);

    assertEquals(List.of(3, 6, 3), panels.stream().map(panel -> panel.elements().size()).toList());
    assertEquals(
        List.of(1, 2, 1), panels.stream().map(panel -> panel.stiffeners().size()).toList());
    Panel middle = panels.get(1);
    assertEquals(3, middle.lengthM(), 1e-9);
    assertEquals(0.8, middle.breadthM(), 1e-9);
    assertEquals(1, Math.abs(middle.along().getX()), 1e-9);
    assertEquals(
        0,
        new Vector3D(1, middle.originM(), 1.5, middle.along(), 0.4, middle.across())
            .distance(new Vector3D(1.5, 1.1, 0)),
        1e-9);
    assertTrue(middle.regular() && middle.methodA());
    assertFalse(PanelFinder.find(mesh, element -> false).get(1).methodA());
  }

  @Test
  void corrugationsEndAtTheirFolds() {
    Mesh mesh = swept(new double[][] {{0, 0}, {1, 0}, {1.6, 0.8}, {2.6, 0.8}, {3.2, 0}});
    List<Panel> panels = PanelFinder.find(mesh, element -> true);

    assertEquals(4, panels.size());
    assertEquals(Panel.Kind.CORRUGATION, panels.get(1).kind());
    assertEquals(1, panels.get(1).breadthM(), 1e-9);
  }

  @Test
  void aBilgeIsOneCurvedPanel() {
    double[][] arc =
        IntStream.rangeClosed(0, 4)
            .mapToObj(i -> new double[] {Math.sin(i * Math.PI / 8), -Math.cos(i * Math.PI / 8)})
            .toArray(double[][]::new);
    List<Panel> panels = PanelFinder.find(swept(arc), element -> true);

    assertEquals(1, panels.size());
    assertEquals(1, panels.get(0).radiusM(), 0.03);
    assertEquals(Math.PI / 2, panels.get(0).breadthM(), 0.02);
    assertFalse(panels.get(0).regular());
  }

  @Test
  void aTriangleGetsTheRulesRectangle() {
    MeshBuilder mesh = Mesh.builder();
    mesh.shell(
        mesh.property(new Property.Shell("bracket", STEEL, 12)),
        mesh.node(0, -1, 0),
        mesh.node(0, 1, 0),
        mesh.node(0, 0, 4));
    Panel panel = PanelFinder.find(mesh.build(), element -> false).get(0);

    // l1 = 4, l2 = 1 and k = 0.7.
    assertEquals(2.8, panel.lengthM(), 1e-9);
    assertEquals(1 / 0.7, panel.breadthM(), 1e-9);
    assertEquals(Panel.Kind.FREE_EDGED, panel.kind());
  }
}
