package org.hogsag.loadcases.faces;

import java.util.List;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.spaces.CargoRegion;

/**
 * The faces of a mesh that pressure can act on.
 *
 * @param aftXM where the shell plating ends
 * @param openEnded whether a hold or tank runs out of the model without a bulkhead
 * @param lacksCrossDeck whether the section has a hatch, but no deck was found between the hatches
 */
public record Boundaries(
    List<Face> faces,
    List<Hole> holes,
    double aftXM,
    double foreXM,
    boolean openEnded,
    boolean lacksCrossDeck) {

  /** A node this close to an end of the model is on it. */
  public static final double END_TOLERANCE_M = 0.005;

  /**
   * Finds them by position and connection alone; ids, properties and normals play no part.
   *
   * @throws org.hogsag.core.InputException if the mesh does not lie where the holds are
   */
  public static Boundaries find(Mesh mesh, CargoRegion region) {
    return new FaceFinder(mesh, region).find();
  }
}
