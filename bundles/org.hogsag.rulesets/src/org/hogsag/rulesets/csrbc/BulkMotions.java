package org.hogsag.rulesets.csrbc;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Inertia;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.Sailing;
import org.hogsag.rulesets.csr.RollAngle;

/**
 * Ship motions of CSR-BC Ch 4 Sec 2.
 *
 * @param parameter a_0
 * @param axisHeightM of the axes of roll and pitch
 */
record BulkMotions(
    double lengthM,
    double parameter,
    double rollPeriodS,
    double rollDeg,
    double pitchPeriodS,
    double pitchDeg,
    double axisHeightM) {

  static BulkMotions of(Hull hull, Sailing sailing, Level level) {
    double l = hull.lengthM();
    double cb = hull.blockCoefficient();
    double fp = level.factor();
    double parameter = fp * (1.58 - 0.47 * cb) * (2.4 / Math.sqrt(l) + 34 / l - 600 / (l * l));
    double rollPeriodS = 2.3 * sailing.rollRadiusM() / Math.sqrt(sailing.metacentricHeightM());
    double rollDeg = fp * RollAngle.deg(hull, sailing, rollPeriodS);
    double waveLengthM = 0.6 * (1 + sailing.draughtM() / hull.scantlingDraughtM()) * l;
    return new BulkMotions(
        l,
        parameter,
        rollPeriodS,
        rollDeg,
        Math.sqrt(2 * Math.PI * waveLengthM / GRAVITY_MS2),
        fp * 960 / l * Math.pow(hull.speedKnots() / cb, 0.25),
        Math.min(hull.depthM() / 4 + sailing.draughtM() / 2, hull.depthM() / 2));
  }

  Inertia inertia(BulkFactors factors, Vector3D centreM) {
    double roll = Math.toRadians(rollDeg);
    double pitch = Math.toRadians(pitchDeg);
    double rollRate = roll * Math.pow(2 * Math.PI / rollPeriodS, 2);
    double pitchRate = pitch * Math.pow(2 * Math.PI / pitchPeriodS, 2);
    double heave = parameter * GRAVITY_MS2;
    double armM = centreM.getZ() - axisHeightM;
    double pitchArmM = Math.max(Math.abs(centreM.getX() - 0.45 * lengthM), 0.2 * lengthM);
    return new Inertia(
        factors.pitch() * (GRAVITY_MS2 * Math.sin(pitch) + pitchRate * armM)
            + factors.surge() * 0.2 * heave,
        factors.roll() * (GRAVITY_MS2 * Math.sin(roll) + rollRate * armM)
            + factors.sway() * 0.3 * heave,
        factors.heave() * heave
            + factors.roll() * rollRate * centreM.getY()
            + factors.pitch() * pitchRate * pitchArmM,
        GRAVITY_MS2 * Math.cos(factors.roll() == 0 ? pitch : roll));
  }
}
