package org.hogsag.loadcases.spaces;

import java.util.List;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.model.geometry.Point;

/**
 * A hold, tank or void in the section: one or more cells.
 *
 * @param densityTM3 of a tank's liquid
 * @param airPipeM from the top of the tank to the top of its air pipe
 */
public record Room(
    String name,
    Use use,
    List<Outline> cells,
    double densityTM3,
    double airPipeM,
    double reliefBar) {

  public enum Use {
    DRY_CARGO,
    LIQUID_CARGO,
    BALLAST,
    /** Fuel or fresh water. */
    CONSUMABLE,
    DRY;

    public boolean isCargo() {
      return this == DRY_CARGO || this == LIQUID_CARGO;
    }

    public boolean isTank() {
      return this == BALLAST || this == CONSUMABLE;
    }
  }

  public List<Point> corners() {
    return cells.stream().flatMap(cell -> cell.corners().stream()).toList();
  }

  public Bounds bounds() {
    return Bounds.of(corners());
  }

  public double areaM2() {
    return cells.stream().mapToDouble(Outline::areaM2).sum();
  }

  public double areaBelowM2(double zM) {
    return cells.stream().mapToDouble(cell -> cell.areaBelowM2(zM)).sum();
  }

  public Point centroid() {
    Point moment = new Point(0, 0);
    for (Outline cell : cells) {
      moment = moment.plus(cell.centroid().times(cell.areaM2()));
    }
    return moment.times(1 / areaM2());
  }
}
