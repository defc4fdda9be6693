package org.hogsag.analysis.balance;

import static org.apache.commons.math3.util.Precision.round;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.balance.Balancer;
import org.hogsag.balance.Lightship;
import org.hogsag.balance.hull.Hull;
import org.hogsag.balance.statics.Block;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Tank;
import org.hogsag.model.ship.TankKind;

/** Tanks for a ship that lists none: its sections' ballast cells, two peaks, and consumables. */
final class DefaultTanks {
  static final String ASSUMED =
      "The tanks are assumed: the section's ballast cells beside each hold, two peak tanks, and consumables aft of 3 % of the deadweight.";

  /** What structure leaves of a tank's moulded volume. */
  private static final double NET = 0.97;

  /** The share of the hull at either end that is tank. */
  private static final double PEAK_SHARE = 0.6;

  private static final double LEAST_M3 = 1;

  private final Balancer balancer;
  private final Ship ship;
  private final Hull hull;
  private final double lengthM;
  private final List<Tank> tanks = new ArrayList<>();

  private DefaultTanks(Balancer balancer) {
    this.balancer = balancer;
    ship = balancer.ship();
    hull = balancer.lightship().hull();
    lengthM = ship.getParticulars().getRuleLengthM();
  }

  /** From the bow, for a ship with holds. */
  static List<Tank> of(Balancer balancer) {
    return new DefaultTanks(balancer).all();
  }

  private List<Tank> all() {
    double holdsForeM = ship.getHolds().stream().mapToDouble(Hold::getForeXM).max().orElseThrow();
    peak("fore peak", Math.max(holdsForeM, 0.92 * lengthM), Math.min(lengthM, hull.foreXM()));
    ship.getHolds().forEach(this::beside);
    double deadweightT =
        balancer.lightship().displacementT() - Block.totalT(balancer.lightship().blocks());
    double splitM = 0.07 * lengthM;
    add("fuel", TankKind.FUEL, splitM, Lightship.engineRoomForeXM(ship), 0.026 * deadweightT);
    add("stores", TankKind.STORES, 0.04 * lengthM, splitM, 0.001 * deadweightT);
    add("fresh water", TankKind.FRESH_WATER, 0.04 * lengthM, splitM, 0.003 * deadweightT);
    peak("aft peak", Math.max(0, hull.aftXM()), 0.04 * lengthM);
    return tanks.stream().filter(tank -> tank.getVolumeM3() >= LEAST_M3).toList();
  }

  private void peak(String name, double aftXM, double foreXM) {
    double volumeM3 = foreXM > aftXM ? hullM3(aftXM, foreXM) : 0;
    double middleM = (aftXM + foreXM) / 2;
    Tank tank = add(name, TankKind.BALLAST, aftXM, foreXM, PEAK_SHARE * volumeM3);
    if (volumeM3 > 0) {
      // The centre of the trapezoid that has the volumes of the two halves.
      double skew = 1 - 2 * hullM3(aftXM, middleM) / volumeM3;
      tank.setCentreXM(round(middleM + skew * (foreXM - aftXM) / 3, 2));
    }
  }

  /** Towards the ends the tanks shrink with the hull. */
  private void beside(Hold hold) {
    Cells cells = balancer.cells(hold);
    List<Cell> ballast =
        cells.all().stream().filter(cell -> cells.kindOf(cell) == CompartmentKind.BALLAST).toList();
    double innerBottomM = balancer.space(hold).bottomZM();
    double prismM =
        NET
            * hullM3(hold.getAftXM(), hold.getForeXM())
            / hull.areaM2(lengthM / 2, Double.MAX_VALUE);
    add(
            "ballast " + Labels.name(hold),
            TankKind.BALLAST,
            hold.getAftXM(),
            hold.getForeXM(),
            prismM * ballast.stream().mapToDouble(cell -> cell.outline().areaM2()).sum())
        .setDoubleBottomVolumeM3(
            Math.floor(
                prismM
                    * ballast.stream()
                        .filter(cell -> cell.outline().bounds().maxZM() <= innerBottomM + 0.1)
                        .mapToDouble(cell -> cell.outline().areaM2())
                        .sum()));
  }

  private double hullM3(double aftXM, double foreXM) {
    return Lightship.volumeM3(hull, aftXM, foreXM, Double.MAX_VALUE);
  }

  private Tank add(String name, TankKind kind, double aftXM, double foreXM, double volumeM3) {
    Tank tank = ShipFactory.eINSTANCE.createTank();
    tank.setName(name);
    tank.setKind(kind);
    tank.setAftXM(round(aftXM, 3));
    tank.setForeXM(round(foreXM, 3));
    tank.setVolumeM3(Math.floor(volumeM3));
    tanks.add(tank);
    return tank;
  }
}
