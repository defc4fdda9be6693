package org.hogsag.rulesets.csr;

import static org.hogsag.core.units.Numbers.number;

import java.util.List;
import java.util.Optional;
import org.hogsag.core.formula.Formula;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.Sense;
import org.hogsag.rules.WaveRule;

/** The wave loads of UR S11, which CSR-BC and CSR-OT take over. */
public record S11Waves(Formula momentFormula, Formula endsFormula, Formula shearFormula)
    implements WaveRule {
  /** As another rule set takes them over. */
  public S11Waves(Formula momentFormula) {
    this(momentFormula, CsrFormula.WAVE_MOMENT_ENDS, CsrFormula.WAVE_SHEAR_S11);
  }

  @Override
  public Figure moment(MainDimensions ship, double xM, Sense sense) {
    double shape = WaveShape.moment(ship, xM);
    double block = ship.ruleBlockCoefficient();
    boolean hogging = sense == Sense.HOGGING;
    double form = hogging ? 0.19 * block : -0.11 * (block + 0.7);
    String expression = hogging ? "0.19 f_m C L^2 B C_B" : "-0.11 f_m C L^2 B (C_B + 0.7)";
    return Figure.of(
            "M_wv",
            form * shape * ship.clb() * ship.lengthM(),
            "kNm",
            expression + ", with f_m = " + number(shape),
            momentFormula,
            CsrFormula.WAVE_COEFFICIENT)
        .using(shape < 1 - 1e-9 ? List.of(endsFormula) : List.of());
  }

  @Override
  public Figure shear(MainDimensions ship, double xM, Sense sense) {
    double block = ship.ruleBlockCoefficient();
    double ratio = 190 * block / (110 * (block + 0.7));
    boolean positive = sense == Sense.POSITIVE;
    double shape = WaveShape.shear(ship, xM, positive ? ratio : 1, positive ? 1 : ratio);
    return Figure.of(
        "Q_wv",
        sense.sign() * 0.30 * shape * ship.clb() * (block + 0.7),
        "kN",
        (positive ? "" : "-") + "0.30 F_Q C L B (C_B + 0.7), with F_Q = " + number(shape),
        shearFormula,
        CsrFormula.WAVE_COEFFICIENT);
  }

  @Override
  public Optional<Figure> horizontalMoment(MainDimensions ship, double xM, double draughtM) {
    return Optional.empty();
  }

  @Override
  public List<Formula> momentShareFormulas(Condition condition) {
    return List.of(
        condition == Condition.HARBOUR
            ? CsrFormula.HARBOUR_WAVE_MOMENT_BC
            : CsrFormula.FLOODED_WAVE_MOMENT_BC);
  }

  @Override
  public List<Formula> shearShareFormulas(Condition condition) {
    return List.of(CsrFormula.SCENARIO_SHEAR_BC);
  }
}
