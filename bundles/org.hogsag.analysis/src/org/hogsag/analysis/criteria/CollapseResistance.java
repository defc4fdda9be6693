package org.hogsag.analysis.criteria;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hogsag.analysis.check.Combination;
import org.hogsag.analysis.check.Resistance;
import org.hogsag.rules.Figure;

/** An ultimate moment over its partial factors. */
final class CollapseResistance {
  private CollapseResistance() {}

  static Resistance of(
      Combination load, List<Figure> extents, Figure moment, List<Figure> factors) {
    List<Figure> inputs = new ArrayList<>(extents);
    inputs.add(moment);
    inputs.addAll(factors);
    String divisor = factors.stream().map(Figure::symbol).collect(Collectors.joining(" "));
    double capacityKNm = moment.magnitude() / Combination.product(factors);
    Figure capacity =
        Figure.of(
            "M_R",
            capacityKNm,
            "kNm",
            "|" + moment.symbol() + "| / " + (factors.size() > 1 ? "(" + divisor + ")" : divisor));
    return new Resistance(
        "",
        inputs,
        capacity,
        capacityKNm,
        totalKNm -> Figure.of("M", totalKNm, "kNm", load.expression()));
  }
}
