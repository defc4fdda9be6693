package org.hogsag.idealisation.layout;

import java.util.List;
import org.hogsag.model.geometry.Point;

/**
 * A point at which plating ends, joins or changes its strake.
 *
 * @param edges the ids of the edges that meet here, which are also those of the segments
 */
public record Node(int id, Point point, List<Integer> edges) {
  public Node {
    edges = List.copyOf(edges);
  }
}
