package org.hogsag.core.formula;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** A rule formula and its mark. The enums of this package are the only place that holds marks. */
public interface Formula {
  /** The enum constant's name. */
  String name();

  String title();

  String clause();

  Mark mark();

  /** A stable key for JSON and the docs. */
  default String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Those of the formulas that a result must name, in a fixed order. */
  static List<Formula> unconfirmed(Collection<? extends Formula> used) {
    return used.stream()
        .<Formula>map(formula -> formula)
        .filter(formula -> !formula.mark().confirmed())
        .distinct()
        .sorted(Comparator.comparing(Formula::id))
        .toList();
  }
}
