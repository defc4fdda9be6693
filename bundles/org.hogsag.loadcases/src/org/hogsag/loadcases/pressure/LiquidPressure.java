package org.hogsag.loadcases.pressure;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;

import java.util.Collections;
import java.util.Comparator;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.loadcases.waves.Inertia;
import org.hogsag.model.geometry.Point;

/** The pressures of liquids, in the form that CSR-BC and CSR-H share (Ch 4 Sec 6). */
public final class LiquidPressure {
  /** The drop in an overflowing air pipe. In CSR-BC it stands in for the inertia (KC 801). */
  private static final double FLOW_THROUGH_KPA = 25;

  private LiquidPressure() {}

  /** A full tank. The floor of 25 kN/m2 is for local checks, and is not applied. */
  public static Pressure full(LiquidSpace tank, Inertia inertia) {
    return full(tank, inertia, overpressureKPa(tank), 1, 1);
  }

  /**
   * A full tank.
   *
   * @param overKPa the static pressure at its top
   * @param lengthwiseShare of the inertia along the ship that acts, as {@code sidewaysShare} is of
   *     that across it
   */
  public static Pressure full(
      LiquidSpace tank,
      Inertia inertia,
      double overKPa,
      double lengthwiseShare,
      double sidewaysShare) {
    Vector3D reference = referencePointM(tank, inertia);
    double density = tank.densityTM3();
    double topM = tank.topM();

    return (pointM, normal) -> {
      double still = GRAVITY_MS2 * (topM - pointM.getZ());
      double moving =
          inertia.zMS2() * (reference.getZ() - pointM.getZ())
              + lengthwiseShare * inertia.xMS2() * (pointM.getX() - reference.getX())
              + sidewaysShare * inertia.yMS2() * (pointM.getY() - reference.getY());
      return Math.max(0, density * (still + moving) + overKPa);
    };
  }

  /** Flood water is never taken below the head d_0. */
  public static Pressure atLeastFloodHead(Pressure water, double weightKNM3, double ruleLengthM) {
    double leastKPa = weightKNM3 * Math.min(0.02 * ruleLengthM, 2.4);
    return (pointM, normal) -> Math.max(leastKPa, water.normalKPa(pointM, normal));
  }

  /** Flow-through exchange: overflowing, and without inertia (KC 226). */
  public static Pressure flowThrough(LiquidSpace tank) {
    double weightKNM3 = tank.densityTM3() * GRAVITY_MS2;
    double topM = tank.topM();
    double overKPa = overflowKPa(tank);
    return (pointM, normal) -> Math.max(0, weightKNM3 * (topM - pointM.getZ()) + overKPa);
  }

  /** At the top of a tank that overflows through its air pipe. */
  public static double overflowKPa(LiquidSpace tank) {
    return Math.max(
        overpressureKPa(tank),
        tank.densityTM3() * GRAVITY_MS2 * tank.airPipeM() + FLOW_THROUGH_KPA);
  }

  /**
   * @param headM z_ST
   */
  public static Pressure testing(double headM) {
    return (pointM, normal) -> Math.max(0, 10 * (headM - pointM.getZ()));
  }

  /** Point B: the highest once the tank is turned so that its apparent gravity is down (KC 860). */
  static Vector3D referencePointM(LiquidSpace tank, Inertia inertia) {
    double up = inertia.uprightGravityMS2() + inertia.zMS2();
    Point highest =
        Collections.max(
            tank.corners(), Comparator.comparingDouble(p -> up * p.zM() - inertia.yMS2() * p.yM()));
    double xM = inertia.xMS2() > 0 ? tank.aftXM() : tank.foreXM();
    return new Vector3D(xM, highest.yM(), highest.zM());
  }

  private static double overpressureKPa(LiquidSpace tank) {
    return Math.max(tank.densityTM3() * GRAVITY_MS2 * tank.airPipeM() / 2, 100 * tank.reliefBar());
  }
}
