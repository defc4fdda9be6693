package org.hogsag.rulesets.csrbc;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;

import java.util.HashSet;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Inertia;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.Sailing;

/** A design wave of CSR-BC Ch 4 Sec 4, with the sea pressures of Sec 5. */
final class BulkWave implements DesignWave {
  enum Type {
    H(0.9, BulkLoadFormula.HEAD_SEA_PRESSURE),
    F(0.9, BulkLoadFormula.HEAD_SEA_PRESSURE),
    R(0.8, BulkLoadFormula.ROLL_SEA_PRESSURE),
    P(0.65, BulkLoadFormula.BEAM_SEA_PRESSURE);

    private final double nonlinearity;
    private final Formula pressure;

    Type(double nonlinearity, Formula pressure) {
      this.nonlinearity = nonlinearity;
      this.pressure = pressure;
    }

    boolean isBeamSea() {
      return this == R || this == P;
    }
  }

  /**
   * @param sign 1 for case 1, -1 for case 2
   * @param weather 1 with the weather to port, -1 to starboard
   */
  record Heading(String name, Type type, int sign, int weather) {}

  private final Heading heading;
  private final Hull hull;
  private final Level level;
  private final double draughtM;
  private final double draughtRatio;
  private final BulkMotions motions;
  private final BulkFactors factors;
  private final double nonlinearity;
  private final double rollSine;

  /** f_p C sqrt((L + lambda - 125) / L). */
  private final double amplitude;

  BulkWave(Heading heading, Hull hull, Sailing sailing, Level level) {
    this.heading = heading;
    this.hull = hull;
    this.level = level;
    double l = hull.lengthM();
    draughtM = sailing.draughtM();
    draughtRatio = draughtM / hull.scantlingDraughtM();
    motions = BulkMotions.of(hull, sailing, level);
    factors = BulkFactors.of(heading.type(), heading.sign(), heading.weather(), draughtRatio, l);
    nonlinearity = level == Level.FATIGUE ? 1.0 : heading.type().nonlinearity;
    rollSine = Math.sin(Math.toRadians(motions.rollDeg()));
    double waveLengthM =
        switch (heading.type()) {
          case H -> 0.6 * (1 + draughtRatio) * l;
          case F -> 0.6 * (1 + 2 * draughtRatio / 3) * l;
          case R -> GRAVITY_MS2 * Math.pow(motions.rollPeriodS(), 2) / (2 * Math.PI);
          case P -> (0.2 + 0.4 * draughtRatio) * l;
        };
    // The root has no value for the shortest ships at a light draught.
    amplitude =
        level.factor() * hull.waveCoefficient() * Math.sqrt(Math.max(0, l + waveLengthM - 125) / l);
  }

  @Override
  public String name() {
    return heading.name();
  }

  @Override
  public double verticalMomentFactor() {
    return factors.vertical();
  }

  @Override
  public double shearFactor(double xM) {
    return xM <= hull.lengthM() / 2 ? factors.vertical() : -factors.vertical();
  }

  @Override
  public double horizontalMomentFactor() {
    return factors.horizontal();
  }

  @Override
  public double seaPressureKPa(double xM, double yM, double zM, double waterlineBreadthM) {
    // Above the waterline the wave's pressure there falls off as still water's does.
    double waveKPa =
        zM <= draughtM
            ? wavePressureKPa(xM, yM, zM, waterlineBreadthM)
            : wavePressureKPa(xM, Math.copySign(waterlineBreadthM / 2, yM), zM, waterlineBreadthM);
    return Math.max(0, waveKPa + CalmSea.headKPa(draughtM, zM));
  }

  /** p_W, before the correction near the waterline. */
  double wavePressureKPa(double xM, double yM, double zM, double waterlineBreadthM) {
    double height = Math.min(zM, draughtM) / draughtM;
    double across = Math.min(1, 2 * Math.abs(yM) / hull.breadthM());
    double toWeatherM = heading.weather() * yM;
    double headSea =
        -3 * amplitude * (height + Math.min(1, 2 * Math.abs(yM) / waterlineBreadthM) + 1);
    double caseOne =
        switch (heading.type()) {
          case H -> headSea * alongLength(xM, across);
          case F -> headSea;
          case R -> 10 * toWeatherM * rollSine + 0.88 * amplitude * (across + 1);
          case P ->
              4.5 * amplitude * (2 * Math.abs(height) + 3 * across) / (toWeatherM < 0 ? 3 : 1);
        };
    return heading.sign() * nonlinearity * caseOne;
  }

  /** k_l k_p, with x held within the rule length (KC 625). */
  private double alongLength(double xM, double across) {
    double fromMidship = Math.max(0, Math.min(1, xM / hull.lengthM())) - 0.5;
    double shape = fromMidship <= 0 ? 12 * (1 - Math.sqrt(across)) : 6 * (3 - 2 * across);
    double cube = Math.abs(fromMidship * fromMidship * fromMidship);
    double phase =
        (1.25 - draughtRatio) * Math.cos(2 * Math.PI * fromMidship) - draughtRatio + 0.25;
    return (1 + shape / hull.blockCoefficient() * cube) * phase;
  }

  @Override
  public double deckPressureKPa(double xM, double yM, double waterlineBreadthM) {
    if (level == Level.FATIGUE) {
      return 0;
    }
    if (heading.type().isBeamSea()) {
      double sideM = hull.breadthM() / 2;
      return 0.4
          * Math.max(
              seaPressureKPa(xM, sideM, hull.depthM(), waterlineBreadthM),
              seaPressureKPa(xM, -sideM, hull.depthM(), waterlineBreadthM));
    }
    double lengthM = hull.freeboardLengthM();
    return greenSeaKPa(xM + lengthM - hull.lengthM(), lengthM, hull.reducedFreeboard());
  }

  /** On the freeboard deck in H and F; x is from the aft end of the freeboard length (KC 671). */
  static double greenSeaKPa(double xM, double freeboardLengthM, boolean reducedFreeboard) {
    double u = Math.max(0, Math.min(1, xM / freeboardLengthM));
    if (freeboardLengthM < 100) {
      return u <= 0.75
          ? 14.9 + 0.195 * freeboardLengthM
          : 12.2 + freeboardLengthM / 9 * (5 * u - 2) + 3.6 * u;
    }
    double a = reducedFreeboard ? 0.356 : 0.0726;
    return 34.3 + (14.8 + a * (freeboardLengthM - 100)) * Math.max(0, 4 * u - 3);
  }

  @Override
  public Inertia inertia(Vector3D centreM) {
    return motions.inertia(factors, centreM);
  }

  @Override
  public Set<Formula> formulas() {
    Set<Formula> used =
        new HashSet<>(
            Set.of(
                BulkLoadFormula.COMBINATION_FACTORS,
                BulkLoadFormula.DRAUGHT_RATIO,
                BulkLoadFormula.WATERLINE_CORRECTION,
                heading.type().pressure));
    if (level == Level.STRENGTH) {
      used.add(BulkLoadFormula.DECK_PRESSURE);
    }
    if (heading.type() != Type.F) {
      used.add(BulkLoadFormula.ACCELERATION_PARAMETER);
      used.add(BulkLoadFormula.SWAY_AND_SURGE);
      used.add(BulkLoadFormula.ACCELERATIONS);
      used.add(
          heading.type().isBeamSea() ? BulkLoadFormula.ROLL_MOTION : BulkLoadFormula.PITCH_MOTION);
    }
    return Set.copyOf(used);
  }
}
