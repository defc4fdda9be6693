package org.hogsag.analysis.check;

import static org.hogsag.core.units.Numbers.number;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hogsag.analysis.check.Findings.Resistance;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.shear.SegmentFlow;
import org.hogsag.idealisation.shear.ShearFlow;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.MaterialFactor;
import org.hogsag.rules.Sense;
import org.hogsag.rules.YieldCase;
import org.hogsag.rules.YieldRule;

/** Shear stress by the direct route, from the shear flow, in the plate that it tries most. */
final class ShearChecks {
  private final String section;
  private final GirderLoads loads;
  private final YieldRule rule;
  private final Findings findings;
  private final Cells cells;
  private final List<SegmentFlow> flows;
  private final SegmentFlow worst;

  ShearChecks(Idealisation idealisation, GirderLoads loads, Findings findings) {
    this.section = idealisation.name();
    this.loads = loads;
    this.rule = loads.rules().yieldRule();
    this.findings = findings;
    cells = idealisation.cells();
    flows = ShearFlow.of(idealisation.topology()).flows();
    worst = Collections.max(flows, Comparator.comparingDouble(ShearChecks::severity));
  }

  /**
   * The rules take a deduction off bulkheads between cargo tanks, which is not known here. Once all
   * shear is checked, this says how great it may be.
   */
  void warnOfBulkheadReserve() {
    double utilisation =
        findings.checks().stream()
            .filter(check -> check.criterion().kind() == Kind.SHEAR)
            .mapToDouble(Check::utilisation)
            .max()
            .orElse(0);
    if (utilisation == 0 || utilisation > 1) {
      return;
    }
    ToDoubleFunction<SegmentFlow> spareMm =
        flow ->
            flow.segment().netThicknessMm() * (1 - utilisation * severity(flow) / severity(worst));
    flows.stream()
        .filter(flow -> isCargoOil(flow, true) && isCargoOil(flow, false))
        .min(Comparator.comparingDouble(spareMm))
        .ifPresent(
            flow ->
                findings.warn(
                    "Between the cargo tanks, "
                        + Labels.quoted(flow.segment().name())
                        + " has the least to spare in shear: it fails if the rule's thickness deduction is more than "
                        + number(Math.floor(10 * spareMm.applyAsDouble(flow)) / 10)
                        + " mm."));
  }

  private boolean isCargoOil(SegmentFlow flow, boolean left) {
    return cells
        .beside(flow.segment().id(), left)
        .filter(cell -> cells.kindOf(cell) == CompartmentKind.CARGO_OIL)
        .isPresent();
  }

  /** Under the permissible still-water force, which is never corrected on this route (KC 459). */
  void envelope(YieldCase stresses, double xM, Sense sense) {
    Combination load =
        Combination.ofShearForces(loads, stresses.condition(), xM, sense)
            .withWaves(stresses.withWaves());
    findings.add(criterion(stresses.condition().label(), sense), load, resistance(stresses, load));
  }

  /** Under the corrected force of a loading condition at a bulkhead. */
  Check atBulkhead(YieldCase stresses, BulkheadShear bulkhead) {
    Sense sense = Sense.of(bulkhead.corrected().value());
    Combination load =
        Combination.ofShearForces(loads, stresses.condition(), bulkhead.xM(), sense)
            .withWaves(stresses.withWaves());
    Resistance resistance = resistance(stresses, load);
    List<Figure> inputs = new ArrayList<>(bulkhead.inputs());
    inputs.add(bulkhead.corrected());
    load.wave().ifPresent(inputs::add);
    inputs.addAll(load.waveFactors());
    inputs.addAll(resistance.inputs());
    Figure demand = resistance.demand().apply(load.total(bulkhead.corrected().value()));
    return new Check(
        criterion("loading '" + bulkhead.loading() + "'", sense),
        bulkhead.place() + "; " + resistance.place(),
        inputs,
        demand,
        resistance.capacity(),
        false);
  }

  /** A loading condition must also stay within the ship's limit, whatever the stress. */
  Check againstLimit(BulkheadShear bulkhead, Figure limit) {
    Figure force = bulkhead.corrected();
    List<Figure> inputs = new ArrayList<>(bulkhead.inputs());
    inputs.add(force);
    return new Check(
        limitCriterion(bulkhead),
        bulkhead.place(),
        inputs,
        Figure.of("Q", force.magnitude(), "kN", "|Q_sw|"),
        new Figure("Q_P", limit.magnitude(), "kN", limit.source(), limit.formulas()),
        false);
  }

  Criterion limitCriterion(BulkheadShear bulkhead) {
    return new Criterion(
        section,
        Kind.SHEAR_LIMIT,
        "loading '" + bulkhead.loading() + "' against the limit",
        Sense.of(bulkhead.corrected().value()).ofShear(),
        rule.shear().clause());
  }

  private Criterion criterion(String condition, Sense sense) {
    return new Criterion(section, Kind.SHEAR, condition, sense.ofShear(), rule.shear().clause());
  }

  private Resistance resistance(YieldCase stresses, Combination load) {
    Figure factor = rule.materialFactor(worst.segment().yieldMpa());
    List<Figure> inputs =
        new ArrayList<>(
            List.of(
                Figure.of(
                    "q_v",
                    1e6 * Math.abs(worst.peakPerMm()),
                    "1e-6/mm",
                    "greatest shear flow in the plate for a unit force",
                    SmithFormula.SHEAR_FLOW),
                Figure.of("t_n50", worst.segment().netThicknessMm(), "mm", "net thickness"),
                stresses.shearStress(),
                factor));
    boolean opening = worst.openingFactor() > 1;
    if (opening) {
      inputs.add(
          Figure.factor(
              "f_op",
              worst.openingFactor(),
              "width of the plate between its junctions, over what its openings leave",
              SmithFormula.SHEAR_BESIDE_OPENING));
    }
    double permissibleMpa = stresses.shearStress().value() / factor.value();
    double mpaPerKN = worst.stressMpa(1);
    String place =
        worst.segment().name()
            + ", y = "
            + number(Fibre.round(worst.peakAt().yM()))
            + ", z = "
            + number(Fibre.round(worst.peakAt().zM()))
            + " m";
    String expression =
        "1000 (" + load.expression() + ") q_v" + (opening ? " f_op" : "") + " / t_n50";
    return new Resistance(
        place,
        inputs,
        Figure.of("tau_perm", permissibleMpa, "N/mm2", "tau_0 / k"),
        permissibleMpa / mpaPerKN,
        forceKN -> Figure.of("tau", forceKN * mpaPerKN, "N/mm2", expression));
  }

  /** In proportion to its utilisation under any force. */
  private static double severity(SegmentFlow flow) {
    return flow.stressMpa(1) * MaterialFactor.of(flow.segment().yieldMpa());
  }
}
