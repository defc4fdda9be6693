package org.hogsag.fe.members;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.members.MeshEdges.Edge;
import org.hogsag.fe.mesh.Mesh;

/**
 * Finds the girders and stringers of a double hull that are joined to the hopper, or stand in line
 * with a longitudinal bulkhead. CSR-H Ch 8 Sec 4 checks them by Method A, and all others by Method
 * B.
 */
final class HeldWebs {
  private static final double PARALLEL = 0.99;

  /** The least cosine between the normals of a web and of plating that carries it on. */
  private static final double LEANING = 0.3;

  /**
   * The greatest cosine between two walls that meet at a knuckle, which those of a bilge do not.
   */
  private static final double KNUCKLE = 0.9;

  /** In depths. A stool's diaphragm is shorter. */
  private static final double LEAST_LENGTH = 3;

  private final Mesh mesh;
  private final MeshEdges edges;
  private final Vector3D[] normals;
  private final IntPredicate tight;
  private final double midDepthM;
  private final BitSet seen = new BitSet();
  private final BitSet held = new BitSet();

  HeldWebs(Mesh mesh, MeshEdges edges, Vector3D[] normals, IntPredicate tight) {
    this.mesh = mesh;
    this.edges = edges;
    this.normals = normals;
    this.tight = tight;
    midDepthM = mesh.bounds().minM().getZ() + mesh.bounds().sizeM().getZ() / 2;
    for (int element = 0; element < normals.length; element++) {
      if (!seen.get(element)
          && !tight.test(element)
          && normals[element].crossProduct(Vector3D.PLUS_I).getNorm() > PARALLEL) {
        follow(element);
      }
    }
  }

  boolean has(int element) {
    return held.get(element);
  }

  /** Through a plane web, as far as the boundaries of its tank. */
  private void follow(int seed) {
    List<Integer> web = new ArrayList<>(List.of(seed));
    seen.set(seed);
    double areaM2 = 0;
    double boundedM = 0;
    double joinedM = 0;
    for (int at = 0; at < web.size(); at++) {
      areaM2 += mesh.areaVectorM2(web.get(at)).getNorm();
      for (Edge edge : edges.of(web.get(at))) {
        List<Integer> walls = edges.shells(edge).stream().filter(tight::test).toList();
        double lengthM = Math.abs(mesh.xM(edge.to()) - mesh.xM(edge.from()));
        boundedM += walls.isEmpty() ? 0 : lengthM;
        joinedM += carriesOn(walls, seed, mesh.zM(edge.from()) < midDepthM) ? lengthM : 0;
        for (int next : walls.isEmpty() ? edges.shells(edge) : List.<Integer>of()) {
          if (!seen.get(next) && cosine(next, seed) > PARALLEL) {
            seen.set(next);
            web.add(next);
          }
        }
      }
    }
    // A coaming also stands in line with a wall, but has no second one to end on.
    if (joinedM * joinedM > LEAST_LENGTH * areaM2 && boundedM > 1.5 * joinedM) {
      web.forEach(held::set);
    }
  }

  /**
   * Whether the walls meet at an angle, and one of them is in line with the web or is a hopper's.
   *
   * @param low whether a leaning wall is a hopper's, and not that of an upper knuckle
   */
  private boolean carriesOn(List<Integer> walls, int web, boolean low) {
    return walls.stream().anyMatch(wall -> cosine(wall, web) > (low ? LEANING : PARALLEL))
        && walls.stream().anyMatch(wall -> cosine(wall, walls.get(0)) < KNUCKLE);
  }

  private double cosine(int one, int other) {
    return Math.abs(normals[one].dotProduct(normals[other]));
  }
}
