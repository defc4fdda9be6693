package org.hogsag.rules;

import java.util.List;
import org.hogsag.core.formula.Formula;

/**
 * One instance of gamma_S M_sw + gamma_W f_beta M_wv &le; M_U / gamma_R.
 *
 * @param resistanceFactors whose product is gamma_R
 */
public record UltimateCase(
    Condition condition,
    Sense sense,
    Figure stillWaterFactor,
    Figure waveFactor,
    List<Figure> resistanceFactors,
    String clause) {

  /** The case of CSR-BC and CSR-OT, which have no double bottom factor. */
  public static UltimateCase unharmonised(
      Condition condition, Sense sense, double waveFactor, Formula formula) {
    return new UltimateCase(
        condition,
        sense,
        Figure.factor("gamma_S", 1.0, "partial factor on the still-water moment", formula),
        Figure.factor("gamma_W", waveFactor, "partial factor on the wave moment", formula),
        List.of(Figure.factor("gamma_R", 1.1, "partial factor on the capacity", formula)),
        formula.clause());
  }
}
