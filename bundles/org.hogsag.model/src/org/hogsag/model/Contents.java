package org.hogsag.model;

import org.hogsag.core.units.Physics;
import org.hogsag.model.ship.Tank;
import org.hogsag.model.ship.TankKind;
import org.hogsag.model.ship.TankLoad;

/** What a tank holds. */
public final class Contents {
  /** A space counts as overfull beyond this share, which allows for rounded masses. */
  public static final double OVERFULL = 1.005;

  private Contents() {}

  public static double densityTPerM3(Tank tank) {
    Double typed = tank.getDensityTPerM3();
    return typed != null ? typed : tank.getKind() == TankKind.BALLAST ? Physics.SEA_WATER_TM3 : 1;
  }

  public static double capacityT(Tank tank) {
    return tank.getVolumeM3() * densityTPerM3(tank);
  }

  /** Of a valid load, which has either a mass or a filling. */
  public static double massT(TankLoad load) {
    Double typed = load.getMassT();
    return typed != null ? typed : load.getFillingPercent() / 100 * capacityT(load.getTank());
  }
}
