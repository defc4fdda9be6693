package org.hogsag.analysis.check;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hogsag.analysis.check.Findings.Resistance;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.ResidualRule;
import org.hogsag.rules.Sense;
import org.hogsag.rules.UltimateCase;
import org.hogsag.smith.SmithResult;

/** The criteria on the ultimate moment of the intact and of the damaged section. */
record CollapseChecks(String section, double xM, GirderLoads loads, Findings findings) {
  void ultimate(UltimateCase rule, HulsResult huls) {
    Sense sense = rule.sense();
    SmithResult result = huls.curve(sense.direction());
    Combination load =
        Combination.ofMoments(loads, rule.condition(), xM, sense)
            .withPartialFactors(rule.stillWaterFactor(), rule.waveFactor());
    Figure moment =
        Figure.of(
                "M_U",
                result.ultimateMomentKNm(),
                "kNm",
                "the peak of the moment-curvature curve, by Smith's method")
            .using(huls.formulas());
    findings.add(
        new Criterion(
            section, Kind.ULTIMATE, rule.condition().label(), sense.ofMoment(), rule.clause()),
        load,
        resistance(load, List.of(), moment, rule.resistanceFactors()));
  }

  void residual(ResidualRule rule, ResidualCase damaged) {
    Sense sense = Sense.of(damaged.direction().sign());
    Combination load =
        Combination.ofMoments(loads, Condition.SEAGOING, xM, sense)
            .withoutHeadingFactor()
            .withPartialFactors(rule.stillWaterFactor(), rule.waveFactor());
    Figure moment =
        Figure.of(
                "M_UD",
                damaged.fixedAxis().ultimateMomentKNm(),
                "kNm",
                "Smith's method on the damaged section, with a horizontal neutral axis")
            .using(damaged.formulas());
    findings.add(
        new Criterion(
            section, Kind.RESIDUAL, damaged.kind().label(), sense.ofMoment(), rule.clause()),
        load,
        resistance(
            load,
            List.of(rule.height(), rule.breadth()),
            moment,
            List.of(rule.resistanceFactor(), rule.neutralAxisFactor())));
  }

  private static Resistance resistance(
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
