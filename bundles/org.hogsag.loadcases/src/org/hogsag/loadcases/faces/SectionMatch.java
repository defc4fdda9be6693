package org.hogsag.loadcases.faces;

import static org.hogsag.loadcases.spaces.CrossSection.OUTSIDE;

import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.spaces.CrossSection;
import org.hogsag.loadcases.spaces.Wall;
import org.hogsag.model.geometry.Point;

/** Says, from y and z alone, which room of the section each side of a shell looks into. */
final class SectionMatch {
  /** Allows for moulded lines against mid-lines, and stays clear of a stiffener's flange. */
  static final double WALL_TOLERANCE_M = 0.06;

  private static final double PARALLEL_COSINE = 0.8;

  /** How far the middle of a chord can be from its arc, as a share of the chord. */
  private static final double CHORD_SHARE = 0.25;

  /** The same for an element that cuts across a slight knuckle. */
  private static final double KNUCKLE_SHARE = 0.05;

  private final Shells shells;
  private final CrossSection section;
  private final int[] rooms;
  private final boolean[] onWall;
  private final boolean[] crossDeck;

  SectionMatch(Shells shells, CrossSection section) {
    this.shells = shells;
    this.section = section;
    Mesh mesh = shells.mesh();
    rooms = new int[2 * mesh.elementCount()];
    Arrays.fill(rooms, OUTSIDE);
    onWall = new boolean[mesh.elementCount()];
    crossDeck = new boolean[mesh.elementCount()];
    boolean[] nodeOnWall = new boolean[mesh.nodeCount()];
    for (int node = 0; node < nodeOnWall.length; node++) {
      Point at = new Point(mesh.yM(node), mesh.zM(node));
      nodeOnWall[node] = section.wallNear(at, WALL_TOLERANCE_M).isPresent();
    }
    for (int element : shells.elements()) {
      match(element, nodeOnWall);
    }
  }

  /** The index of a room, or {@link CrossSection#OUTSIDE}. */
  int room(int side) {
    return rooms[side];
  }

  /** Whether the shell is plating that the section shows. */
  boolean onWall(int element) {
    return onWall[element];
  }

  /** Whether it is deck plating between the hatches. */
  boolean crossDeck(int element) {
    return crossDeck[element];
  }

  private void match(int element, boolean[] nodeOnWall) {
    Vector3D centroid = shells.centroidM(element);
    Vector3D normal = shells.normal(2 * element);
    Point at = new Point(centroid.getY(), centroid.getZ());
    Point facing = new Point(normal.getY(), normal.getZ());
    Optional<Wall> wall =
        wallUnder(element, at, nodeOnWall)
            .filter(w -> Math.abs(w.leftNormal(at).dot(facing)) > PARALLEL_COSINE);
    if (wall.isPresent()) {
      int left = 2 * element + (wall.get().leftNormal(at).dot(facing) > 0 ? 0 : 1);
      rooms[left] = wall.get().left();
      rooms[Shells.opposite(left)] = wall.get().right();
      onWall[element] = true;
    } else if (Math.abs(normal.getZ()) > 0.9 && section.hatch().isCrossDeck(at)) {
      int under = 2 * element + (normal.getZ() < 0 ? 0 : 1);
      rooms[under] = section.roomAt(section.hatch().justBelow(at));
      crossDeck[element] = true;
    } else {
      rooms[2 * element] = section.roomAt(at);
      rooms[2 * element + 1] = rooms[2 * element];
    }
  }

  private Optional<Wall> wallUnder(int element, Point centroid, boolean[] nodeOnWall) {
    Mesh mesh = shells.mesh();
    double halfWidthM = 0;
    for (int corner = 0; corner < mesh.cornerCount(element); corner++) {
      int node = mesh.node(element, corner);
      if (!nodeOnWall[node]) {
        return Optional.empty();
      }
      halfWidthM =
          Math.max(halfWidthM, centroid.distanceM(new Point(mesh.yM(node), mesh.zM(node))));
    }
    double flatM = WALL_TOLERANCE_M + 2 * KNUCKLE_SHARE * halfWidthM;
    return section
        .wallNear(centroid, WALL_TOLERANCE_M + 2 * CHORD_SHARE * halfWidthM)
        .filter(wall -> !wall.path().straight() || wall.path().distanceM(centroid) <= flatM);
  }
}
