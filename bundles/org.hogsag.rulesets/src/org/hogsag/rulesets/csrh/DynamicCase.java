package org.hogsag.rulesets.csrh;

import java.util.HashSet;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Physics;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Inertia;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.Sailing;

/**
 * One of the 22 dynamic load cases of Ch 4 Sec 2, met by a ship, with the sea pressures of Sec 5.
 */
final class DynamicCase implements DesignWave {
  /**
   * @param sign 1 for case 1, -1 for case 2
   * @param weather 1 with the weather to port, -1 to starboard
   */
  record Heading(Sea sea, int sign, int weather) {
    String name() {
      return sea
          + (sign > 0 ? "-1" : "-2")
          + (!sea.hasWeatherSide() ? "" : weather > 0 ? "P" : "S");
    }
  }

  static final String NO_FATIGUE =
      "the fatigue loads of CSR-H are not included; choose the CSR-BC loads";

  private final Heading heading;
  private final Hull hull;
  private final Level level;
  private final double draughtM;
  private final double draughtRatio;
  private final double headingFactor;
  private final Motions motions;
  private final Factors factors;

  /** f_ps C_w sqrt((L_0 + lambda - 125) / L). */
  private final double amplitude;

  DynamicCase(Heading heading, Hull hull, Sailing sailing, Level level) {
    if (level == Level.FATIGUE) {
      throw new InputException(NO_FATIGUE);
    }
    this.heading = heading;
    this.hull = hull;
    this.level = level;
    draughtM = sailing.draughtM();
    draughtRatio = Motions.draughtRatio(hull, sailing);
    headingFactor = level == Level.STRENGTH ? heading.sea().headingFactor(hull) : 1;
    motions = Motions.of(hull, sailing, level);
    factors = Factors.of(heading.sea(), draughtRatio);
    double l = hull.lengthM();
    double waveLengthM =
        switch (heading.sea()) {
          case HSM, HSA -> 0.6 * (1 + draughtRatio) * l;
          case FSM -> 0.6 * (1 + 2 * draughtRatio / 3) * l;
          case BSR -> Physics.GRAVITY_MS2 * Math.pow(motions.rollPeriodS(), 2) / (2 * Math.PI);
          case BSP -> 0.2 * (1 + 2 * draughtRatio) * l;
          case OST -> 0.45 * l;
          case OSA -> 0.7 * l;
        };
    amplitude =
        level.factor()
            * hull.waveCoefficient()
            * Math.sqrt(Math.max(0, Math.max(l, 110) + waveLengthM - 125) / l);
  }

  @Override
  public String name() {
    return heading.name();
  }

  @Override
  public double verticalMomentFactor() {
    return heading.sign() * factors.vertical();
  }

  @Override
  public double shearFactor(double xM) {
    return heading.sign() * factors.shear() * (xM <= hull.lengthM() / 2 ? 1 : -1);
  }

  @Override
  public double horizontalMomentFactor() {
    return heading.sign() * heading.weather() * factors.horizontal() + 0.0;
  }

  @Override
  public double torqueFactor(double xM) {
    return heading.sign()
            * heading.weather()
            * Factors.torque(heading.sea(), draughtRatio, xM / hull.lengthM())
        + 0.0;
  }

  @Override
  public double headingFactor() {
    return headingFactor;
  }

  @Override
  public double seaPressureKPa(double xM, double yM, double zM, double waterlineBreadthM) {
    // Above the waterline the wave's pressure there falls off as still water's does.
    double atYM = zM <= draughtM ? yM : Math.copySign(waterlineBreadthM / 2, yM);
    return Math.max(
        0, wavePressureKPa(xM, atYM, zM, waterlineBreadthM) + CalmSea.headKPa(draughtM, zM));
  }

  /** P_W, before its limit near the waterline. */
  double wavePressureKPa(double xM, double yM, double zM, double waterlineBreadthM) {
    double toWeatherM = heading.weather() * yM;
    double across = Math.min(1, 2 * Math.abs(yM) / hull.breadthM());
    PressureShape shape =
        new PressureShape(
            draughtRatio,
            Math.max(0, Math.min(1, xM / hull.lengthM())),
            waterlineBreadthM > 0 ? Math.min(1, 2 * Math.abs(yM) / waterlineBreadthM) : 0,
            Math.min(1, zM / draughtM),
            toWeatherM >= 0);
    double caseOne =
        switch (heading.sea()) {
          case HSM -> -3.0 * amplitude * shape.headSeaMoment(hull.blockCoefficient());
          case HSA -> -2.4 * amplitude * shape.headSeaAcceleration(hull.blockCoefficient());
          case FSM -> -2.6 * amplitude * shape.followingSea();
          case BSR ->
              10 * toWeatherM * Math.sin(Math.toRadians(motions.rollDeg()))
                  + 0.88 * amplitude * (across + 1);
          case BSP -> 4.5 * amplitude * shape.beamSea(across);
          case OST -> 1.38 * amplitude * shape.obliqueTorque();
          case OSA -> 0.81 * amplitude * (1 + 0.5 * draughtRatio) * shape.obliqueAcceleration();
        };
    return heading.sign()
        * headingFactor
        * shape.nonlinearity(heading.sea(), level == Level.EXCHANGE)
        * caseOne;
  }

  /** Without the least pressure that local scantlings take. */
  @Override
  public double deckPressureKPa(double xM, double yM, double waterlineBreadthM) {
    return greenSeaKPa(xM, yM, hull.depthM(), waterlineBreadthM);
  }

  @Override
  public double coverPressureKPa(double xM, double zM, double waterlineBreadthM) {
    return greenSeaKPa(xM, 0, zM, waterlineBreadthM);
  }

  /** (a_X, a_Y, a_Z), without f_beta. */
  Vector3D accelerationMS2(Vector3D atM) {
    Vector3D port =
        motions.accelerationMS2(
            factors, new Vector3D(atM.getX(), heading.weather() * atM.getY(), atM.getZ()));
    return new Vector3D(port.getX(), heading.weather() * port.getY(), port.getZ())
        .scalarMultiply(heading.sign());
  }

  /** f_beta scales gravity too, as the rule finds the reference point of a tank without it. */
  @Override
  public Inertia inertia(Vector3D centreM) {
    Vector3D felt = accelerationMS2(centreM).scalarMultiply(headingFactor);
    return new Inertia(
        -felt.getX(), -felt.getY(), felt.getZ(), headingFactor * Physics.GRAVITY_MS2);
  }

  @Override
  public Set<Formula> formulas() {
    Set<Formula> used =
        new HashSet<>(
            Set.of(
                HarmonisedLoadFormula.MOTIONS_H,
                HarmonisedLoadFormula.ACCELERATIONS_H,
                HarmonisedLoadFormula.COMBINATION_FACTORS_H,
                HarmonisedLoadFormula.LOAD_CASE_HEADING_H,
                HarmonisedLoadFormula.GREEN_SEA_H,
                CsrHFormula.WAVE_COEFFICIENT_H,
                heading.sea().pressureFormula()));
    if (level != Level.STRENGTH) {
      used.add(CsrHFormula.SCENARIO_FACTOR_H);
    }
    return Set.copyOf(used);
  }

  private double greenSeaKPa(double xM, double yM, double zM, double waterlineBreadthM) {
    double sideM = hull.breadthM() / 2;
    double toPort = Math.max(0, Math.min(1, 0.5 + yM / hull.breadthM()));
    return toPort * seaPressureKPa(xM, sideM, zM, waterlineBreadthM)
        + (1 - toPort) * seaPressureKPa(xM, -sideM, zM, waterlineBreadthM);
  }
}
