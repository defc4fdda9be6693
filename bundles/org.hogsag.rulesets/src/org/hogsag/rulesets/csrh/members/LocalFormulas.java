package org.hogsag.rulesets.csrh.members;

import org.hogsag.core.formula.Formula;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MaterialFactor;

/** The formulas of Ch 6 and of Ch 8 Sec 2 on net scantlings, in mm, m for spans, and kN/m2. */
final class LocalFormulas {
  /**
   * Stands for a coefficient that the hull girder stress has used up, so that figures stay finite.
   */
  static final double LEAST_COEFFICIENT = 1e-3;

  private LocalFormulas() {}

  /** alpha_p. */
  static double aspectFactor(double shortMm, double longMm) {
    return Math.min(1, 1.2 - shortMm / (2.1 * longMm));
  }

  /** C_a of a hull girder member, whose stress is this share of its yield stress. */
  static double plateCoefficient(boolean dynamic, boolean transverselyFramed, double stressShare) {
    double left = (dynamic ? 1.05 : 0.9) - (transverselyFramed ? 1 : 0.5) * Math.abs(stressShare);
    return Math.max(LEAST_COEFFICIENT, Math.min(dynamic ? 0.95 : 0.8, left));
  }

  /** C_a of a member that carries no hull girder load. */
  static double plateCoefficient(boolean dynamic) {
    return dynamic ? 1 : 0.8;
  }

  /** {@code allowedMpa} is chi C_a R_eH. */
  static double plateMm(double shortMm, double longMm, double pressureKPa, double allowedMpa) {
    return 0.0158
        * aspectFactor(shortMm, longMm)
        * shortMm
        * Math.sqrt(Math.abs(pressureKPa) / allowedMpa);
  }

  static double bilgeMm(double pressureKPa, double frameSpacingMm, double radiusMm) {
    return 6.45e-4
        * Math.pow(Math.abs(pressureKPa) * frameSpacingMm, 0.4)
        * Math.pow(radiusMm, 0.6);
  }

  static double fenderMm(double shortMm, double breadthM, double draughtM, double yieldMpa) {
    return 26
        * (shortMm / 1000 + 0.7)
        * Math.pow(breadthM * draughtM / (yieldMpa * yieldMpa), 0.25);
  }

  /**
   * C_s. The hull girder stress counts where it adds to the flange's bending stress at the
   * supports.
   *
   * @param pressureKPa positive on the plate side
   * @param stressShare of the yield stress; positive in tension
   */
  static double stiffenerCoefficient(boolean dynamic, double pressureKPa, double stressShare) {
    double greatest = dynamic ? 0.9 : 0.75;
    return pressureKPa * stressShare < 0
        ? Math.max(
            LEAST_COEFFICIENT, Math.min(greatest, (dynamic ? 1 : 0.85) - Math.abs(stressShare)))
        : greatest;
  }

  /** {@code allowedMpa} is chi C_s R_eH. */
  static double modulusCm3(
      double pressureKPa, double spacingMm, double spanM, double endFactor, double allowedMpa) {
    return Math.abs(pressureKPa) * spacingMm * spanM * spanM / (endFactor * allowedMpa);
  }

  /** {@code allowedMpa} is chi C_t R_eH. */
  static double webMm(
      double pressureKPa, double spacingMm, double shearSpanM, double depthMm, double allowedMpa) {
    return 0.5
        * Math.abs(pressureKPa)
        * spacingMm
        * shearSpanM
        * Math.sqrt(3)
        / (depthMm * allowedMpa);
  }

  /** The least thickness of a plate, web or flange of this breadth, for the coefficient C. */
  static double slenderMm(double breadthMm, double coefficient, double yieldMpa) {
    return breadthMm / coefficient * Math.sqrt(yieldMpa / MaterialFactor.MILD_STEEL_MPA);
  }

  static double leastInertiaCm4(double spanM, double areaCm2, double plateYieldMpa) {
    return 1.43 * spanM * spanM * areaCm2 * plateYieldMpa / MaterialFactor.MILD_STEEL_MPA;
  }

  /** Ch 6 Sec 3, in the cargo region. */
  static Figure minimumPlate(Surroundings.Role role, double ruleLengthM) {
    double l2 = Math.min(300, ruleLengthM);
    return switch (role) {
      case KEEL -> linear(7.5, 0.03, l2, role.label, MemberFormula.MINIMUM_THICKNESS);
      case SHELL, INNER_BOTTOM ->
          linear(5.5, 0.03, l2, role.label, MemberFormula.MINIMUM_THICKNESS);
      case DECK, TANK_BOUNDARY ->
          linear(4.5, 0.02, l2, role.label, MemberFormula.MINIMUM_THICKNESS);
      case COAMING, OTHER -> linear(4.5, 0.01, l2, role.label, MemberFormula.MINIMUM_THICKNESS);
      case HOPPER, TOPSIDE_SLOPE ->
          Figure.of(
              "t_min",
              0.7 * Math.sqrt(l2),
              "mm",
              "0.7 sqrt(L_2): " + role.label,
              MemberFormula.MINIMUM_THICKNESS);
      case CENTRE_GIRDER ->
          linear(5.5, 0.025, l2, role.label, MemberFormula.MINIMUM_GIRDER_THICKNESS);
      case BOTTOM_GIRDER ->
          linear(5.5, 0.02, l2, role.label, MemberFormula.MINIMUM_GIRDER_THICKNESS);
      case WEB_IN_CARGO_OIL ->
          linear(5.5, 0.015, l2, role.label, MemberFormula.MINIMUM_GIRDER_THICKNESS);
      case WEB ->
          Figure.of(
              "t_min",
              0.6 * Math.sqrt(l2),
              "mm",
              "0.6 sqrt(L_2): " + role.label,
              MemberFormula.MINIMUM_GIRDER_THICKNESS);
    };
  }

  static Figure minimumStiffener(boolean tight, double ruleLengthM) {
    return linear(
        tight ? 3.5 : 3,
        0.015,
        Math.min(300, ruleLengthM),
        tight ? "on a tight boundary" : "on other plating",
        MemberFormula.MINIMUM_THICKNESS);
  }

  private static Figure linear(
      double baseMm, double perM, double l2, String what, Formula formula) {
    return Figure.of(
        "t_min", baseMm + perM * l2, "mm", baseMm + " + " + perM + " L_2: " + what, formula);
  }
}
