package org.hogsag.analysis.panels;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.hogsag.fe.panels.Panel;
import org.hogsag.fe.panels.PanelCurve;
import org.hogsag.idealisation.elements.ElementKind;
import org.hogsag.smith.Direction;
import org.hogsag.smith.ElementCurve;

/**
 * The elements of one kind that stand for one panel, with its curve beside the rule's.
 *
 * @param number from 1, in the order of the section's rows
 * @param members the names of the plates or rows of longitudinals
 * @param elements indices into the section's
 * @param areaShare of the section
 * @param rule the curve of the first element
 * @param yieldMPa of which the FE curve's stresses and strains are shares
 * @param effects the change of the ultimate moment, as a share, if only these took the FE curve
 */
public record PanelRow(
    int number,
    Panel panel,
    ElementKind kind,
    List<String> members,
    List<Integer> elements,
    double areaShare,
    ElementCurve rule,
    double yieldMPa,
    PanelCurve curve,
    Map<Direction, Double> effects) {
  /** A smaller difference is within the error of the mesh and its steps. */
  public static final double FLATTERY = 0.03;

  /** A panel that costs so much of the moment is flattered, even if only after its peak. */
  public static final double COSTLY = 0.01;

  public double rulePeakMPa() {
    return rule.compressionMPa(rule.collapseShortening());
  }

  /** The rule's stress at a strain of the FE curve. */
  public double ruleMPa(double relativeStrain) {
    return rule.compressionMPa(relativeStrain * yieldMPa / rule.yieldMPa() * rule.yieldStrain());
  }

  /** Empty if the run did not converge. */
  public OptionalDouble peakMPa() {
    return curve.converged() ? OptionalDouble.of(curve.peak() * yieldMPa) : OptionalDouble.empty();
  }

  /** FE over the rule. */
  public OptionalDouble ratio() {
    return peakMPa().stream().map(peakMPa -> peakMPa / rulePeakMPa()).findFirst();
  }

  public boolean flattered() {
    return ratio().orElse(1) < 1 - FLATTERY
        || effects.values().stream().anyMatch(change -> change < -COSTLY);
  }

  public String name() {
    return (kind == ElementKind.HARD_CORNER ? "corner: " : "") + String.join("; ", members);
  }

  /** Such as "12 (corner: bottom)". */
  public String label() {
    return number + " (" + name() + ")";
  }
}
