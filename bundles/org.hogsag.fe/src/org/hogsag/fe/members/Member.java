package org.hogsag.fe.members;

/**
 * The elements whose properties share a name.
 *
 * @param indicative all its scantlings were assumed, so its stresses cannot fail the ship
 * @param shearFactor h / (h - h0), where manholes of height h0 are not meshed; otherwise 1
 */
public record Member(String name, boolean indicative, double shearFactor, boolean corrugated) {
  public Member {
    if (!(shearFactor >= 1 && Double.isFinite(shearFactor))) {
      throw new IllegalArgumentException(name + " has a shear factor of " + shearFactor);
    }
  }

  /** One that is judged as it is meshed. */
  public static Member plain(String name) {
    return new Member(name, false, 1, false);
  }
}
