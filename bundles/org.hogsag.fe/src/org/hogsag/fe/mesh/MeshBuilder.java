package org.hogsag.fe.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Collects one {@link Mesh}. Methods take and return indices. Those without an id number on from
 * the highest so far. Misuse throws {@link IllegalArgumentException}.
 */
public final class MeshBuilder {

  int nodeCount;
  int[] nodeIds = new int[64];
  double[] coordinatesM = new double[3 * 64];
  int elementCount;
  int[] elementIds = new int[64];
  int[] corners = new int[Mesh.SLOTS * 64];
  int[] propertyIndices = new int[64];
  int[] placementIndices = new int[64];
  final List<Property> properties = new ArrayList<>();
  final List<Placement> placements = new ArrayList<>();
  final IdIndex nodeIndex = new IdIndex();
  final IdIndex elementIndex = new IdIndex();

  private final Map<Property, Integer> knownProperties = new HashMap<>();
  private final Map<Placement, Integer> knownPlacements = new HashMap<>();
  private int highestNodeId;
  private int highestElementId;
  private boolean built;

  MeshBuilder() {}

  /** The index of a property; equal properties share one. */
  public int property(Property property) {
    return intern(property, properties, knownProperties);
  }

  public int node(double xM, double yM, double zM) {
    return nodeWithId(highestNodeId + 1, xM, yM, zM);
  }

  public int nodeWithId(int id, double xM, double yM, double zM) {
    require(!built, "The mesh is already built");
    if (!Double.isFinite(xM + yM + zM)) {
      throw new IllegalArgumentException("Node " + id + " has a coordinate that is not a number");
    }
    if (!nodeIndex.add(id, nodeCount)) {
      throw new IllegalArgumentException("Node " + id + " is defined twice");
    }
    if (nodeCount == nodeIds.length) {
      nodeIds = Arrays.copyOf(nodeIds, 2 * nodeCount);
      coordinatesM = Arrays.copyOf(coordinatesM, 6 * nodeCount);
    }
    nodeIds[nodeCount] = id;
    coordinatesM[3 * nodeCount] = xM;
    coordinatesM[3 * nodeCount + 1] = yM;
    coordinatesM[3 * nodeCount + 2] = zM;
    highestNodeId = Math.max(highestNodeId, id);
    return nodeCount++;
  }

  /** The index of the node with this id, or -1. */
  public int nodeIndex(int id) {
    return nodeIndex.get(id);
  }

  /** A triangle or a quadrilateral. */
  public int shell(int property, int... nodes) {
    return shellWithId(highestElementId + 1, property, nodes);
  }

  public int shellWithId(int id, int property, int... nodes) {
    require(properties.get(property) instanceof Property.Shell, "A shell needs a shell property");
    require(nodes.length == 3 || nodes.length == 4, "A shell has three or four nodes");
    return add(id, property, -1, nodes);
  }

  public int beam(int property, int nodeA, int nodeB, Placement placement) {
    return beamWithId(highestElementId + 1, property, nodeA, nodeB, placement);
  }

  public int beamWithId(int id, int property, int nodeA, int nodeB, Placement placement) {
    require(properties.get(property) instanceof Property.Beam, "A beam needs a beam property");
    return add(id, property, intern(placement, placements, knownPlacements), nodeA, nodeB);
  }

  public int rod(int property, int nodeA, int nodeB) {
    return rodWithId(highestElementId + 1, property, nodeA, nodeB);
  }

  public int rodWithId(int id, int property, int nodeA, int nodeB) {
    require(properties.get(property) instanceof Property.Rod, "A rod needs a rod property");
    return add(id, property, -1, nodeA, nodeB);
  }

  public Mesh build() {
    built = true;
    return new Mesh(this);
  }

  private int add(int id, int property, int placement, int... nodes) {
    require(!built, "The mesh is already built");
    for (int i = 0; i < nodes.length; i++) {
      Objects.checkIndex(nodes[i], nodeCount);
      for (int j = 0; j < i; j++) {
        if (nodes[i] == nodes[j]) {
          throw new IllegalArgumentException(
              "Element " + id + " uses node " + nodeIds[nodes[i]] + " twice");
        }
      }
    }
    if (!elementIndex.add(id, elementCount)) {
      throw new IllegalArgumentException("Element " + id + " is defined twice");
    }
    if (elementCount == elementIds.length) {
      elementIds = Arrays.copyOf(elementIds, 2 * elementCount);
      propertyIndices = Arrays.copyOf(propertyIndices, 2 * elementCount);
      placementIndices = Arrays.copyOf(placementIndices, 2 * elementCount);
      corners = Arrays.copyOf(corners, 2 * Mesh.SLOTS * elementCount);
    }
    elementIds[elementCount] = id;
    propertyIndices[elementCount] = property;
    placementIndices[elementCount] = placement;
    for (int slot = 0; slot < Mesh.SLOTS; slot++) {
      corners[Mesh.SLOTS * elementCount + slot] = slot < nodes.length ? nodes[slot] : -1;
    }
    highestElementId = Math.max(highestElementId, id);
    return elementCount++;
  }

  private static <T> int intern(T value, List<T> values, Map<T, Integer> known) {
    return known.computeIfAbsent(
        value,
        added -> {
          values.add(added);
          return values.size() - 1;
        });
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
