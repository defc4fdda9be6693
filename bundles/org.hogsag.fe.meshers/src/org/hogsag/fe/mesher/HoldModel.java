package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.fe.mesh.Mesh;

/**
 * A generated three-hold model.
 *
 * @param simplifications sentences on how the mesh differs from the ship
 * @param assumed the scantlings that the ship file lacks, such as "floor thickness 13 mm"
 */
public record HoldModel(Mesh mesh, List<String> simplifications, List<String> assumed) {
  /** The simplifications, and one sentence that names all that was assumed. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(simplifications);
    if (!assumed.isEmpty()) {
      notes.add(Scantlings.sentence(assumed));
    }
    return notes;
  }
}
