package org.hogsag.rules;

import static org.hogsag.rules.Words.number;

import java.util.List;
import java.util.Optional;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.GirderFormula;

/**
 * The wave loads of UR S11, which CSR-BC and CSR-OT take over.
 *
 * @param horizontal whether CSR-BC's horizontal moment belongs to the rule set
 */
record S11Waves(Formula momentFormula, boolean horizontal) implements WaveRule {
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
            GirderFormula.WAVE_COEFFICIENT)
        .using(shape < 1 - 1e-9 ? List.of(GirderFormula.WAVE_MOMENT_ENDS) : List.of());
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
        GirderFormula.WAVE_SHEAR_S11,
        GirderFormula.WAVE_COEFFICIENT);
  }

  @Override
  public Optional<Figure> horizontalMoment(MainDimensions ship, double xM, double draughtM) {
    if (!horizontal) {
      return Optional.empty();
    }
    double lengthM = ship.lengthM();
    double shape = WaveShape.moment(ship, xM);
    double base =
        ship.waveCoefficient() * lengthM * lengthM * draughtM * ship.ruleBlockCoefficient();
    return Optional.of(
        Figure.of(
            "M_wh",
            (0.3 + lengthM / 2000) * shape * base,
            "kNm",
            "(0.3 + L/2000) f_m C L^2 T_LC C_B, with f_m = " + number(shape),
            GirderFormula.HORIZONTAL_WAVE_MOMENT_BC,
            GirderFormula.WAVE_COEFFICIENT));
  }

  @Override
  public List<Formula> momentShareFormulas(Condition condition) {
    return List.of(
        condition == Condition.HARBOUR
            ? GirderFormula.HARBOUR_WAVE_MOMENT_BC
            : GirderFormula.FLOODED_WAVE_MOMENT_BC);
  }

  @Override
  public List<Formula> shearShareFormulas(Condition condition) {
    return List.of(GirderFormula.SCENARIO_SHEAR_BC);
  }
}
