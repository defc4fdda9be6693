package org.hogsag.fe.results;

import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.deck.Axes;

/** A stress tensor in N/mm2. */
public record Stress(double xx, double yy, double zz, double xy, double xz, double yz) {
  public static final int COMPONENTS = 6;
  static final Stress ZERO = new Stress(0, 0, 0, 0, 0, 0);

  /** The traction on a plane with this normal, times the normal's length. */
  public Vector3D on(Vector3D normal) {
    double x = normal.getX();
    double y = normal.getY();
    double z = normal.getZ();
    return new Vector3D(
        xx * x + xy * y + xz * z, xy * x + yy * y + yz * z, xz * x + yz * y + zz * z);
  }

  public double component(Vector3D a, Vector3D b) {
    // Written out, as the library's exact sums of products are several times slower.
    Vector3D traction = on(a);
    return traction.getX() * b.getX() + traction.getY() * b.getY() + traction.getZ() * b.getZ();
  }

  /** The von Mises stress of the components in a plane with this unit normal. */
  public double vonMisesIn(Vector3D normal) {
    Vector3D a = normal.orthogonal();
    Vector3D b = normal.crossProduct(a);
    double first = component(a, a);
    double second = component(b, b);
    double shear = component(a, b);
    return Math.sqrt(first * first - first * second + second * second + 3 * shear * shear);
  }

  /** With its shear in ship axes raised, as for a web whose manholes are not meshed. */
  public Stress withShearTimes(double factor) {
    return new Stress(xx, yy, zz, factor * xy, factor * xz, factor * yz);
  }

  /** A tensor given in a deck's axes, in the ship's. */
  public Stress toShip(Axes axes) {
    Vector3D x = axes.forward();
    Vector3D y = axes.toDeck(Vector3D.PLUS_J);
    Vector3D z = axes.up();
    return new Stress(
        component(x, x),
        component(y, y),
        component(z, z),
        component(x, y),
        component(x, z),
        component(y, z));
  }

  Stress plus(double share, Stress other) {
    return new Stress(
        xx + share * other.xx,
        yy + share * other.yy,
        zz + share * other.zz,
        xy + share * other.xy,
        xz + share * other.xz,
        yz + share * other.yz);
  }
}
