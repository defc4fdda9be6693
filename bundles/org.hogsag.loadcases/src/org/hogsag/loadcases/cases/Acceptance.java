package org.hogsag.loadcases.cases;

import org.hogsag.core.formula.Formula;

/**
 * What the stresses of a case may reach. Fatigue cases are not judged.
 *
 * @param yieldShare of 235 / k
 * @param corrugationShare a further factor on that, for a corrugated bulkhead
 * @param bucklingShare the allowable buckling utilisation
 */
public record Acceptance(
    double yieldShare, double corrugationShare, double bucklingShare, Formula formula) {}
