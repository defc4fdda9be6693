package org.hogsag.rulesets.csrbc;

/**
 * The load combination factors of CSR-BC Ch 4 Sec 4 (KC 485), with y to port.
 *
 * @param vertical C_WV, and C_QW aft of midship
 * @param horizontal C_WH
 * @param surge C_XS
 * @param pitch C_XP, C_XG and C_ZP
 * @param sway C_YS
 * @param roll C_YR, C_YG and C_ZR
 * @param heave C_ZH
 */
record BulkFactors(
    double vertical,
    double horizontal,
    double surge,
    double pitch,
    double sway,
    double roll,
    double heave) {

  /**
   * @param sign 1 for case 1, -1 for case 2
   * @param weather 1 with the weather to port, -1 to starboard
   * @param f T_LC / T_S
   */
  static BulkFactors of(BulkWave.Type type, int sign, int weather, double f, double lengthM) {
    int side = sign * weather;
    return switch (type) {
      case H -> new BulkFactors(-sign, 0, -0.8 * sign, sign, 0, 0, 0.6 * f * sign);
      case F -> new BulkFactors(-sign, 0, 0, 0, 0, 0, 0);
      case R -> new BulkFactors(0, (1.2 - f) * side, 0, 0, 0, side, Math.sqrt(lengthM) / 40 * sign);
      case P -> new BulkFactors((0.4 - f) * sign, 0, 0, 0, side, 0.3 * side, sign);
    };
  }
}
