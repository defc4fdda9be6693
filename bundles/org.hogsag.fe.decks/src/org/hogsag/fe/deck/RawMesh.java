package org.hogsag.fe.deck;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.apache.commons.math3.util.ResizableDoubleArray;
import org.hogsag.core.InputException;
import org.hogsag.fe.mesh.IdIndex;

/**
 * Nodes and elements as a deck gives them, with the line of each, before references are resolved.
 */
public final class RawMesh {
  private static final int SLOTS = 4;

  private final DeckLines lines;
  private final IdIndex nodeIndex = new IdIndex();
  private final IntList nodeIds = new IntList();
  private final ResizableDoubleArray coordinates = new ResizableDoubleArray();
  private final IdIndex elementIndex = new IdIndex();
  private final IntList elementIds = new IntList();
  private final IntList elementMarks = new IntList();
  private final IntList corners = new IntList();
  private int highestId;

  public RawMesh(DeckLines lines) {
    this.lines = lines;
  }

  /** Adds a node; false if the very same one is there already, which solvers allow. */
  public boolean addNode(Fields card, int id, Vector3D position) {
    if (nodeCount() == DeckLimits.NODES) {
      throw card.error("the deck has more than " + DeckLimits.NODES + " nodes");
    }
    if (!nodeIndex.add(id, nodeCount())) {
      if (position(nodeIndex.get(id)).distance(position) > 0) {
        throw card.error("node " + id + " is defined twice");
      }
      return false;
    }
    nodeIds.add(id);
    coordinates.addElement(position.getX());
    coordinates.addElement(position.getY());
    coordinates.addElement(position.getZ());
    highestId = Math.max(highestId, id);
    return true;
  }

  /** Adds an element. One that is not understood has no nodes, and only holds its id. */
  public void addElement(Fields card, int id, int... cornerIds) {
    if (elementCount() == DeckLimits.ELEMENTS) {
      throw card.error("the deck has more than " + DeckLimits.ELEMENTS + " elements");
    }
    if (!elementIndex.add(id, elementCount())) {
      throw card.error("element " + id + " is defined twice");
    }
    elementIds.add(id);
    elementMarks.add(card.mark());
    for (int slot = 0; slot < SLOTS; slot++) {
      corners.add(slot < cornerIds.length ? cornerIds[slot] : 0);
    }
    highestId = Math.max(highestId, id);
  }

  public int highestId() {
    return highestId;
  }

  public int nodeCount() {
    return nodeIds.size();
  }

  /** The index of a node id, or -1. */
  public int node(int id) {
    return nodeIndex.get(id);
  }

  /** The index of a node that the line at {@code mark} refers to. */
  public int requireNode(int id, int mark) {
    int node = node(id);
    if (node < 0) {
      throw lines.error(mark, "node " + id + " is used here but is not defined");
    }
    return node;
  }

  public Vector3D position(int node) {
    return new Vector3D(
        coordinates.getElement(3 * node),
        coordinates.getElement(3 * node + 1),
        coordinates.getElement(3 * node + 2));
  }

  public int elementCount() {
    return elementIds.size();
  }

  /** The index of an element id, or -1. */
  public int element(int id) {
    return elementIndex.get(id);
  }

  public int elementId(int element) {
    return elementIds.get(element);
  }

  public int mark(int element) {
    return elementMarks.get(element);
  }

  public int cornerCount(int element) {
    int count = 0;
    while (count < SLOTS && cornerId(element, count) != 0) {
      count++;
    }
    return count;
  }

  public int cornerId(int element, int corner) {
    return corners.get(SLOTS * element + corner);
  }

  /** The index of the node at a corner. */
  public int corner(int element, int corner) {
    return requireNode(cornerId(element, corner), mark(element));
  }

  public InputException error(int element, String cause) {
    return lines.error(mark(element), "element " + elementId(element) + " " + cause);
  }
}
