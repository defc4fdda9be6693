package org.hogsag.analysis.check;

import static org.hogsag.core.units.Numbers.number;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.model.geometry.Point;
import org.hogsag.rules.Figure;

/**
 * One criterion, worked out.
 *
 * @param xM the station at which it governs
 * @param place the member that governs; empty if the check concerns the whole section
 * @param demand a magnitude, whose source is the expression that gives it from the inputs
 * @param capacity likewise
 * @param usesDefault whether the still-water load is the rule's default and not the ship's own
 */
public record Check(
    Criterion criterion,
    double xM,
    String place,
    List<Figure> inputs,
    Figure demand,
    Figure capacity,
    boolean usesDefault) {
  public Check {
    inputs = List.copyOf(inputs);
  }

  /** Names a point of a member. */
  public static String place(String member, Point at) {
    return member
        + ", y = "
        + number(Math.rint(at.yM() * 1000) / 1000)
        + ", z = "
        + number(Math.rint(at.zM() * 1000) / 1000)
        + " m";
  }

  /** Demand over capacity; infinite if nothing is left to carry the load. */
  public double utilisation() {
    return capacity.value() > 0 ? demand.value() / capacity.value() : Double.POSITIVE_INFINITY;
  }

  public boolean passed() {
    return utilisation() <= 1;
  }

  public Set<Formula> formulas() {
    Set<Formula> used = new HashSet<>(demand.formulas());
    used.addAll(capacity.formulas());
    inputs.forEach(input -> used.addAll(input.formulas()));
    return used;
  }
}
