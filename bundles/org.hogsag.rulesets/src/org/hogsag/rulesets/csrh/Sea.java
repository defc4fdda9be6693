package org.hogsag.rulesets.csrh;

import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.waves.Hull;

/** The seven families of dynamic load cases (Ch 4 Sec 2). */
enum Sea {
  /** Head sea, with the greatest vertical moment. */
  HSM(HarmonisedLoadFormula.HEAD_SEA_PRESSURE_H),
  /** Head sea, with the greatest vertical acceleration at the bow. */
  HSA(HarmonisedLoadFormula.HEAD_SEA_PRESSURE_H),
  /** Following sea, with the greatest vertical moment. */
  FSM(HarmonisedLoadFormula.HEAD_SEA_PRESSURE_H),
  /** Beam sea, with the greatest roll. */
  BSR(HarmonisedLoadFormula.BEAM_SEA_PRESSURE_H),
  /** Beam sea, with the greatest pressure at the waterline. */
  BSP(HarmonisedLoadFormula.BEAM_SEA_PRESSURE_H),
  /** Oblique sea, with the greatest torque. */
  OST(HarmonisedLoadFormula.OBLIQUE_SEA_PRESSURE_H),
  /** Oblique sea, with the greatest pitch acceleration. */
  OSA(HarmonisedLoadFormula.BOW_SEA_PRESSURE_H);

  private final Formula pressure;

  Sea(Formula pressure) {
    this.pressure = pressure;
  }

  Formula pressureFormula() {
    return pressure;
  }

  boolean hasWeatherSide() {
    return this != HSM && this != HSA && this != FSM;
  }

  /** f_beta in extreme seas. */
  double headingFactor(Hull hull) {
    return switch (this) {
      case HSM, FSM -> hull.headingFactor().orElse(CsrH.HEADING_FACTOR);
      case BSR, BSP -> 0.8;
      case HSA, OST, OSA -> 1;
    };
  }
}
