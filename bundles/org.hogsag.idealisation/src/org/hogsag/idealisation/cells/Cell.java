package org.hogsag.idealisation.cells;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * A space that plating encloses.
 *
 * @param outline counter-clockwise, on the plates' mid-lines, with arcs as chords
 * @param edges the ids of the segments around and inside it
 * @param hatch the line that closes a hold across its hatch opening, from starboard to port
 */
public record Cell(int id, Outline outline, List<Integer> edges, Optional<PlatePath> hatch) {
  public Cell {
    edges = List.copyOf(edges);
  }

  /** Where it is, for messages. */
  public String place() {
    Point inside = outline.insidePoint();
    return String.format(Locale.ROOT, "y = %.2f, z = %.2f m", inside.yM(), inside.zM());
  }
}
