package org.hogsag.fe.mesh;

import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * The loads of one case on one mesh, in ship axes. Loads add up; writers leave out the zeros. Not
 * thread-safe.
 */
public final class Loads {

  private final double[] pressuresKPa;
  private final double[] forcesKN;
  private final Map<Integer, Vector3D> tieForcesKN = new TreeMap<>();
  private final Map<Integer, Vector3D> tieMomentsKNm = new TreeMap<>();
  private Vector3D gravityMS2 = Vector3D.ZERO;

  public Loads(Mesh mesh) {
    pressuresKPa = new double[mesh.elementCount()];
    forcesKN = new double[3 * mesh.nodeCount()];
  }

  /**
   * A uniform pressure on a shell. Its force is {@code kPa * mesh.areaVectorM2(element)}: along the
   * normal.
   */
  public void addPressure(int element, double kPa) {
    pressuresKPa[element] += kPa;
  }

  public void addForce(int node, double xKN, double yKN, double zKN) {
    forcesKN[3 * node] += xKN;
    forcesKN[3 * node + 1] += yKN;
    forcesKN[3 * node + 2] += zKN;
  }

  /**
   * A force and a right-handed moment on the independent point of {@code
   * constraints.ties().get(tie)}.
   */
  public void addTieLoad(int tie, Vector3D forceKN, Vector3D momentKNm) {
    tieForcesKN.merge(tie, forceKN, Vector3D::add);
    tieMomentsKNm.merge(tie, momentKNm, Vector3D::add);
  }

  /** Each element gets its mass times this acceleration; self-weight is (0, 0, -9.81). */
  public void addGravity(Vector3D accelerationMS2) {
    gravityMS2 = gravityMS2.add(accelerationMS2);
  }

  public double pressureKPa(int element) {
    return pressuresKPa[element];
  }

  /**
   * @param axis 0 for x, 1 for y, 2 for z
   */
  public double forceKN(int node, int axis) {
    return forcesKN[3 * node + axis];
  }

  public Vector3D forceKN(int node) {
    return new Vector3D(forceKN(node, 0), forceKN(node, 1), forceKN(node, 2));
  }

  public boolean hasForce(int node) {
    return forceKN(node, 0) != 0 || forceKN(node, 1) != 0 || forceKN(node, 2) != 0;
  }

  /** The same loads, with each element's weight shared among its nodes. */
  public Loads withGravityAsForces(Mesh mesh) {
    if (gravityMS2.getNorm() == 0) {
      return this;
    }
    Loads lumped = concentrated(mesh);
    System.arraycopy(pressuresKPa, 0, lumped.pressuresKPa, 0, pressuresKPa.length);
    for (int element = 0; element < mesh.elementCount(); element++) {
      int corners = mesh.cornerCount(element);
      for (int corner = 0; corner < corners; corner++) {
        Vector3D share =
            gravityMS2.scalarMultiply(mesh.massT(element) * mesh.cornerShare(element, corner));
        lumped.addForce(mesh.node(element, corner), share.getX(), share.getY(), share.getZ());
      }
    }
    return lumped;
  }

  /** The same loads, with pressures and weight shared among the nodes. */
  public Loads asNodalForces(Mesh mesh) {
    Loads lumped = withGravityAsForces(mesh).concentrated(mesh);
    for (int element = 0; element < mesh.elementCount(); element++) {
      for (int corner = 0;
          pressuresKPa[element] != 0 && corner < mesh.cornerCount(element);
          corner++) {
        Vector3D share =
            mesh.areaVectorM2(element)
                .scalarMultiply(pressuresKPa[element] * mesh.cornerShare(element, corner));
        lumped.addForce(mesh.node(element, corner), share.getX(), share.getY(), share.getZ());
      }
    }
    return lumped;
  }

  /** A copy of the loads on nodes and ties. */
  private Loads concentrated(Mesh mesh) {
    Loads copy = new Loads(mesh);
    System.arraycopy(forcesKN, 0, copy.forcesKN, 0, forcesKN.length);
    copy.tieForcesKN.putAll(tieForcesKN);
    copy.tieMomentsKNm.putAll(tieMomentsKNm);
    return copy;
  }

  public Vector3D tieForceKN(int tie) {
    return tieForcesKN.getOrDefault(tie, Vector3D.ZERO);
  }

  public Vector3D tieMomentKNm(int tie) {
    return tieMomentsKNm.getOrDefault(tie, Vector3D.ZERO);
  }

  public Vector3D gravityMS2() {
    return gravityMS2;
  }
}
