package org.hogsag.loadcases.spaces;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hogsag.core.InputException;
import org.hogsag.fe.mesher.HoldLayout;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.idealisation.cells.HoldShape;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.cargo.CargoSurface;
import org.hogsag.rules.cargo.HoldProfile;
import org.hogsag.rules.cargo.LowerStool;

/** Three holds of a ship with their tanks: all that loading a mesh needs to know of the ship. */
public final class CargoRegion {
  /** The index of the bay that is judged. */
  public static final int MID = 1;

  private static final double USUAL_SPEED_KNOTS = 14.5;

  /** A section further than this share from the particulars is of another ship. */
  private static final double SIZE_TOLERANCE = 0.05;

  private final Hull hull;
  private final CrossSection section;
  private final LowerStool stool;
  private final List<Double> bulkheadsM;
  private final List<Bay> bays = new ArrayList<>();
  private final List<Space> spaces = new ArrayList<>();

  /**
   * @param stool deducted from a hold whose volume is not given
   */
  public CargoRegion(Ship ship, HoldLayout layout, LowerStool stool, Assumptions assumed) {
    HoldGeometry middle = HoldGeometry.of(layout.holds().get(MID));
    this.stool = stool;
    hull =
        Hull.of(
            ship,
            assumed.value(
                ship.getParticulars().getSpeedKnots(), USUAL_SPEED_KNOTS, "speed", "knots"));
    section = new CrossSection(middle, assumed);
    requireSize(middle, "breadth", section.bounds().breadthM(), hull.breadthM());
    requireSize(middle, "depth", section.deckAtSideM(), hull.depthM());
    bulkheadsM = layout.bulkheadsM();
    for (int index = 0; index < layout.holds().size(); index++) {
      Bay bay = bay(layout.holds().get(index), index, middle.shape(), assumed);
      bays.add(bay);
      for (int room = 0; room < section.rooms().size(); room++) {
        spaces.add(space(bay, index, room));
      }
    }
  }

  public Hull hull() {
    return hull;
  }

  /** As the ship file describes it. */
  public LowerStool stool() {
    return stool;
  }

  public CrossSection section() {
    return section;
  }

  /** Aft, middle and fore. */
  public List<Bay> bays() {
    return bays;
  }

  public Bay midBay() {
    return bays.get(MID);
  }

  public List<Double> bulkheadsM() {
    return bulkheadsM;
  }

  public Space space(int bay, int room) {
    return spaces.get(bay * section.rooms().size() + room);
  }

  private Space space(Bay bay, int index, int roomIndex) {
    Room room = section.rooms().get(roomIndex);
    String hold = "hold " + bay.name();
    String label =
        room.use() == Room.Use.DRY_CARGO
            ? hold
            : "tank " + Labels.quoted(room.name()) + " at " + hold;
    return new Space(
        room.use().isCargo() ? Space.Kind.HOLD : Space.Kind.TANK, index, roomIndex, label);
  }

  private Bay bay(Hold hold, int index, HoldShape shape, Assumptions assumed) {
    HoldGeometry own = HoldGeometry.of(hold);
    HoldProfile profile =
        new HoldProfile(
            own.lengthM(), shape.breadthM(), shape.innerBottomBreadthM(), shape.hopperHeightM());
    CargoSurface full =
        CargoSurface.full(
            profile, shape.topsideFootHeightM(), shape.upperAreaM2(), own.coamingVolumeM3());
    double volumeM3 = own.volumeM3();
    double prismM3 = shape.areaM2() * own.lengthM() - stool.volumeUnderM3(profile, full);
    if (section.has(Room.Use.DRY_CARGO)) {
      volumeM3 =
          assumed.value(hold.getVolumeM3(), prismM3, "volume of hold " + hold.getName(), "m3");
      assumed.value(
          hold.getCoamingVolumeM3(),
          own.coamingVolumeM3(),
          "coaming volume of hold " + hold.getName(),
          "m3");
      if (index != MID && Math.abs(prismM3 / volumeM3 - 1) > Bay.VOLUME_TOLERANCE) {
        assumed.add(
            String.format(
                Locale.ROOT,
                "Hold %s has the middle hold's section in the model, so when it is full its cargo weighs %+.0f %% off the mass of its V_H.",
                hold.getName(),
                100 * (prismM3 / volumeM3 - 1)));
      }
    }
    return new Bay(
        Labels.name(hold),
        bulkheadsM.get(index),
        bulkheadsM.get(index + 1),
        profile,
        volumeM3,
        prismM3,
        own.coamingVolumeM3(),
        section.hatch().deckZM() + own.coamingHeightM(),
        full);
  }

  private static void requireSize(HoldGeometry hold, String what, double drawnM, double typedM) {
    if (Math.abs(drawnM - typedM) > SIZE_TOLERANCE * typedM) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "%s has a %s of %.2f m, but the particulars say %.2f m. The hold model needs a section of the full hull",
              Labels.of(hold.section()),
              what,
              drawnM,
              typedM));
    }
  }
}
