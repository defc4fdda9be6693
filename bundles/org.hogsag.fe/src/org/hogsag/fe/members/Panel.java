package org.hogsag.fe.members;

import java.util.List;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * Plating between stiffeners, intersections and knuckles, as the rectangle of UR S35.
 *
 * @param member the one that has most of its area
 * @param elements indices of its shells
 * @param originM a corner, from which the rectangle runs {@code along} and {@code across}
 * @param along unit vector of the long side
 * @param across unit vector of the short side, in the panel's mean plane
 * @param regular flat and rectangular, with an element centre in each third of its length
 * @param radiusM infinite if it is flat
 * @param stiffeners the middle beam element of each long edge that has a stiffener
 */
public record Panel(
    String member,
    Kind kind,
    List<Integer> elements,
    Vector3D originM,
    Vector3D along,
    Vector3D across,
    double lengthM,
    double breadthM,
    boolean regular,
    double radiusM,
    List<Integer> stiffeners) {

  public enum Kind {
    /** Shell, deck, or the boundary of a hold or tank. */
    BOUNDARY,
    /** Side shell between upright frames. */
    FRAMED_SIDE,
    /** A flange or a web of a corrugation. */
    CORRUGATION,
    /** Part of a floor, girder, web frame or diaphragm. */
    WEB,
    /**
     * A girder or stringer that is joined to the hopper, or in line with a longitudinal bulkhead.
     */
    HELD_WEB,
    /** A bracket or the like, with an edge that nothing supports. */
    FREE_EDGED
  }

  /** Whether the structure round it holds its edges straight: Method A of UR S35. */
  public boolean methodA() {
    return kind != Kind.WEB && kind != Kind.FREE_EDGED;
  }
}
