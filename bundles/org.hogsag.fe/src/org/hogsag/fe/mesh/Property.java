package org.hogsag.fe.mesh;

import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * What an element is made of. Results are reported per name, so properties of one member share it.
 */
@NonNullByDefault({}) // The compiler does not apply the default to record accessors.
public sealed interface Property {

  String name();

  Material material();

  /**
   * @param offsetMm of the mid-surface from the nodes, along the element's normal
   */
  record Shell(String name, Material material, double thicknessMm, double offsetMm)
      implements Property {
    public Shell(String name, Material material, double thicknessMm) {
      this(name, material, thicknessMm, 0);
    }
  }

  record Beam(String name, Material material, BeamSection section) implements Property {}

  /** Carries axial force only. */
  record Rod(String name, Material material, double areaMm2) implements Property {}
}
