package org.hogsag.fe.mesher;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.members.Member;
import org.hogsag.fe.members.Members;
import org.hogsag.fe.members.MeshQuality;
import org.hogsag.fe.mesh.Mesh;

/**
 * A generated three-hold model.
 *
 * @param simplifications sentences on how the mesh differs from the ship
 * @param assumed the scantlings that the ship file lacks, such as "floor thickness 13 mm"
 */
public record HoldModel(
    Mesh mesh,
    List<String> simplifications,
    List<String> assumed,
    Members members,
    MeshQuality quality,
    List<Finding> findings) {
  /** The simplifications, the mesh's quality, and what was assumed. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>(simplifications);
    notes.add(quality.sentence());
    if (!assumed.isEmpty()) {
      notes.add(Scantlings.sentence(assumed));
    }
    List<String> indicative =
        members.all().stream().filter(Member::indicative).map(Member::name).toList();
    if (!indicative.isEmpty()) {
      notes.add(
          "Only indicative, as all their scantlings are assumed: "
              + String.join(", ", indicative)
              + ".");
    }
    return notes;
  }
}
