package org.hogsag.fe.panels;

import java.util.Optional;
import org.hogsag.smith.Plating;
import org.hogsag.smith.Stiffener;

/**
 * One of a row of like panels, at net scantlings. Equal panels have one curve.
 *
 * @param plating between two like stiffeners or supports
 * @param spanM between frames
 * @param stiffener present if it is {@link Support#STIFFENER} or {@link Support#SNIPED_STIFFENER}
 * @param pressureKPa positive on the side that has no stiffener
 */
public record Panel(
    Plating plating,
    double spanM,
    Support support,
    Optional<Stiffener> stiffener,
    double pressureKPa) {

  /** What holds the plating along the ship. */
  public enum Support {
    STIFFENER,
    /** It stops short of the frames, so the panel's stress is that of its plating. */
    SNIPED_STIFFENER,
    /** Other plating, on both sides. */
    JUNCTIONS,
    /** Other plating on one side, and nothing on the other. */
    ONE_JUNCTION
  }

  /** The mean over the steel that carries the load. */
  public double yieldMPa() {
    double barMm2 = support == Support.STIFFENER ? stiffener.orElseThrow().areaMm2() : 0;
    double barN = barMm2 * stiffener.map(Stiffener::yieldMPa).orElse(0.0);
    return (plating.areaMm2() * plating.yieldMPa() + barN) / (plating.areaMm2() + barMm2);
  }
}
