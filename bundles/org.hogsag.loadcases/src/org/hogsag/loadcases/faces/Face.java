package org.hogsag.loadcases.faces;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.loadcases.spaces.Space;

/**
 * One side of a shell that bounds a space.
 *
 * @param normal points from the shell into the space
 * @param front whether that is the way the element's own normal points
 */
public record Face(int element, boolean front, Space space, Vector3D centroidM, Vector3D normal) {}
