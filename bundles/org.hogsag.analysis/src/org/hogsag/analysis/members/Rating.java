package org.hogsag.analysis.members;

import java.util.List;
import java.util.function.Supplier;
import org.hogsag.analysis.check.Kind;
import org.hogsag.rules.Figure;

/** One check of one member. Its working is written out only if it comes to govern. */
public record Rating(Kind kind, double utilisation, double xM, Supplier<Working> working) {
  /** Demand over capacity is the rating's utilisation. */
  public record Working(
      String loadCase, String clause, List<Figure> inputs, Figure demand, Figure capacity) {}
}
