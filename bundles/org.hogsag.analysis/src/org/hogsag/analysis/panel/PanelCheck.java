package org.hogsag.analysis.panel;

import static org.hogsag.core.units.Numbers.number;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.buckling.CurvedPanel;
import org.hogsag.buckling.CurvedResult;
import org.hogsag.buckling.Edges;
import org.hogsag.buckling.Ends;
import org.hogsag.buckling.PlatePanel;
import org.hogsag.buckling.PlateResult;
import org.hogsag.buckling.StiffenedPanel;
import org.hogsag.buckling.StiffenerMethod;
import org.hogsag.buckling.StiffenerResult;
import org.hogsag.buckling.Stresses;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.core.units.Numbers;
import org.hogsag.smith.CurveInput;
import org.hogsag.smith.ElementCurve;
import org.hogsag.smith.SmithSettings;
import org.hogsag.smith.TorsionalForm;

/**
 * The buckling check of one panel.
 *
 * @param plate of the panel laid flat
 * @param curve its load-end shortening curves in Smith's method, if that has an element for it
 */
public record PanelCheck(
    PanelInput input,
    PlatePanel panel,
    PlateResult plate,
    Optional<CurvedResult> curved,
    Optional<StiffenerResult> stiffener,
    Optional<ElementCurve> curve,
    List<Finding> findings,
    Set<Formula> formulas)
    implements Reported {
  public PanelCheck {
    findings = List.copyOf(findings);
    formulas = Set.copyOf(formulas);
  }

  public static PanelCheck run(PanelInput input) {
    List<Finding> findings = new ArrayList<>();
    Set<Formula> formulas = new HashSet<>();
    Stresses stresses = input.stresses();
    PlatePanel panel =
        PlatePanel.of(input.spanM(), input.spacingM(), input.thicknessMm(), input.yieldMPa())
            .with(input.method())
            .with(input.edges());
    Optional<StiffenerResult> stiffener = Optional.empty();
    if (input.stiffening().isPresent()) {
      PanelInput.Stiffening bars = input.stiffening().get();
      panel =
          panel.withLongFactor(PlatePanel.longFactor(bars.net(), bars.ends(), input.thicknessMm()));
      stiffener = Optional.of(stiffener(input, bars, findings, formulas));
    } else {
      formulas.add(BucklingFormula.BUCKLING_S35);
    }
    if (input.pressureKPa() != 0) {
      findings.add(
          Finding.note(
              "buckling-only",
              "The pressure counts in the stiffener's buckling only. Yield of plate and stiffener under it is not checked."));
    }
    Optional<CurvedResult> curved =
        input.radiusM().stream()
            .mapToObj(
                radiusM ->
                    new CurvedPanel(
                            radiusM,
                            input.spanM(),
                            input.spacingM(),
                            input.thicknessMm(),
                            input.yieldMPa(),
                            true)
                        .check(stresses, input.safety()))
            .findFirst();
    PlateResult plate =
        curved.map(CurvedResult::flat).orElse(panel.check(stresses, input.safety()));
    return new PanelCheck(
        input, panel, plate, curved, stiffener, curve(input, formulas), findings, formulas);
  }

  public double plateUtilisation() {
    return curved.map(CurvedResult::utilisation).orElse(plate.utilisation());
  }

  /** The greatest of all limit states. */
  public double utilisation() {
    return Math.max(plateUtilisation(), stiffener.map(StiffenerResult::utilisation).orElse(0.0));
  }

  public Verdict verdict() {
    return Verdict.of(!(utilisation() <= input.allowable()), true, findings);
  }

  /** The peak of the lowest load-end shortening curve: compression along x alone. */
  public Optional<Double> ultimateStressMPa() {
    return curve.map(found -> found.compressionMPa(found.collapseShortening()));
  }

  private static StiffenerResult stiffener(
      PanelInput input, PanelInput.Stiffening bars, List<Finding> findings, Set<Formula> formulas) {
    Stresses stresses = input.stresses();
    StiffenedPanel panel =
        new StiffenedPanel(
            input.plating(),
            input.plating(),
            bars.net(),
            input.spanM(),
            bars.trippingSpanM(),
            bars.ends(),
            bars.method());
    StiffenerResult result =
        bars.poisson()
            ? panel.checkFe(stresses, input.pressureKPa(), input.safety())
            : panel.check(stresses, input.pressureKPa(), input.safety());
    boolean old = bars.method() == StiffenerMethod.S11A;
    formulas.add(old ? BucklingFormula.BUCKLING_S11A : BucklingFormula.BUCKLING_S35);
    if (old && stresses.yMPa() > 0) {
      formulas.add(BucklingFormula.BUCKLING_BIAXIAL_OLD);
    }
    if (bars.poisson() && stresses.xMPa() > 0 && stresses.yMPa() > 0) {
      findings.add(
          Finding.note(
                  "poisson-effect",
                  "The stresses are taken as the plating's in an FE model, so the stiffener carries sx - 0.3 sy (UR S35 Sec 5 [2.3.6]).")
              .withRemedy("Give --no-poisson if it carries all of sx."));
    }
    if (result.stiffenerInduced().failsByPressure() || result.plateInduced().failsByPressure()) {
      double ratio =
          Math.max(
              result.stiffenerInduced().pressureRatio(), result.plateInduced().pressureRatio());
      findings.add(
          Finding.warning(
              "fails-by-pressure",
              "The pressure alone gives "
                  + Numbers.utilisation(ratio)
                  + " times the stiffener's limit stress, so the utilisation has no bound and is given as "
                  + number(StiffenerResult.UNBOUNDED)
                  + "."));
    }
    if (old && Double.isInfinite(result.stiffenerInduced().warpingMPa())) {
      findings.add(
          Finding.warning(
              "trips-early",
              "The stiffener trips at "
                  + number(panel.torsional().stressMPa())
                  + " N/mm2, under 0.4 of its yield stress, which fails it whatever the load."));
    }
    if (result.inertiaRatio() > 1) {
      findings.add(
          Finding.warning(
              "stiffener-too-weak",
              "The stiffener fails the least inertia s t^3/12, which is "
                  + number(result.inertiaRatio())
                  + " times its own."));
    }
    if (input.spanM() < input.spacingM()) {
      findings.add(
          Finding.unsafe(
                  "short-stiffener",
                  "The span is less than the spacing, but the rule's stiffener formulas are for stiffeners along the long edge.")
              .withRemedy(
                  "For transverse framing, give the frames' span and spacing, and the hull girder stress as --sy."));
    }
    return result;
  }

  private static Optional<ElementCurve> curve(PanelInput input, Set<Formula> formulas) {
    if (input.stiffening().isPresent()) {
      PanelInput.Stiffening bars = input.stiffening().get();
      formulas.add(SmithFormula.SHORTENING_CURVES);
      return Optional.of(
          ElementCurve.of(
              new CurveInput.StiffenerElement(
                  input.plating(),
                  bars.net(),
                  input.spanM(),
                  bars.ends() != Ends.CONTINUOUS,
                  bars.trippingSpanM()),
              SmithSettings.DEFAULT.with(
                  bars.method() == StiffenerMethod.S35 ? TorsionalForm.B : TorsionalForm.A)));
    }
    if (input.spanM() > input.spacingM()
        || input.radiusM().isPresent()
        || input.edges() != Edges.SIMPLY_SUPPORTED) {
      return Optional.empty();
    }
    CurveInput.PlateElement element =
        new CurveInput.PlateElement(
            input.spanM(), input.spacingM(), input.thicknessMm(), input.yieldMPa());
    formulas.add(
        element.needsNearSquareGuard()
            ? SmithFormula.NEAR_SQUARE_GUARD
            : SmithFormula.SHORTENING_CURVES);
    return Optional.of(ElementCurve.of(element, SmithSettings.DEFAULT));
  }
}
