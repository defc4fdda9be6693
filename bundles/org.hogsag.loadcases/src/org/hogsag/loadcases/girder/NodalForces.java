package org.hogsag.loadcases.girder;

/**
 * Forces on a few nodes of a mesh.
 *
 * @param forcesKN x, y and z for each of {@code nodes}
 */
public record NodalForces(int[] nodes, double[] forcesKN) {}
