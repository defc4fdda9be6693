package org.hogsag.rules;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.hogsag.core.formula.Formula;

/**
 * A number with what a reader needs to work it again by hand.
 *
 * @param symbol in plain text, such as {@code gamma_W}
 * @param unit empty for a factor
 * @param source the expression that gives it, or where it was taken from
 */
public record Figure(
    String symbol, double value, String unit, String source, Set<Formula> formulas) {
  public Figure {
    formulas = Set.copyOf(formulas);
  }

  public static Figure of(
      String symbol, double value, String unit, String source, Formula... formulas) {
    return new Figure(symbol, value, unit, source, Set.copyOf(List.of(formulas)));
  }

  public static Figure factor(String symbol, double value, String source, Formula... formulas) {
    return of(symbol, value, "", source, formulas);
  }

  public double magnitude() {
    return Math.abs(value);
  }

  /** This figure, also resting on further formulas. */
  public Figure using(Collection<? extends Formula> more) {
    Set<Formula> all = new HashSet<>(formulas);
    all.addAll(more);
    return new Figure(symbol, value, unit, source, all);
  }

  public Figure from(String otherSource) {
    return new Figure(symbol, value, unit, otherSource, formulas);
  }
}
