package org.hogsag.buckling;

/**
 * The limit states of a stiffened panel beyond those of its plates.
 *
 * @param axialMPa sigma_a, under the stresses as given
 * @param overall the utilisation of the panel in elastic overall buckling
 * @param inertiaRatio the least inertia, s t_p^3/12, over the stiffener's
 */
public record StiffenerResult(
    EffectiveSection section,
    double axialMPa,
    double overall,
    double inertiaRatio,
    Mode stiffenerInduced,
    Mode plateInduced) {
  /** Stands for a utilisation that has no bound, and is the most that a mode reports. */
  public static final double UNBOUNDED = 100;

  /**
   * Failure by yield at the top of the stiffener, or in its plating.
   *
   * @param utilisation 0 if the place is in tension. It climbs steeply as the pressure alone nears
   *     the limit
   * @param stressRatio the stress under the loads as given, over its limit. It passes 1 with the
   *     utilisation, and is the better measure of the margin
   * @param pressureRatio the same for the pressure alone; from 1 the stiffener fails without any
   *     other load
   * @param bendingMPa sigma_b under the loads as given; infinite if the panel has buckled by then
   * @param warpingMPa sigma_w, likewise
   */
  public record Mode(
      double utilisation,
      double stressRatio,
      double pressureRatio,
      double bendingMPa,
      double warpingMPa) {
    public boolean failsByPressure() {
      return utilisation > 0 && pressureRatio >= 1;
    }
  }

  /**
   * The greatest of the three, or the inertia ratio of a bar that is too weak to be a stiffener.
   */
  public double utilisation() {
    return Math.max(
        Math.max(overall, inertiaRatio > 1 ? inertiaRatio : 0),
        Math.max(stiffenerInduced.utilisation(), plateInduced.utilisation()));
  }
}
