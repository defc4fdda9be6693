package org.hogsag.core.formula;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A rule formula and its mark. Only enums implement this, each beside the code of its formulas. */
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

  /** The constants of several enums, as one list. */
  static List<Formula> all(Formula[]... enums) {
    return Stream.of(enums).flatMap(Stream::of).toList();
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
