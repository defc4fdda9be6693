package org.hogsag.fe.abaqus;

import org.hogsag.fe.mesh.ElementKind;
import org.hogsag.fe.mesh.Material;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;

/**
 * The moduli, in N/mm2, with which the bricks that CalculiX expands shells and beams into act as
 * thin plates and slender beams.
 *
 * <p>A linear brick cannot bend into an S, so between held ends it resists with its shear stiffness
 * G A / L instead of 12 E I / L^3, up to a thousand times less. Adding the missing flexibility to
 * that in shear gives 1 / G' = 1 / G + A L^2 / (12 E I).
 *
 * @param acrossMPa Young's modulus along the second and third axes
 */
record BrickModuli(double acrossMPa, double shear12MPa, double shear13MPa, double shear23MPa) {
  /**
   * Of a beam's modulus. CalculiX ties its section's contraction to that of the plating, which
   * would change the axial stress by Poisson's effect if the section resisted.
   */
  static final double ACROSS_BEAM = 1e-3;

  private static final double MM2_PER_M2 = 1e6;

  /**
   * The membrane is unchanged. Without this, level plates would carry the shear force of girders
   * and floors.
   */
  static BrickModuli ofShell(Mesh mesh, int element) {
    Property.Shell shell = (Property.Shell) mesh.property(element);
    double squareMm2 =
        MM2_PER_M2
            * mesh.areaVectorM2(element).getNorm()
            * (mesh.kind(element) == ElementKind.TRIANGLE ? 2 : 1);
    // Rounded to a power of two, so that like elements share a material.
    double slenderness =
        Math.scalb(
            1.0,
            Math.getExponent(
                Math.sqrt(2) * squareMm2 / (shell.thicknessMm() * shell.thicknessMm())));
    Material material = shell.material();
    double transverseMPa =
        shearMPa(material, (1 - material.poissonRatio() * material.poissonRatio()) * slenderness);
    return new BrickModuli(
        material.youngsModulusMPa(), shearMPa(material, 0), transverseMPa, transverseMPa);
  }

  /** The first axis runs along the beam, and the third up its web. */
  static BrickModuli ofBeam(Material material, InpSections.Rectangle part, double lengthMm) {
    return new BrickModuli(
        ACROSS_BEAM * material.youngsModulusMPa(),
        shearMPa(material, Math.pow(lengthMm / part.widthMm(), 2)),
        shearMPa(material, Math.pow(lengthMm / part.swayDepthMm(), 2)),
        shearMPa(material, 0));
  }

  private static double shearMPa(Material material, double slenderness) {
    return material.youngsModulusMPa() / (2 + 2 * material.poissonRatio() + slenderness);
  }
}
