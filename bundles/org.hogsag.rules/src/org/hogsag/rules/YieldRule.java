package org.hogsag.rules;

import static org.hogsag.core.units.Numbers.number;

import org.hogsag.core.formula.Formula;

/**
 * The parts of the yield check that have one form in every rule set.
 *
 * @param leastBlockCoefficient the floor on C_B in the minimum modulus and inertia
 * @param netShare of the minimum modulus and inertia of UR S7, which are for gross scantlings
 */
public record YieldRule(
    Formula bending,
    Formula shear,
    Formula modulus,
    Formula inertia,
    Formula material,
    Formula waveCoefficient,
    double leastBlockCoefficient,
    double netShare) {
  private static final double[] STRESS_POSITIONS = {0.1, 0.3, 0.7, 0.9};

  /** For the net scantlings of the Common Structural Rules. */
  public YieldRule(
      Formula bending,
      Formula shear,
      Formula modulus,
      Formula inertia,
      Formula material,
      Formula waveCoefficient,
      double leastBlockCoefficient) {
    this(bending, shear, modulus, inertia, material, waveCoefficient, leastBlockCoefficient, 0.9);
  }

  /** Z_min for mild steel, at deck and bottom, over 0.4 L amidships. */
  public Figure minimumModulus(MainDimensions ship) {
    return Figure.of(
        "Z_min",
        netShare * 1e-6 * fullness(ship) * ship.lengthM(),
        "m3",
        number(netShare) + " C L^2 B (C_B + 0.7) 1e-6 for k = 1, with C_B = " + number(block(ship)),
        modulus,
        waveCoefficient);
  }

  public Figure minimumInertia(MainDimensions ship) {
    return Figure.of(
        "I_min",
        netShare * 3e-8 * fullness(ship) * ship.lengthM() * ship.lengthM(),
        "m4",
        number(3 * netShare) + " C L^3 B (C_B + 0.7) 1e-8, with C_B = " + number(block(ship)),
        inertia,
        waveCoefficient);
  }

  public Figure materialFactor(double yieldMpa) {
    return materialFactor(yieldMpa, MaterialFactor.of(yieldMpa));
  }

  public Figure materialFactor(double yieldMpa, double factor) {
    return Figure.factor(
        "k", factor, "material factor for R_eH = " + number(yieldMpa) + " N/mm2", material);
  }

  /** At sea or flooded, under CSR-H and CSR-OT. */
  public YieldCase withWaves(Condition condition, double position) {
    return new YieldCase(condition, true, linearBending(position, 140, 190), shearStress(120));
  }

  /** In harbour under CSR-H and CSR-OT, where no wave acts. */
  public YieldCase staticHarbour(double position) {
    return new YieldCase(
        Condition.HARBOUR, false, linearBending(position, 105, 143), shearStress(105));
  }

  public Figure shearStress(double stressMpa) {
    return Figure.of("tau_0", stressMpa, "N/mm2", "permissible shear stress for k = 1", shear);
  }

  public Figure bendingStress(double stressMpa, double position) {
    return Figure.of(
        "sigma_0",
        stressMpa,
        "N/mm2",
        "permissible bending stress for k = 1 at x/L = " + number(position),
        bending);
  }

  private Figure linearBending(double position, double endsMpa, double midMpa) {
    double[] stressesMpa = {endsMpa, midMpa, midMpa, endsMpa};
    return bendingStress(new Distribution(STRESS_POSITIONS, stressesMpa).at(position), position);
  }

  private double block(MainDimensions ship) {
    return Math.max(leastBlockCoefficient, ship.blockCoefficient());
  }

  private double fullness(MainDimensions ship) {
    return ship.clb() * (block(ship) + 0.7);
  }
}
