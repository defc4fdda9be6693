package org.hogsag.analysis.criteria;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Combination;
import org.hogsag.analysis.check.Resistance;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.idealisation.shear.SegmentFlow;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MaterialFactor;
import org.hogsag.rules.YieldCase;
import org.hogsag.rules.YieldRule;

/** A plate under a vertical shear force at one x, by the shear flow. */
record ShearPlate(SegmentFlow flow, Optional<Figure> deduction) {
  /**
   * A deduction that takes the whole plate leaves this share, so that the stress stays a number.
   */
  private static final double LEAST_SHARE = 1e-3;

  static List<ShearPlate> all(
      SectionRun run, List<SegmentFlow> flows, ThicknessDeduction rule, double xM) {
    return flows.stream().map(flow -> new ShearPlate(flow, rule.at(run, flow, xM))).toList();
  }

  static ShearPlate worst(List<ShearPlate> plates) {
    return Collections.max(plates, Comparator.comparingDouble(ShearPlate::severity));
  }

  /** In proportion to its utilisation under any force. */
  double severity() {
    return mpaPerKN() * MaterialFactor.of(flow.segment().yieldMpa());
  }

  Resistance resistance(YieldRule rule, YieldCase stresses, Combination load) {
    Figure factor = rule.materialFactor(flow.segment().yieldMpa());
    List<Figure> inputs = new ArrayList<>();
    inputs.add(
        Figure.of(
            "q_v",
            1e6 * Math.abs(flow.peakPerMm()),
            "1e-6/mm",
            "greatest shear flow in the plate for a unit force",
            SmithFormula.SHEAR_FLOW));
    inputs.add(Figure.of("t_n50", flow.segment().netThicknessMm(), "mm", "net thickness"));
    deduction.ifPresent(inputs::add);
    inputs.addAll(List.of(stresses.shearStress(), factor));
    boolean opening = flow.openingFactor() > 1;
    if (opening) {
      inputs.add(
          Figure.factor(
              "f_op",
              flow.openingFactor(),
              "width of the plate between its junctions, over what its openings leave",
              SmithFormula.SHEAR_BESIDE_OPENING));
    }
    double permissibleMpa = stresses.shearStress().value() / factor.value();
    double mpaPerKN = mpaPerKN();
    String expression =
        "1000 ("
            + load.expression()
            + ") q_v"
            + (opening ? " f_op" : "")
            + " / "
            + deduction.map(taken -> "(t_n50 - " + taken.symbol() + ")").orElse("t_n50");
    return new Resistance(
        Check.place(flow.segment().name(), flow.peakAt()),
        inputs,
        Figure.of("tau_perm", permissibleMpa, "N/mm2", "tau_0 / k"),
        permissibleMpa / mpaPerKN,
        forceKN -> Figure.of("tau", forceKN * mpaPerKN, "N/mm2", expression));
  }

  private double mpaPerKN() {
    double takenMm = deduction.isPresent() ? deduction.get().value() : 0;
    return flow.stressMpa(1) / Math.max(LEAST_SHARE, 1 - takenMm / flow.segment().netThicknessMm());
  }
}
