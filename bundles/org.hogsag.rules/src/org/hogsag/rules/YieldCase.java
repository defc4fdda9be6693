package org.hogsag.rules;

/**
 * The permissible stresses of a condition, for mild steel (k = 1).
 *
 * @param withWaves false where the still-water load acts alone
 */
public record YieldCase(
    Condition condition, boolean withWaves, Figure bendingStress, Figure shearStress) {}
