package org.hogsag.report.loadcases;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.apply.MeshLoader;
import org.hogsag.loadcases.faces.Face;
import org.hogsag.loadcases.faces.Hole;
import org.hogsag.loadcases.spaces.Space;
import org.hogsag.pictures.Ink;
import org.hogsag.report.Markup;
import org.hogsag.report.Page;
import org.hogsag.report.mesh.MeshPicture;

/** Pictures of a mesh in which the side of each shell that faces the eye shows what loads it. */
final class FacePictures {
  private static final Ink HOLE_COLOUR = new Ink(0xb3001b, 0xff5c6c);

  private final MeshLoader loader;
  private final Mesh mesh;
  private final BitSet holeNodes = new BitSet();

  FacePictures(MeshLoader loader) {
    this.loader = loader;
    this.mesh = loader.mesh();
    for (Hole hole : loader.boundaries().holes()) {
      hole.nodes().forEach(holeNodes::set);
    }
  }

  void addTo(Page page) {
    IntPredicate portHalf = element -> mesh.centroidM(element).getY() > -1e-3;
    page.figure(
            picture(-58, 24, portHalf),
            "The port half, seen from starboard and above. Forward is to the right.")
        .figure(
            picture(122, -24, element -> true),
            "The whole model, seen from port and below. Forward is to the left.");
    // Without the walls that face the eye from outside, it looks into each tank.
    BitSet farWalls = new BitSet();
    loader.boundaries().faces().stream()
        .filter(
            face ->
                face.space().kind() == Space.Kind.TANK
                    && face.normal().dotProduct(eye(-58, 24)) > 0)
        .forEach(face -> farWalls.set(face.element()));
    if (!farWalls.isEmpty()) {
      page.figure(
          picture(-58, 24, portHalf.and(farWalls::get)),
          "The port tanks from within, seen from starboard and above: their far walls, bottoms and aft ends.");
    }
  }

  private Markup picture(double bearingDeg, double elevationDeg, IntPredicate shown) {
    Ink[] colours = new Ink[mesh.elementCount()];
    Arrays.fill(colours, Ink.FAINT);
    Vector3D eye = eye(bearingDeg, elevationDeg);
    for (Face face : loader.boundaries().faces()) {
      if (Arrays.stream(mesh.nodes(face.element())).anyMatch(holeNodes::get)) {
        colours[face.element()] = HOLE_COLOUR;
      } else if (face.normal().dotProduct(eye) > 0) {
        colours[face.element()] = SpaceColours.colour(face.space().kind());
      }
    }
    MeshPicture picture =
        new MeshPicture(mesh, "Loaded faces")
            .from(bearingDeg, elevationDeg)
            .only(element -> mesh.isShell(element) && shown.test(element))
            .colours(element -> lit(colours[element], mesh.areaVectorM2(element)));
    for (Space.Kind kind : Space.Kind.values()) {
      picture.key(SpaceColours.name(kind), SpaceColours.colour(kind));
    }
    return (holeNodes.isEmpty() ? picture : picture.key("Beside a hole", HOLE_COLOUR)).svg();
  }

  /** Level plating keeps its colour, and walls are darker, so that the shape can be read. */
  private static Ink lit(Ink colour, Vector3D area) {
    double light =
        1
            - (0.3 * Math.abs(area.getX()) + 0.15 * Math.abs(area.getY()))
                / Math.max(1e-12, area.getNorm());
    return new Ink(0, 0).blend(colour, light);
  }

  private static Vector3D eye(double bearingDeg, double elevationDeg) {
    return new Vector3D(Math.toRadians(bearingDeg), Math.toRadians(elevationDeg));
  }
}
