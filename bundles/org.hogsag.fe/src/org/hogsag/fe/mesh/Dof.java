package org.hogsag.fe.mesh;

import java.util.Set;

/** A degree of freedom in ship axes. */
public enum Dof {
  DX,
  DY,
  DZ,
  RX,
  RY,
  RZ;

  public static final Set<Dof> TRANSLATIONS = Set.of(DX, DY, DZ);

  /** 0 for x, 1 for y, 2 for z. */
  public int axis() {
    return ordinal() % 3;
  }

  public boolean isRotation() {
    return ordinal() >= 3;
  }
}
