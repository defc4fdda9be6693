package org.hogsag.loadcases.girder;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.loadcases.spaces.CrossSection;

/**
 * The rings of a hold model at which loads can be put on the hull girder: its ends and its web
 * frames.
 */
public final class Frames {
  /** A plane with this share of the fullest floor's plating has a floor. */
  private static final double FLOOR_SHARE = 0.25;

  private final Girder girder;
  private final RingFinder finder;
  private final List<Ring> rings = new ArrayList<>();
  private final double shearCentreZM;
  private final Map<Ring, NodalForces> shearFlows = new ConcurrentHashMap<>();

  Frames(Girder girder) {
    this.girder = girder;
    finder = new RingFinder(girder.mesh(), girder.section());
    rings.add(end("aft", girder.boundaries().aftXM()));
    rings.add(end("fore", girder.boundaries().foreXM()));
    add(floorsM());
    for (Bay bay : girder.region().bays()) {
      if (within(bay).isEmpty()) {
        // A mesh without floors takes the loads wherever its plating has a ring of nodes.
        add(girder.planesM(bay.aftXM(), bay.foreXM()));
      }
    }
    Bay mid = girder.region().midBay();
    shearCentreZM =
        within(mid).stream()
            .min(Comparator.comparingDouble(ring -> Math.abs(ring.xM() - mid.centreXM())))
            .orElseThrow(
                () ->
                    new InputException(
                        "the plating of hold "
                            + mid.name()
                            + " has no web frame, nor any other ring of nodes in one plane, to take the hull girder's adjustment"))
            .shearCentreZM();
  }

  /** From the aft end to the fore end, with the frames at the bulkheads. */
  public List<Ring> all() {
    return Collections.unmodifiableList(rings);
  }

  public Ring aftEnd() {
    return rings.get(0);
  }

  public Ring foreEnd() {
    return rings.get(rings.size() - 1);
  }

  /** The web frames of one hold, clear of its bulkheads and their stools. */
  public List<Ring> within(Bay bay) {
    double clearM = girder.region().stool().baseWidthM() / 2 + CrossSection.LEVEL_TOLERANCE_M;
    return rings.subList(1, rings.size() - 1).stream()
        .filter(ring -> ring.xM() > bay.aftXM() + clearM && ring.xM() < bay.foreXM() - clearM)
        .toList();
  }

  /** At the middle of the mid hold. */
  public double shearCentreZM() {
    return shearCentreZM;
  }

  /** A force of 1 kN upwards on a frame, spread as shear flow. */
  public NodalForces upwards(Ring frame) {
    return shearFlows.computeIfAbsent(frame, ring -> ring.shearFlow(true));
  }

  private Ring end(String name, double xM) {
    return finder
        .at(xM)
        .orElseThrow(
            () ->
                new InputException(
                    "the "
                        + name
                        + " end of the mesh, at x = "
                        + Numbers.plain(xM, 2)
                        + " m, is not a plane through the hull's plating"));
  }

  private void add(double[] planesM) {
    for (double xM : planesM) {
      if (girder.along(xM) > 0
          && girder.along(xM) < 1
          && rings.stream()
              .allMatch(ring -> Math.abs(ring.xM() - xM) > CrossSection.LEVEL_TOLERANCE_M)) {
        finder.at(xM).ifPresent(rings::add);
      }
    }
    rings.sort(Comparator.comparingDouble(Ring::xM));
  }

  /** The x of the transverse plating in the double bottom. */
  private double[] floorsM() {
    Mesh mesh = girder.mesh();
    Map<Long, Double> areasM2 = new TreeMap<>();
    for (int element = 0; element < mesh.elementCount(); element++) {
      if (mesh.isShell(element)
          && mesh.zM(mesh.node(element, 0))
              < girder.region().section().innerBottomM() + CrossSection.LEVEL_TOLERANCE_M) {
        Vector3D area = mesh.areaVectorM2(element);
        if (Math.abs(area.getX()) > 0.999 * area.getNorm()) {
          areasM2.merge(
              Math.round(1000 * mesh.centroidM(element).getX()), area.getNorm(), Double::sum);
        }
      }
    }
    double leastM2 =
        FLOOR_SHARE * areasM2.values().stream().mapToDouble(Double::doubleValue).max().orElse(0);
    return areasM2.entrySet().stream()
        .filter(plane -> plane.getValue() >= leastM2)
        .mapToDouble(plane -> plane.getKey() / 1000.0)
        .toArray();
  }
}
