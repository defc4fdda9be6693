package org.hogsag.rules;

import java.util.List;
import org.hogsag.core.formula.Formula;

/**
 * The permissible stresses of a condition, for mild steel (k = 1).
 *
 * @param withWaves false where the still-water load acts alone
 */
public record YieldCase(
    Condition condition, boolean withWaves, Figure bendingStress, Figure shearStress) {
  /** With both stresses also resting on this formula. */
  public YieldCase using(Formula more) {
    return new YieldCase(
        condition, withWaves, bendingStress.using(List.of(more)), shearStress.using(List.of(more)));
  }
}
