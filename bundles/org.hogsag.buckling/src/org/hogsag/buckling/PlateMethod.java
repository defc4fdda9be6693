package org.hogsag.buckling;

/** How the surrounding structure holds a panel's edges in its plane. */
public enum PlateMethod {
  /** They stay straight: SP-A and UP-A. */
  A,
  /** They are free to pull in: SP-B and UP-B. */
  B
}
