package org.hogsag.rulesets.csrh;

import org.hogsag.rules.Distribution;

/**
 * The load combination factors of Ch 4 Sec 2, for case 1 with the weather to port.
 *
 * @param vertical C_WV
 * @param shear C_QW aft of midship
 * @param horizontal C_WH
 * @param surge C_XS
 * @param pitch C_XP and C_ZP
 * @param pitchGravity C_XG
 * @param sway C_YS
 * @param roll C_YR and C_ZR
 * @param rollGravity C_YG
 * @param heave C_ZH
 */
record Factors(
    double vertical,
    double shear,
    double horizontal,
    double surge,
    double pitch,
    double pitchGravity,
    double sway,
    double roll,
    double rollGravity,
    double heave) {
  private static final Distribution OST_TORQUE =
      Distribution.through(0, 0, 0.2, 1, 0.4, 1, 0.65, -0.9, 0.85, -0.9, 1, 0);
  private static final Distribution OSA_TORQUE = Distribution.through(0.4, -1, 0.6, 1.3);

  /** For the draught ratio f_T. */
  static Factors of(Sea sea, double f) {
    return switch (sea) {
      case HSM -> new Factors(-1, -1, 0, 0.3 - 0.2 * f, -0.7, 0.6, 0, 0, 0, 0.5 * f - 0.15);
      case HSA ->
          new Factors(-0.7, -0.6, 0, 0.2, -0.4 * f - 0.4, 0.4 * f + 0.4, 0, 0, 0, 0.4 * f - 0.1);
      case FSM -> new Factors(-0.4 * f - 0.6, -1, 0, 0.2 - 0.4 * f, 0.15, -0.2, 0, 0, 0, 0);
      case BSR ->
          new Factors(
              0.1 - 0.2 * f,
              0.1 - 0.2 * f,
              1.2 - 1.1 * f,
              0,
              0,
              0,
              0.2 - 0.2 * f,
              1,
              -1,
              0.7 - 0.4 * f);
      case BSP ->
          new Factors(
              0.3 - 0.8 * f,
              0.3 - 0.8 * f,
              0.7 - 0.7 * f,
              0,
              0.1 - 0.3 * f,
              0.3 * f - 0.1,
              -0.9,
              0.3,
              -0.2,
              1);
      case OST ->
          new Factors(
              -0.3 - 0.2 * f,
              -0.35 - 0.2 * f,
              -0.9,
              0.1 * f - 0.15,
              0.7 - 0.3 * f,
              0.2 * f - 0.45,
              0,
              0.4 * f - 0.25,
              0.1 - 0.2 * f,
              0.2 * f - 0.05);
      case OSA ->
          new Factors(
              0.75 - 0.5 * f,
              0.6 - 0.4 * f,
              0.55 + 0.2 * f,
              0.1 * f - 0.45,
              1,
              -1,
              -0.2 - 0.1 * f,
              0.3 - 0.2 * f,
              0.1 * f - 0.2,
              -0.2 * f);
    };
  }

  /** C_WT at u = x / L. */
  static double torque(Sea sea, double f, double u) {
    return switch (sea) {
      case OST -> -OST_TORQUE.at(u);
      case OSA -> -(0.2 + 0.3 * f) * OSA_TORQUE.at(u);
      case HSM, HSA, FSM, BSR, BSP -> 0;
    };
  }
}
