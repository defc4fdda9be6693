package org.hogsag.fe;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.export.Exporter;
import org.hogsag.fe.mesh.BeamSection;
import org.hogsag.fe.mesh.Constraints;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.EndTie;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.MeshBuilder;
import org.hogsag.fe.mesh.Placement;
import org.hogsag.fe.mesh.Property;

/**
 * A box girder 12 x 4 x 3 m with a T, an L and a flat bar on deck and bottom, and two diaphragms.
 */
public final class StiffenedBox {
  public static final double LENGTH_M = 12;
  public static final double BREADTH_M = 4;
  public static final double DEPTH_M = 3;
  public static final double PLATE_MM = 15;
  public static final BeamSection.Shaped TEE =
      new BeamSection.Shaped(BeamSection.Shape.TEE, 300, 10, 100, 15);
  public static final BeamSection.Shaped ANGLE =
      new BeamSection.Shaped(BeamSection.Shape.ANGLE, 250, 10, 90, 14);
  public static final BeamSection.Shaped FLAT = BeamSection.Shaped.flat(200, 16);

  private final MeshBuilder builder = Mesh.builder();
  private final Map<Vector3D, Integer> nodes = new HashMap<>();

  private StiffenedBox() {}

  /** Shell normals point inwards. */
  public static Mesh mesh() {
    return new StiffenedBox().build();
  }

  /** The rule's ends: both tied in three translations, simply supported. */
  public static Constraints ends(Mesh mesh) {
    return new Constraints(
        List.of(
            tie(mesh, "aft", 0, Set.of(Dof.DY, Dof.DZ, Dof.RX)),
            tie(mesh, "fore", LENGTH_M, Set.of(Dof.DX, Dof.DY, Dof.DZ, Dof.RX))),
        List.of());
  }

  public static Exporter exporter(List<Exporter> among, DeckFormat format) {
    return among.stream()
        .filter(exporter -> exporter.id().equals(format.id()))
        .findFirst()
        .orElseThrow();
  }

  private static EndTie tie(Mesh mesh, String name, double xM, Set<Dof> fixed) {
    List<Integer> ring =
        IntStream.range(0, mesh.nodeCount())
            .filter(node -> Math.abs(mesh.xM(node) - xM) < 1e-6)
            .boxed()
            .toList();
    return new EndTie(name, new Vector3D(xM, 0, DEPTH_M / 2), ring, Dof.TRANSLATIONS, fixed);
  }

  private Mesh build() {
    int plate = builder.property(new Property.Shell("plating", Material.steel(315), PLATE_MM));
    int web = builder.property(new Property.Shell("diaphragm", Material.steel(235), 12));
    for (int x = 0; x < LENGTH_M; x++) {
      for (int y = -2; y < 2; y++) {
        builder.shell(
            plate, node(x, y, 0), node(x + 1, y, 0), node(x + 1, y + 1, 0), node(x, y + 1, 0));
        builder.shell(plate, node(x, y, 3), node(x, y + 1, 3), node(x + 1, y + 1, 3));
        builder.shell(plate, node(x, y, 3), node(x + 1, y + 1, 3), node(x + 1, y, 3));
        for (int z = 0; z < 3 && (x == 4 || x == 8); z++) {
          builder.shell(
              web, node(x, y, z), node(x, y + 1, z), node(x, y + 1, z + 1), node(x, y, z + 1));
        }
      }
      for (int z = 0; z < 3; z++) {
        builder.shell(
            plate, node(x, 2, z), node(x + 1, 2, z), node(x + 1, 2, z + 1), node(x, 2, z + 1));
        builder.shell(
            plate, node(x, -2, z), node(x, -2, z + 1), node(x + 1, -2, z + 1), node(x + 1, -2, z));
      }
      for (int y = -1; y <= 1; y++) {
        BeamSection.Shaped section = List.of(TEE, ANGLE, FLAT).get(y + 1);
        int beam =
            builder.property(
                new Property.Beam(section.shape().name(), Material.steel(355), section));
        builder.beam(
            beam,
            node(x, y, 0),
            node(x + 1, y, 0),
            Placement.onPlate(Vector3D.PLUS_K, PLATE_MM, section));
        builder.beam(
            beam,
            node(x, y, 3),
            node(x + 1, y, 3),
            Placement.onPlate(Vector3D.MINUS_K, PLATE_MM, section));
      }
    }
    return builder.build();
  }

  private int node(int x, int y, int z) {
    return nodes.computeIfAbsent(new Vector3D(x, y, z), at -> builder.node(x, y, z));
  }
}
