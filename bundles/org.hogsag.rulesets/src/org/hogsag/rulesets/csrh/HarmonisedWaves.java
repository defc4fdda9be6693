package org.hogsag.rulesets.csrh;

import static org.hogsag.core.units.Numbers.number;

import java.util.List;
import java.util.Optional;
import org.hogsag.core.formula.Formula;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.Sense;
import org.hogsag.rules.WaveRule;
import org.hogsag.rulesets.csr.WaveShape;

/** The wave loads of CSR-H for strength assessment. */
final class HarmonisedWaves implements WaveRule {
  @Override
  public Figure moment(MainDimensions ship, double xM, Sense sense) {
    double shape = WaveShape.moment(ship, xM);
    boolean hogging = sense == Sense.HOGGING;
    double nonlinear = hogging ? 1 : saggingFactor(ship);
    String expression = hogging ? "0.19 f_m C L^2 B C_B" : "-0.19 x 0.58 f_m C L^2 B (C_B + 0.7)";
    double base = ship.clb() * ship.lengthM() * ship.ruleBlockCoefficient();
    return Figure.of(
        "M_wv",
        sense.sign() * 0.19 * nonlinear * shape * base,
        "kNm",
        expression + ", with f_m = " + number(shape),
        CsrHFormula.WAVE_MOMENT_H,
        CsrHFormula.WAVE_COEFFICIENT_H);
  }

  @Override
  public Figure shear(MainDimensions ship, double xM, Sense sense) {
    double sagging = saggingFactor(ship);
    boolean positive = sense == Sense.POSITIVE;
    double shape = WaveShape.shear(ship, xM, positive ? 1 : sagging, positive ? sagging : 1);
    return Figure.of(
        "Q_wv",
        sense.sign() * 0.52 * shape * ship.clb() * ship.ruleBlockCoefficient(),
        "kN",
        (positive ? "" : "-") + "0.52 f_q C L B C_B, with f_q = " + number(shape),
        CsrHFormula.WAVE_SHEAR_H,
        CsrHFormula.WAVE_COEFFICIENT_H);
  }

  @Override
  public Optional<Figure> horizontalMoment(MainDimensions ship, double xM, double draughtM) {
    double lengthM = ship.lengthM();
    double shape = WaveShape.moment(ship, xM);
    double base =
        ship.waveCoefficient() * lengthM * lengthM * draughtM * ship.ruleBlockCoefficient();
    return Optional.of(
        Figure.of(
            "M_wh",
            0.9 * (0.31 + lengthM / 2800) * shape * base,
            "kNm",
            "0.9 (0.31 + L/2800) f_m C L^2 T_LC C_B, with f_m = " + number(shape),
            CsrHFormula.HORIZONTAL_WAVE_MOMENT_H,
            CsrHFormula.WAVE_COEFFICIENT_H));
  }

  @Override
  public List<Formula> momentShareFormulas(Condition condition) {
    return List.of(CsrHFormula.SCENARIO_FACTOR_H);
  }

  @Override
  public List<Formula> shearShareFormulas(Condition condition) {
    return List.of(CsrHFormula.SCENARIO_FACTOR_H);
  }

  /** f_nl_vs. */
  private static double saggingFactor(MainDimensions ship) {
    double block = ship.ruleBlockCoefficient();
    return 0.58 * (block + 0.7) / block;
  }
}
