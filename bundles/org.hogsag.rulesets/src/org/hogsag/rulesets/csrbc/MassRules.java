package org.hogsag.rulesets.csrbc;

import java.util.HashSet;
import java.util.OptionalDouble;
import java.util.Set;
import org.hogsag.analysis.holds.HoldRules;
import org.hogsag.core.formula.Formula;
import org.hogsag.rules.holds.HoldMasses;
import org.hogsag.rules.holds.MassCurve;
import org.hogsag.rules.holds.MassLimits;
import org.hogsag.rulesets.csr.CsrLoadFormula;

/**
 * Hold mass curves of one ship, by CSR-BC Ch 4 App 1 as KC 633 proposes it.
 *
 * @param bcA a BC-A ship, whose holds are ore holds or may be empty at full draught
 * @param noMultiportDraughtM the deepest ballast draught T_HB of a {no MP} ship; empty for others
 */
record MassRules(double scantlingDraughtM, boolean bcA, OptionalDouble noMultiportDraughtM)
    implements HoldRules.MassCurveRule {
  private static final double LOADED_SHARE = 0.67;
  private static final double ONE_EMPTY_SHARE = 0.83;
  private static final double TWO_EMPTY_SHARE = 0.75;
  private static final double EXTRA_SHARE = 0.1;
  private static final double HARBOUR_SHARE = 0.15;

  @Override
  public MassLimits oneHold(HoldMasses hold) {
    double slope = hold.slopeTPerM();
    double greatestT = hold.alternateT().orElse(hold.fullT());
    MassCurve maximum =
        hold.alternateT().isPresent()
            ? line(1, greatestT + EXTRA_SHARE * hold.homogeneousT(), slope).atMost(greatestT)
            : fullLoad(greatestT, slope);
    MassCurve minimum;
    if (bcA && hold.alternateT().isEmpty()) {
      minimum = line(1, 0, 0);
    } else if (noMultiportDraughtM.isPresent()) {
      minimum = empty(ONE_EMPTY_SHARE, slope).atMost(line(1, hold.homogeneousT() / 2, slope));
    } else {
      minimum = empty(ONE_EMPTY_SHARE, slope);
    }
    return limits(
        maximum,
        minimum,
        line(LOADED_SHARE, greatestT, slope),
        Set.of(HoldFormula.MASS_CURVE_ONE_HOLD));
  }

  /** Each hold brings its own masses (KC 515). Block loading applies if both have a block mass. */
  @Override
  public MassLimits twoHolds(HoldMasses aft, HoldMasses fore) {
    double slope = aft.slopeTPerM() + fore.slopeTPerM();
    double fullT = aft.fullT() + fore.fullT();
    MassCurve maximum = fullLoad(fullT, slope);
    if (aft.blockT().isPresent() && fore.blockT().isPresent()) {
      double blockT = aft.blockT().getAsDouble() + fore.blockT().getAsDouble();
      MassCurve block =
          line(1, blockT + EXTRA_SHARE * (aft.homogeneousT() + fore.homogeneousT()), slope);
      MassCurve multiport = line(LOADED_SHARE, fullT, slope);
      maximum = (noMultiportDraughtM.isPresent() ? block : block.atLeast(multiport)).atMost(blockT);
    }
    Set<Formula> used =
        aft.heightM() == fore.heightM()
            ? Set.of(HoldFormula.MASS_CURVE_TWO_HOLDS)
            : Set.of(HoldFormula.MASS_CURVE_TWO_HOLDS, HoldFormula.MASS_CURVE_TWO_HEIGHTS);
    return limits(
        maximum,
        empty(TWO_EMPTY_SHARE, slope),
        line(LOADED_SHARE, fullT, slope).atMost(fullT),
        used);
  }

  /** In harbour the higher of the 15 % allowance and the harbour load case holds (KC 987). */
  private MassLimits limits(
      MassCurve maximum, MassCurve minimum, MassCurve harbourCase, Set<Formula> own) {
    double greatestT = maximum.massT(scantlingDraughtM);
    double allowanceT = HARBOUR_SHARE * greatestT;
    Set<Formula> used = new HashSet<>(own);
    used.add(HoldFormula.MASS_CURVE_HARBOUR);
    used.add(CsrLoadFormula.FULL_HOLD_MASS);
    return new MassLimits(
        maximum.positive(),
        minimum.positive(),
        maximum.plus(allowanceT).atLeast(harbourCase).atMost(greatestT).positive(),
        minimum.plus(-allowanceT).positive(),
        used);
  }

  private MassCurve fullLoad(double fullT, double slope) {
    return line(noMultiportDraughtM.isPresent() ? 1 : LOADED_SHARE, fullT, slope).atMost(fullT);
  }

  /** Empty at this share of the scantling draught or, without multiport loading, in ballast. */
  private MassCurve empty(double share, double slope) {
    return MassCurve.line(
        scantlingDraughtM, noMultiportDraughtM.orElse(share * scantlingDraughtM), 0, slope);
  }

  private MassCurve line(double share, double massT, double slope) {
    return MassCurve.line(scantlingDraughtM, share * scantlingDraughtM, massT, slope);
  }
}
