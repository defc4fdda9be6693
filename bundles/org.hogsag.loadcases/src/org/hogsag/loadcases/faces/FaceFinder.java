package org.hogsag.loadcases.faces;

import static org.hogsag.loadcases.spaces.CrossSection.OUTSIDE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.spaces.Bay;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.loadcases.spaces.Room;
import org.hogsag.loadcases.spaces.Space;
import org.hogsag.model.geometry.Point;

/** Gives each side of each shell its space, and keeps those that part two different ones. */
final class FaceFinder {
  /** Twice the step in which {@link TankEnds} finds a plane. */
  private static final double PROBE_M = 0.02;

  /** Less of the section's shell than this means that the mesh is of something else. */
  private static final double LEAST_SHELL_SHARE = 0.9;

  /** How far a model may run on past its end bulkheads, as a share of the mid hold's length. */
  private static final double OVERRUN_SHARE = 0.35;

  /** How far a hold's ends may lie from the ship's bulkheads, as shares of its length. */
  private static final double BULKHEAD_SHIFT = 0.04;

  private static final double STOOL_INSET = 0.15;
  private static final double LEAST_BULKHEAD_M2 = 1;

  private final Mesh mesh;
  private final CargoRegion region;
  private final Shells shells;
  private final SectionMatch match;
  private final Space[] spaces;

  FaceFinder(Mesh mesh, CargoRegion region) {
    this.mesh = mesh;
    this.region = region;
    shells = new Shells(mesh);
    match = new SectionMatch(shells, region.section());
    spaces = new Space[2 * mesh.elementCount()];
    Arrays.fill(spaces, Space.VOID);
  }

  Boundaries find() {
    // A stiffener that runs through a bulkhead would lead the flood from one hold into the next.
    shells.peel(this::mayBeStiffenerInHold);
    TankEnds tankEnds = new TankEnds(shells, match, region);
    List<double[]> endsM =
        IntStream.range(0, region.section().rooms().size()).mapToObj(tankEnds::of).toList();
    for (int element : shells.elements()) {
      for (int side = 2 * element; side <= 2 * element + 1; side++) {
        int room = match.room(side);
        spaces[side] = room == OUTSIDE ? outside(side) : tank(side, room, endsM.get(room));
      }
    }
    new HoldFlood(shells, match, region, spaces).run();
    List<Face> faces = new ArrayList<>();
    for (int element : shells.elements()) {
      for (int side = 2 * element; side <= 2 * element + 1; side++) {
        Space space = spaces[side];
        if (!space.equals(Space.VOID) && !space.equals(spaces[Shells.opposite(side)])) {
          faces.add(
              new Face(
                  element, side % 2 == 0, space, shells.centroidM(element), shells.normal(side)));
        }
      }
    }
    DoubleSummaryStatistics extent = checkedExtent(faces);
    checkBulkheads(faces);
    HoleFinder holes = new HoleFinder(shells, region, spaces, extent.getMin(), extent.getMax());
    return new Boundaries(
        faces,
        holes.find(faces),
        extent.getMin(),
        extent.getMax(),
        holes.openEnded(),
        region.section().hatch().exists()
            && faces.stream().noneMatch(face -> match.crossDeck(face.element())));
  }

  private boolean mayBeStiffenerInHold(int element) {
    int room = match.room(2 * element);
    return room != OUTSIDE
        && region.section().rooms().get(room).use().isCargo()
        && !match.onWall(element)
        && !match.crossDeck(element)
        && Math.abs(shells.normal(2 * element).getX()) < 0.1;
  }

  private Space outside(int side) {
    int element = Shells.element(side);
    if (match.crossDeck(element)) {
      return shells.normal(side).getZ() > 0 ? Space.DECK : Space.VOID;
    }
    if (!match.onWall(element) || match.room(Shells.opposite(side)) == OUTSIDE) {
      return Space.VOID;
    }
    Vector3D at = shells.centroidM(element);
    return region.section().outside(new Point(at.getY(), at.getZ()), shells.normal(side).getZ());
  }

  private Space tank(int side, int room, double[] endsM) {
    Room.Use use = region.section().rooms().get(room).use();
    double xM =
        shells.centroidM(Shells.element(side)).getX() + PROBE_M * shells.normal(side).getX();
    for (int bay = 0; bay + 1 < endsM.length && use.isTank(); bay++) {
      if (xM >= endsM[bay] && xM < endsM[bay + 1]) {
        return region.space(bay, room);
      }
    }
    return Space.VOID;
  }

