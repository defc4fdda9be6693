package org.hogsag.fe.nastran;

import java.util.HashMap;
import java.util.Map;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.Fields;
import org.hogsag.fe.deck.IntList;
import org.hogsag.fe.deck.RawMesh;
import org.hogsag.fe.deck.RawPlacer;

/** GRID and CORD cards, which may refer to each other in any order. */
final class BulkGeometry {
  private static final int DEEPEST_CHAIN = 100;
  private static final int UNSET = -1;

  /**
   * @param kind R, C or S: rectangular, cylindrical or spherical
   */
  private record Frame(char kind, Vector3D origin, Vector3D x, Vector3D y, Vector3D z) {
    Vector3D point(Vector3D local) {
      double radius = local.getX();
      double second = Math.toRadians(local.getY());
      double third = Math.toRadians(local.getZ());
      return origin.add(
          switch (kind) {
            case 'C' ->
                new Vector3D(
                    radius * Math.cos(second), x, radius * Math.sin(second), y, local.getZ(), z);
            case 'S' ->
                new Vector3D(
                    radius * Math.sin(second) * Math.cos(third),
                    x,
                    radius * Math.sin(second) * Math.sin(third),
                    y,
                    radius * Math.cos(second),
                    z);
            default -> new Vector3D(local.getX(), x, local.getY(), y, local.getZ(), z);
          });
    }

    /** A vector given by its components at a point; the axes of a curved system turn with it. */
    Vector3D vector(Vector3D local, Vector3D at) {
      if (kind == 'R') {
        return new Vector3D(local.getX(), x, local.getY(), y, local.getZ(), z);
      }
      Vector3D arm = at.subtract(origin);
      double azimuth = Math.atan2(arm.dotProduct(y), arm.dotProduct(x));
      Vector3D outward = new Vector3D(Math.cos(azimuth), x, Math.sin(azimuth), y);
      Vector3D round = z.crossProduct(outward);
      if (kind == 'C') {
        return new Vector3D(local.getX(), outward, local.getY(), round, local.getZ(), z);
      }
      double polar = Math.atan2(arm.dotProduct(outward), arm.dotProduct(z));
      Vector3D radial = new Vector3D(Math.sin(polar), outward, Math.cos(polar), z);
      return new Vector3D(
          local.getX(), radial, local.getY(), round.crossProduct(radial), local.getZ(), round);
    }
  }

  /** A CORD1 card can define two systems; {@code first} is the field of this one's id. */
  private record Definition(Fields card, int first) {}

  private final RawMesh raw;
  private final DeckLines lines;
  private final IntList positionSystems = new IntList();
  private final IntList displacementSystems = new IntList();
  private final IntList marks = new IntList();
  private final Map<Integer, Definition> definitions = new HashMap<>();
  private final Map<Integer, Frame> frames = new HashMap<>();
  private int defaultPositionSystem;
  private int defaultDisplacementSystem;
  private int depth;

  BulkGeometry(RawMesh raw, DeckLines lines) {
    this.raw = raw;
    this.lines = lines;
    frames.put(0, new Frame('R', Vector3D.ZERO, Vector3D.PLUS_I, Vector3D.PLUS_J, Vector3D.PLUS_K));
  }

  void grid(Fields card) {
    if (card.size() < 5) {
      throw card.error("the continuation line with z is missing");
    }
    if (raw.addNode(card, card.id(0, "the id"), card.vector(2, "a coordinate"))) {
      positionSystems.add(card.integer(1, "CP", UNSET));
      displacementSystems.add(card.integer(5, "CD", UNSET));
      marks.add(card.mark());
    }
  }

  void defaults(Fields card) {
    defaultPositionSystem = card.integer(1, "CP", 0);
    defaultDisplacementSystem = card.integer(5, "CD", 0);
  }

  void system(Fields card) {
    define(card, 0);
    if (card.name().startsWith("CORD1") && !card.isBlank(4)) {
      define(card, 4);
    }
  }

  /** In the basic system. */
  Vector3D position(int node) {
    int system =
        positionSystems.get(node) == UNSET ? defaultPositionSystem : positionSystems.get(node);
    return system == 0
        ? raw.position(node)
        : frame(system, marks.get(node)).point(raw.position(node));
  }

  /** A vector in a node's displacement system, turned into the basic system. */
  Vector3D vector(int node, Vector3D local) {
    int system =
        displacementSystems.get(node) == UNSET
            ? defaultDisplacementSystem
            : displacementSystems.get(node);
    return system == 0 ? local : frame(system, marks.get(node)).vector(local, position(node));
  }

  private void define(Fields card, int first) {
    int id = card.id(first, "the id");
    if (definitions.putIfAbsent(id, new Definition(card, first)) != null) {
      throw card.error("coordinate system " + id + " is defined twice");
    }
  }

  private Frame frame(int id, int usedAt) {
    Frame known = frames.get(id);
    if (known != null) {
      return known;
    }
    Definition definition = definitions.get(id);
    if (definition == null) {
      throw lines.error(usedAt, "coordinate system " + id + " is used here but is not defined");
    }
    Fields card = definition.card();
    if (++depth > DEEPEST_CHAIN) {
      throw card.error("coordinate system " + id + " depends on itself");
    }
    Vector3D origin = definingPoint(definition, 0);
    Vector3D z = definingPoint(definition, 1).subtract(origin);
    Vector3D inPlane = definingPoint(definition, 2).subtract(origin);
    depth--;
    if (!RawPlacer.spans(z, inPlane)) {
      throw card.error("the three points of coordinate system " + id + " lie on a line");
    }
    Vector3D y = z.crossProduct(inPlane).normalize();
    Frame frame =
        new Frame(
            card.name().charAt("CORD2".length()),
            origin,
            y.crossProduct(z.normalize()),
            y,
            z.normalize());
    frames.put(id, frame);
    return frame;
  }

  private Vector3D definingPoint(Definition definition, int which) {
    Fields card = definition.card();
    if (card.name().startsWith("CORD1")) {
      return position(
          raw.requireNode(card.id(definition.first() + 1 + which, "a node"), card.mark()));
    }
    return frame(card.integer(1, "RID", 0), card.mark())
        .point(card.vector(2 + 3 * which, "a coordinate"));
  }
}
