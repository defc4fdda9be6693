package org.hogsag.fe.collapse;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;
import static org.hogsag.core.units.Physics.SEA_WATER_TM3;

import java.util.OptionalDouble;
import org.hogsag.model.geometry.Point;

/**
 * Pressures that act before the girder is bent, and stay.
 *
 * @param draughtM still water presses on the shell below it
 * @param cargoKPa on the inner bottom
 */
public record LateralLoad(OptionalDouble draughtM, OptionalDouble cargoKPa) {
  public static final LateralLoad NONE =
      new LateralLoad(OptionalDouble.empty(), OptionalDouble.empty());

  /** The slope, and the height above a hold's lowest point in m, that still count as its floor. */
  private static final double LEVEL = 0.1;

  private static final double FLOOR_M = 0.5;

  public LateralLoad {
    draughtM.ifPresent(depthM -> Ranges.require("draught in m", depthM, 0.001, 500));
    cargoKPa.ifPresent(kPa -> Ranges.require("cargo pressure in kPa", kPa, 0.001, 5000));
  }

  public boolean none() {
    return draughtM.isEmpty() && cargoKPa.isEmpty();
  }

  /** At this height above the baseline. */
  public double seaKPa(double zM) {
    return draughtM.isEmpty()
        ? 0
        : SEA_WATER_TM3 * GRAVITY_MS2 * Math.max(0, draughtM.getAsDouble() - zM);
  }

  /** Whether a line on a hold's outline, which runs counter-clockwise, is of its flat bottom. */
  public static boolean isInnerBottom(Point from, Point to, double floorZM) {
    Point along = to.minus(from);
    return Math.abs(along.zM()) < LEVEL * along.yM()
        && Math.min(from.zM(), to.zM()) < floorZM + FLOOR_M;
  }
}
