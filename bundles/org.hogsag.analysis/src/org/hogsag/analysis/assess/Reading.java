package org.hogsag.analysis.assess;

import java.util.Optional;

/**
 * What one case does to one element.
 *
 * @param element its index in the mesh
 * @param stressMPa a shell's membrane von Mises stress, or the size of a line's axial stress
 * @param permissibleMPa NaN in a case that has no criterion
 * @param buckling the utilisation of its panel or its stiffener's span; NaN if it has none
 */
public record Reading(
    String caseId,
    int element,
    double stressMPa,
    double permissibleMPa,
    double buckling,
    Optional<BucklingMode> mode) {
  /** The utilisation in yield. */
  public double yielding() {
    return stressMPa / permissibleMPa;
  }
}
