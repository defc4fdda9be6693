package org.hogsag.fe.collapse;

import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import org.hogsag.fe.mesh.Dof;
import org.hogsag.fe.mesh.Mesh;

/**
 * A length of hull girder that is ready to be bent. Nodes and elements are given by index.
 *
 * @param lengthM of the girder; a halved mesh covers its aft half
 * @param halved whether the fore end is a plane of symmetry
 * @param endsAtMidBay whether the ends are planes of symmetry between two frames
 * @param midsides for each element, the nodes on its sides; none for linear shells
 * @param framed the nodes that a frame or an end holds in y and z
 * @param welds by element; none without residual stress
 * @param notes sentences on how the model differs from the ship
 */
public record CollapseModel(
    Mesh mesh,
    List<List<Integer>> midsides,
    CollapseSettings settings,
    double lengthM,
    boolean halved,
    boolean endsAtMidBay,
    Elastic elastic,
    List<EndNode> aft,
    List<EndNode> fore,
    List<Integer> framed,
    List<Equation> equations,
    Pressures pressures,
    SortedMap<Integer, WeldStress.Strains> welds,
    List<String> notes) {

  /** The shells as a beam, without initial deformation. */
  public record Elastic(
      double areaM2, double neutralAxisM, double inertiaM4, double yieldCurvaturePerM) {}

  /**
   * @param bending the rotations, of RY and RZ, that bend the plates at the node
   */
  public record EndNode(int node, Set<Dof> bending) {}

  /**
   * @param kPa by element, along its normal
   * @param middleKNm what they add to the end's moment at mid-length
   * @param bulkheadKNm what they add at the bulkheads
   */
  public record Pressures(SortedMap<Integer, Double> kPa, double middleKNm, double bulkheadKNm) {}

  /** Terms whose sum is held at zero. The first is the dependent one. */
  public record Equation(List<Term> terms) {}

  /** A factor on a translation of a node. */
  public record Term(int node, Dof dof, double factor) {}

  /** The curvature at which a run ends, without its sign. */
  public double lastCurvaturePerM() {
    return settings.limit() * elastic.yieldCurvaturePerM();
  }
}
