package org.hogsag.idealisation.layout;

import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Strake;

/**
 * The part of a strake between two nodes.
 *
 * @param path as drawn, so its ends may miss the nodes by up to the join tolerance
 * @param mirrored whether this is the mirror image of what was drawn
 * @param plateFromM with {@code plateToM}, its place along the plate from end 1
 */
public record Edge(
    int id,
    int from,
    int to,
    PlatePath path,
    Strake strake,
    boolean mirrored,
    double plateFromM,
    double plateToM) {
  public int otherNode(int node) {
    return node == from ? to : from;
  }

  /** The unit tangent with which the edge leaves one of its two nodes. */
  public Point leaving(int node) {
    return node == from ? path.tangentAt(0) : path.tangentAt(plateToM - plateFromM).times(-1);
  }
}
