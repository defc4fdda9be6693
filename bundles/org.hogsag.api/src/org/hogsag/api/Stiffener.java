package org.hogsag.api;

/**
 * The net section of a beam element, without plating. Give a bulb as its equivalent angle.
 *
 * @param webHeightMm clear of the flange
 * @param flangeBreadthMm 0 for a flat bar, as is the flange's thickness
 */
public record Stiffener(
    String name,
    Shape shape,
    double webHeightMm,
    double webThicknessMm,
    double flangeBreadthMm,
    double flangeThicknessMm,
    double yieldMpa) {

  public enum Shape {
    FLAT,
    TEE,
    ANGLE
  }

  public Stiffener {
    Inputs.requirePositive(
        "The web and yield stress of " + name, webHeightMm, webThicknessMm, yieldMpa);
    if (shape != Shape.FLAT) {
      Inputs.requirePositive("The flange of " + name, flangeBreadthMm, flangeThicknessMm);
    } else if (flangeBreadthMm != 0 || flangeThicknessMm != 0) {
      throw new IllegalArgumentException("The flat bar " + name + " cannot have a flange");
    }
  }
}
