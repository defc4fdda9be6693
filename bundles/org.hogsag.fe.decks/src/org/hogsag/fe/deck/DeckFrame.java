package org.hogsag.fe.deck;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * How a deck's numbers map to the ship.
 *
 * @param originM where the deck's origin is, in ship axes
 */
public record DeckFrame(Units units, Axes axes, Vector3D originM) {
  /** Ship axes, mm and N. */
  public static final DeckFrame DEFAULT = new DeckFrame(Units.MM_N, Axes.SHIP, Vector3D.ZERO);

  /**
   * That in which a mesh is written. CalculiX ties a beam to its node by equations whose
   * coefficients are distances; in mm they make its solver delay pivots, and take 50 times as long.
   */
  public static DeckFrame of(DeckFormat format) {
    return format == DeckFormat.CALCULIX
        ? new DeckFrame(Units.M_N, Axes.SHIP, Vector3D.ZERO)
        : DEFAULT;
  }

  public Vector3D pointToShip(Vector3D deck) {
    return originM.add(units.lengthM(), axes.toShip(deck));
  }

  public Vector3D pointToDeck(Vector3D shipM) {
    return toDeck(shipM.subtract(originM), units.lengthM());
  }

  /**
   * @param unit the deck's unit of the vector's quantity, such as {@code units.forceKN()}
   */
  public Vector3D toDeck(Vector3D ship, double unit) {
    return axes.toDeck(ship).scalarMultiply(1 / unit);
  }

  public Vector3D toShip(Vector3D deck, double unit) {
    return axes.toShip(deck).scalarMultiply(unit);
  }
}
