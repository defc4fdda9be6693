package org.hogsag.loadcases.girder;

import java.util.Locale;

/**
 * One target on a mesh: a force that the fore part exerts on the aft part, at a cut.
 *
 * @param axisZM the height on the centreline about which moments are taken
 * @param value in kN or kNm
 * @param limit whether the force need only not pass the value, which has the sign of that side
 * @param reference the extreme wave load of this kind
 */
public record Goal(
    Quantity quantity, double xM, double axisZM, double value, boolean limit, double reference) {
  /** A target smaller than this share of the wave load is no scale for an error. */
  private static final double SMALL = 0.25;

  public enum Quantity {
    MOMENT("moment", "kNm"),
    SHEAR("shear force", "kN"),
    HORIZONTAL_MOMENT("horizontal moment", "kNm"),
    TORQUE("torque", "kNm");

    private final String label;
    private final String unit;

    Quantity(String label, String unit) {
      this.label = label;
      this.unit = unit;
    }

    /** As it stands in JSON. */
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
      return label;
    }

    public String unit() {
      return unit;
    }
  }

  /** By how much a force goes beyond the value, as a share of it; never below 0 for a limit. */
  public double error(double achieved) {
    double scale = Math.max(1, Math.max(Math.abs(value), SMALL * Math.abs(reference)));
    double error = (achieved - value) / (value < 0 ? -scale : scale);
    return limit ? Math.max(0, error) : error;
  }
}
