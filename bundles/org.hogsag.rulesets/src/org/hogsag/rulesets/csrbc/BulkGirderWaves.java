package org.hogsag.rulesets.csrbc;

import java.util.List;
import java.util.Optional;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.Sense;
import org.hogsag.rules.WaveRule;
import org.hogsag.rulesets.csr.CsrFormula;
import org.hogsag.rulesets.csr.S11Waves;
import org.hogsag.rulesets.csr.WaveShape;

/** The wave loads of UR S11, with CSR-BC's own horizontal moment. */
final class BulkGirderWaves implements WaveRule {
  private static final WaveRule VERTICAL = new S11Waves(CsrBcFormula.WAVE_MOMENT_BC);

  @Override
  public Figure moment(MainDimensions ship, double xM, Sense sense) {
    return VERTICAL.moment(ship, xM, sense);
  }

  @Override
  public Figure shear(MainDimensions ship, double xM, Sense sense) {
    return VERTICAL.shear(ship, xM, sense);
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
            (0.3 + lengthM / 2000) * shape * base,
            "kNm",
            "(0.3 + L/2000) f_m C L^2 T_LC C_B, with f_m = " + Numbers.number(shape),
            CsrBcFormula.HORIZONTAL_WAVE_MOMENT_BC,
            CsrFormula.WAVE_COEFFICIENT));
  }

  @Override
  public List<Formula> momentShareFormulas(Condition condition) {
    return VERTICAL.momentShareFormulas(condition);
  }

  @Override
  public List<Formula> shearShareFormulas(Condition condition) {
    return VERTICAL.shearShareFormulas(condition);
  }
}
