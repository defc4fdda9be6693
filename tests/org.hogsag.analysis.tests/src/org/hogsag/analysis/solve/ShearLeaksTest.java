package org.hogsag.analysis.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Property;
import org.hogsag.fe.results.Solution;
import org.hogsag.fe.results.Stress;
import org.junit.jupiter.api.Test;

class ShearLeaksTest {
  @Test
  void warnsOnlyIfLevelPlatesCarryTheShear() {
    MeshBuilder builder = Mesh.builder();
    int plate = builder.property(new Property.Shell("plate", Material.steel(235), 20));
    int aft = builder.node(0, 0, 0);
    int fore = builder.node(2, 0, 0);
    builder.shell(plate, aft, fore, builder.node(2, 1, 0), builder.node(0, 1, 0));
    builder.shell(plate, aft, fore, builder.node(2, 0, 3), builder.node(0, 0, 3));
    Mesh mesh = builder.build();
    ShearLeaks leaks = new ShearLeaks();

    leaks.inspect(
        "sound",
        new Solution(
            mesh,
            (element, point) -> new Stress(0, 0, 0, 0, 10 * element, 0),
            node -> Vector3D.ZERO),
        0,
        2);
    assertEquals(Optional.empty(), leaks.finding().map(Finding::message));

    // The bottom has a quarter of the area.
    leaks.inspect(
        "leaky",
        new Solution(
            mesh, (element, point) -> new Stress(0, 0, 0, 0, -10, 0), node -> Vector3D.ZERO),
        0,
        2);
    String warning = leaks.finding().map(Finding::message).orElseThrow();
    assertTrue(
        warning.contains("In 1 of the cases")
            && warning.contains("up to 25 %")
            && warning.contains("case leaky"),
        warning);
  }
}
