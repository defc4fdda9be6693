package org.hogsag.rulesets.csr;

import static org.hogsag.core.units.Numbers.number;

import java.util.List;
import java.util.Optional;
import org.hogsag.core.formula.Formula;
import org.hogsag.rules.Distribution;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWaterRule;
import org.hogsag.rules.WaveRule;

/** The minimum still-water moments of CSR-H and CSR-OT. */
public record MinimumStillWater(WaveRule waves, Formula formula) implements StillWaterRule {
  private static final Distribution SHAPE =
      new Distribution(
          new double[] {0, 0.1, 0.3, 0.7, 0.9, 1}, new double[] {0, 0.15, 1, 1, 0.15, 0});

  @Override
  public Figure seagoing(MainDimensions ship, double xM, Sense sense) {
    double shape = SHAPE.at(ship.position(xM));
    Figure wave = waves.moment(ship, ship.lengthM() / 2, sense);
    double totalKNm = 0.171 * ship.clb() * ship.lengthM() * (ship.ruleBlockCoefficient() + 0.7);
    boolean hogging = sense == Sense.HOGGING;
    String expression = (hogging ? "" : "-0.85 ") + "f_sw (0.171 C L^2 B (C_B + 0.7) - |M_wv,mid|)";
    return Figure.of(
            "M_sw",
            (hogging ? 1 : -0.85) * shape * (totalKNm - wave.magnitude()),
            "kNm",
            "the rule minimum, " + expression + ", with f_sw = " + number(shape),
            formula)
        .using(wave.formulas());
  }

  @Override
  public Figure harbour(MainDimensions ship, double xM, Sense sense, Figure seagoing) {
    Figure least = seagoing(ship, xM, sense);
    double harbourKNm = 1.25 * least.value();
    Figure greater =
        Math.abs(harbourKNm) >= seagoing.magnitude()
            ? new Figure(
                "M_sw",
                harbourKNm,
                "kNm",
                "the rule minimum, 1.25 x the seagoing minimum",
                least.formulas())
            : seagoing.from("the seagoing value, which the harbour value may not fall below");
    return greater.using(List.of(CsrFormula.MINIMUM_HARBOUR_STILL_WATER));
  }

  @Override
  public Optional<Figure> harbourShear(
      MainDimensions ship, double xM, Sense sense, Figure seagoing) {
    return Optional.empty();
  }

  @Override
  public boolean minimum() {
    return true;
  }
}
