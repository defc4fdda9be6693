package org.hogsag.rules.holds;

import static org.hogsag.core.units.Physics.GRAVITY_MS2;
import static org.hogsag.core.units.Physics.SEA_WATER_TM3;

import java.util.stream.DoubleStream;

/**
 * The resultant load on a corrugation when its hold is flooded (CSR-BC Ch 4 Sec 6 [3.3]). Heights
 * are above the baseline.
 *
 * @param floodZM z_F
 * @param footZM the corrugation's lower end, on the stool or the inner bottom
 * @param cargoZM z_c, the top of the cargo
 * @param densityTPerM3 of the cargo; 0 for water alone
 * @param relieved homogeneous loading: 0.8 of the dry cargo's pressure acts from the other side
 */
public record BulkheadLoad(
    double floodZM,
    double footZM,
    double cargoZM,
    double densityTPerM3,
    double reposeDeg,
    boolean relieved) {

  private static final double PERMEABILITY = 0.3;
  private static final double RELIEF = 0.8;

  public static BulkheadLoad waterAlone(double floodZM, double footZM) {
    return new BulkheadLoad(floodZM, footZM, footZM, 0, 0, false);
  }

  /** In kN/m2. */
  public double pressureKPa(double zM) {
    double lateral = Math.pow(Math.tan(Math.toRadians(45 - reposeDeg / 2)), 2);
    double dry = densityTPerM3 * Math.max(0, cargoZM - zM);
    double buoyancy =
        densityTPerM3 == 0
            ? 0
            : SEA_WATER_TM3 * (1 - PERMEABILITY) * Math.max(0, Math.min(floodZM, cargoZM) - zM);
    double water = SEA_WATER_TM3 * Math.max(0, floodZM - zM);
    return GRAVITY_MS2 * (water + lateral * (dry - buoyancy - (relieved ? RELIEF * dry : 0)));
  }

  public double footPressureKPa() {
    return pressureKPa(footZM);
  }

  /** The heights between which the pressure is linear, from the foot upwards. */
  public double[] levelsZM() {
    return DoubleStream.of(footZM, cargoZM, floodZM)
        .filter(zM -> zM >= footZM)
        .sorted()
        .distinct()
        .toArray();
  }

  /** Per metre of the bulkhead's breadth; times the corrugation spacing it is the rule's F. */
  public double forceKNPerM() {
    double[] levels = levelsZM();
    double force = 0;
    for (int i = 1; i < levels.length; i++) {
      force +=
          (pressureKPa(levels[i - 1]) + pressureKPa(levels[i])) / 2 * (levels[i] - levels[i - 1]);
    }
    return force;
  }
}