  /** The range of x of the wetted shell, which must be that of this hold's model. */
  private DoubleSummaryStatistics checkedExtent(List<Face> faces) {
    DoubleSummaryStatistics extent = new DoubleSummaryStatistics();
    double areaM2 = 0;
    for (Face face : faces) {
      if (face.space().equals(Space.SEA)) {
        areaM2 += mesh.areaVectorM2(face.element()).getNorm();
        for (int corner = 0; corner < mesh.cornerCount(face.element()); corner++) {
          extent.accept(mesh.xM(mesh.node(face.element(), corner)));
        }
      }
    }
    double girthM = areaM2 == 0 ? 0 : areaM2 / (extent.getMax() - extent.getMin());
    double share = girthM / region.section().shellGirthM();
    if (share < LEAST_SHELL_SHARE) {
      throw misplaced(
          String.format(
              Locale.ROOT,
              "only %.0f %% of the section's bottom and side shell was found in the mesh, which must"
                  + " have the full breadth and lie within %.0f mm of the section's plates",
              100 * share,
              1000 * SectionMatch.WALL_TOLERANCE_M));
    }
    List<Double> bulkheadsM = region.bulkheadsM();
    double overrunM = OVERRUN_SHARE * region.midBay().lengthM();
    if (extent.getMin() > bulkheadsM.get(1) - overrunM
        || extent.getMax() < bulkheadsM.get(2) + overrunM) {
      throw misplaced("the mesh must reach well past both bulkheads of the hold");
    }
    if (extent.getMin() < bulkheadsM.get(0) - overrunM
        || extent.getMax() > bulkheadsM.get(3) + overrunM) {
      throw misplaced("the mesh reaches beyond the two neighbouring holds");
    }
    return extent;
  }

  /** The ends of the mid hold, which were found by walking, must be where the ship has them. */
  private void checkBulkheads(List<Face> faces) {
    Bay bay = region.midBay();
    double aftInsetM = meanXM(faces, 1) - bay.aftXM();
    double foreInsetM = bay.foreXM() - meanXM(faces, -1);
    double shiftShare = (aftInsetM - foreInsetM) / 2 / bay.lengthM();
    double insetShare = (aftInsetM + foreInsetM) / 2 / bay.lengthM();
    if (!(Math.abs(shiftShare) < BULKHEAD_SHIFT
        && insetShare > -BULKHEAD_SHIFT
        && insetShare < STOOL_INSET)) {
      throw misplaced("the mesh has no tight bulkheads at the two ends of the hold");
    }
  }

  /** Of the mid hold's faces that look forward (1) or aft (-1); NaN if there are none. */
  private double meanXM(List<Face> faces, int looking) {
    double areaM2 = 0;
    double momentM3 = 0;
    for (Face face : faces) {
      if (face.space().kind() == Space.Kind.HOLD && face.space().bay() == CargoRegion.MID) {
        double seenM2 =
            Math.max(0, looking * face.normal().getX())
                * mesh.areaVectorM2(face.element()).getNorm();
        areaM2 += seenM2;
        momentM3 += seenM2 * face.centroidM().getX();
      }
    }
    return areaM2 < LEAST_BULKHEAD_M2 ? Double.NaN : momentM3 / areaM2;
  }

  private InputException misplaced(String cause) {
    Vector3D low = mesh.bounds().minM();
    Vector3D high = mesh.bounds().maxM();
    return new InputException(
        String.format(
            Locale.ROOT,
            "%s. It spans x = %.2f to %.2f, y = %.2f to %.2f and z = %.2f to %.2f m. Hold %s lies from"
                + " x = %.2f to %.2f m, and the ship is %.2f m broad and %.2f m deep. Check the hold, and"
                + " the mesh's units, axes and origin",
            cause,
            low.getX(),
            high.getX(),
            low.getY(),
            high.getY(),
            low.getZ(),
            high.getZ(),
            region.midBay().name(),
            region.midBay().aftXM(),
            region.midBay().foreXM(),
            region.hull().breadthM(),
            region.hull().depthM()));
  }
}
