package org.hogsag.api;

import java.util.List;

/**
 * One end of a hold model: nodes that follow an independent point rigidly.
 *
 * @param pointM the independent point, for which the host adds a node
 * @param fixedDofs the point's supports: 1 to 3 are the translations, 4 to 6 the rotations
 * @param linkedDofs the translations in which the nodes follow the point: all three with the CSR-BC
 *     loads, and 2 and 3 with those of CSR-H
 * @param heldNodeIds nodes of this end that the host also fixes in x
 * @param beams which the host adds along the plating; none with the CSR-BC loads
 */
public record ModelEnd(
    Vector pointM,
    List<Integer> nodeIds,
    List<Integer> fixedDofs,
    List<Integer> linkedDofs,
    List<Integer> heldNodeIds,
    List<Beam> beams) {
  /**
   * A massless steel beam between two nodes.
   *
   * @param areaMm2 also its shear area, in both directions
   * @param inertiaMm4 about both axes, and in torsion
   */
  public record Beam(int fromNodeId, int toNodeId, double areaMm2, double inertiaMm4) {}

  /** An end that stays plane. */
  public ModelEnd(Vector pointM, List<Integer> nodeIds, List<Integer> fixedDofs) {
    this(pointM, nodeIds, fixedDofs, List.of(1, 2, 3), List.of(), List.of());
  }
}
