package org.hogsag.loadcases.waves;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;
import static org.hogsag.core.units.Physics.SEA_WATER_TM3;

import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.formula.Formula;

/** No wave: the static pressures of the harbour and testing cases. */
public record CalmSea(double draughtM) implements DesignWave {
  public static final String NAME = "static";

  /** p_S, negative above the waterline. */
  public static double headKPa(double draughtM, double zM) {
    return SEA_WATER_TM3 * GRAVITY_MS2 * (draughtM - zM);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public double verticalMomentFactor() {
    return 0;
  }

  @Override
  public double shearFactor(double xM) {
    return 0;
  }

  @Override
  public double horizontalMomentFactor() {
    return 0;
  }

  @Override
  public double seaPressureKPa(double xM, double yM, double zM, double waterlineBreadthM) {
    return draughtM > 0 ? Math.max(0, headKPa(draughtM, zM)) : 0;
  }

  @Override
  public double deckPressureKPa(double xM, double yM, double waterlineBreadthM) {
    return 0;
  }

  @Override
  public Inertia inertia(Vector3D centreM) {
    return Inertia.NONE;
  }

  @Override
  public Set<Formula> formulas() {
    return Set.of();
  }
}
