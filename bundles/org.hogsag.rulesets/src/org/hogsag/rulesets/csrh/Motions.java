package org.hogsag.rulesets.csrh;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.Sailing;
import org.hogsag.rulesets.csr.RollAngle;

/**
 * Ship motions of Ch 4 Sec 3. The angles and accelerations each take f_ps once.
 *
 * @param parameter a_0, without f_ps
 * @param axisHeightM R, of the axes of roll and pitch
 */
record Motions(
    double lengthM,
    double parameter,
    double heaveMS2,
    double rollPeriodS,
    double rollDeg,
    double pitchPeriodS,
    double pitchDeg,
    double axisHeightM) {
  static Motions of(Hull hull, Sailing sailing, Level level) {
    double l = hull.lengthM();
    double fps = level.factor();
    double parameter =
        (1.58 - 0.47 * hull.blockCoefficient()) * (2.4 / Math.sqrt(l) + 34 / l - 600 / (l * l));
    double rollPeriodS =
        2.3
            * Math.PI
            * sailing.rollRadiusM()
            / Math.sqrt(GRAVITY_MS2 * sailing.metacentricHeightM());
    return new Motions(
        l,
        parameter,
        fps * parameter * GRAVITY_MS2,
        rollPeriodS,
        fps * RollAngle.deg(hull, sailing, rollPeriodS),
        Math.sqrt(2 * Math.PI * 0.6 * (1 + draughtRatio(hull, sailing)) * l / GRAVITY_MS2),
        1350 * fps * Math.pow(l, -0.94) * (1 + Math.pow(2.57 / Math.sqrt(GRAVITY_MS2 * l), 1.2)),
        Math.min(hull.depthM() / 4 + sailing.draughtM() / 2, hull.depthM() / 2));
  }

  /** f_T. */
  static double draughtRatio(Hull hull, Sailing sailing) {
    return Math.max(0.5, sailing.draughtM() / hull.scantlingDraughtM());
  }

  double rollRadS2() {
    return Math.toRadians(rollDeg) * Math.pow(2 * Math.PI / rollPeriodS, 2);
  }

  double pitchRadS2() {
    return (3.1 / Math.sqrt(GRAVITY_MS2 * lengthM) + 1)
        * Math.toRadians(pitchDeg)
        * Math.pow(2 * Math.PI / pitchPeriodS, 2);
  }

  /** (a_X, a_Y, a_Z) at a point, in case 1 with the weather to port. */
  Vector3D accelerationMS2(Factors factors, Vector3D atM) {
    double armM = atM.getZ() - axisHeightM;
    return new Vector3D(
        -factors.pitchGravity() * GRAVITY_MS2 * Math.sin(Math.toRadians(pitchDeg))
            + factors.surge() * 0.2 * heaveMS2
            + factors.pitch() * pitchRadS2() * armM,
        factors.rollGravity() * GRAVITY_MS2 * Math.sin(Math.toRadians(rollDeg))
            + factors.sway() * 0.3 * heaveMS2
            - factors.roll() * rollRadS2() * armM,
        factors.heave() * heaveMS2
            + factors.roll() * rollRadS2() * atM.getY()
            - factors.pitch() * pitchRadS2() * (atM.getX() - 0.45 * lengthM));
  }
}
