package org.hogsag.loadcases.pressure;

import java.util.List;
import org.hogsag.model.geometry.Point;

/**
 * A prismatic tank, or a hold that takes ballast.
 *
 * @param corners of its section; a ballast hold's reach the top of the coaming
 * @param airPipeM d_AP, from the top of the tank to the top of the air pipe
 * @param reliefBar P_PV
 */
public record LiquidSpace(
    List<Point> corners,
    double aftXM,
    double foreXM,
    double densityTM3,
    double airPipeM,
    double reliefBar) {

  /** z_TOP. */
  public double topM() {
    return corners.stream().mapToDouble(Point::zM).max().orElseThrow();
  }

  /** The liquid of a slack tank, as a full tank whose top is its surface. */
  public LiquidSpace filledTo(double levelM) {
    return new LiquidSpace(
        corners.stream().map(p -> new Point(p.yM(), Math.min(p.zM(), levelM))).toList(),
        aftXM,
        foreXM,
        densityTM3,
        0,
        0);
  }

  public double bottomM() {
    return corners.stream().mapToDouble(Point::zM).min().orElseThrow();
  }
}
