package org.hogsag.loadcases.spaces;

import org.hogsag.model.geometry.Point;

/**
 * The line of the hatches. A section without a hatch has one of no breadth.
 *
 * @param deckZM the height of the deck at the hatch side
 * @param topZM that of the coaming, if the section shows one; else the same
 */
public record Hatch(double starboardYM, double portYM, double deckZM, double topZM) {
  private static final double MARGIN_M = 0.1;

  /** The camber that a cross deck may have. Anything higher is coaming. */
  private static final double CAMBER_M = 0.6;

  public boolean exists() {
    return portYM > starboardYM;
  }

  /** Whether level plating here is deck between two hatches. */
  public boolean isCrossDeck(Point at) {
    return at.yM() > starboardYM
        && at.yM() < portYM
        && at.zM() > deckZM - MARGIN_M
        && (at.zM() < deckZM + CAMBER_M || Math.abs(at.zM() - topZM) < MARGIN_M);
  }

  /** Whether a boundary may end here, at an opening that a hatch cover closes. */
  public boolean borders(Point at) {
    return exists()
        && at.yM() > starboardYM - MARGIN_M
        && at.yM() < portYM + MARGIN_M
        && at.zM() > deckZM - MARGIN_M;
  }

  /** A point in the hold, under the deck. */
  public Point justBelow(Point at) {
    return new Point(at.yM(), deckZM - MARGIN_M);
  }
}
