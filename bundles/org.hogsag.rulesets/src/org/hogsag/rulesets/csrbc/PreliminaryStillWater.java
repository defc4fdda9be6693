package org.hogsag.rulesets.csrbc;

import static org.hogsag.core.units.Numbers.number;

import java.util.List;
import java.util.Optional;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Distribution;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWaterRule;
import org.hogsag.rules.WaveRule;

/** CSR-BC's values for early design. They are no minimum (KC 283) and use f_p = 1 (KC 119, 673). */
record PreliminaryStillWater(WaveRule waves) implements StillWaterRule {
  private static final Distribution SHAPE =
      new Distribution(new double[] {0, 0.3, 0.7, 1}, new double[] {0.2, 1, 1, 0.2});

  @Override
  public Figure seagoing(MainDimensions ship, double xM, Sense sense) {
    double shape = SHAPE.at(ship.position(xM));
    Figure wave = waves.moment(ship, ship.lengthM() / 2, sense);
    double totalKNm = 0.175 * ship.clb() * ship.lengthM() * (ship.ruleBlockCoefficient() + 0.7);
    return Figure.of(
            "M_sw",
            sense.sign() * shape * (totalKNm - wave.magnitude()),
            "kNm",
            "the preliminary value, "
                + number(sense.sign() * shape)
                + " x (0.175 C L^2 B (C_B + 0.7) - |M_wv,mid|)",
            CsrBcFormula.PRELIMINARY_STILL_WATER_BC)
        .using(wave.formulas())
        .using(ship.amidships(xM) ? List.of() : List.of(CsrBcFormula.PRELIMINARY_DISTRIBUTION_BC));
  }

  @Override
  public Figure harbour(MainDimensions ship, double xM, Sense sense, Figure seagoing) {
    return inHarbour(seagoing, waves.moment(ship, xM, sense));
  }

  @Override
  public Optional<Figure> harbourShear(
      MainDimensions ship, double xM, Sense sense, Figure seagoing) {
    return Optional.of(inHarbour(seagoing, waves.shear(ship, xM, sense)));
  }

  /** The still-water load may grow by as much as the wave load shrinks. */
  private static Figure inHarbour(Figure seagoing, Figure wave) {
    return new Figure(
            seagoing.symbol(),
            seagoing.value() + (1 - Condition.HARBOUR.waveShare()) * wave.value(),
            seagoing.unit(),
            "the seagoing value + 0.6 x the seagoing " + wave.symbol(),
            seagoing.formulas())
        .using(wave.formulas())
        .using(List.of(CsrBcFormula.HARBOUR_STILL_WATER_BC));
  }

  @Override
  public boolean minimum() {
    return false;
  }
}
