package org.hogsag.rulesets.csrot;

import static org.hogsag.rulesets.csrot.CsrOtFormula.ULTIMATE_OT;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.idealisation.IdealisationRules;
import org.hogsag.idealisation.elements.ThicknessBasis;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.ResidualRule;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.Scope;
import org.hogsag.rules.Sense;
import org.hogsag.rules.ShearCorrection;
import org.hogsag.rules.Station;
import org.hogsag.rules.StillWaterRule;
import org.hogsag.rules.UltimateCase;
import org.hogsag.rules.WaveRule;
import org.hogsag.rules.YieldCase;
import org.hogsag.rules.YieldRule;
import org.hogsag.rulesets.csr.CsrFormula;
import org.hogsag.rulesets.csr.MinimumStillWater;
import org.hogsag.rulesets.csr.S11Waves;
import org.hogsag.rulesets.csrh.HarmonisedLoads;
import org.hogsag.smith.SmithSettings;
import org.hogsag.smith.Stepping;

/** The Common Structural Rules for Double Hull Oil Tankers. */
public final class CsrOt implements RuleSet {

  private static final WaveRule WAVES = new S11Waves(CsrOtFormula.WAVE_MOMENT_OT);
  private static final YieldRule YIELD =
      new YieldRule(
          CsrOtFormula.BENDING_STRESS_OT,
          CsrOtFormula.SHEAR_STRESS_OT,
          CsrOtFormula.MINIMUM_MODULUS_OT,
          CsrOtFormula.MINIMUM_INERTIA_OT,
          CsrFormula.MATERIAL_FACTOR,
          CsrFormula.WAVE_COEFFICIENT,
          0.7);

  @Override
  public String id() {
    return "CSR-OT";
  }

  @Override
  public String title() {
    return "Common Structural Rules for Double Hull Oil Tankers";
  }

  @Override
  public List<Application> applications() {
    return List.of(new Application(ShipType.OIL_TANKER, 150, 500));
  }

  @Override
  public IdealisationRules idealisation(Ship ship) {
    return new IdealisationRules(
        SmithSettings.DEFAULT.with(Stepping.THREE_HUNDRED_STEPS),
        ThicknessBasis.GROSS,
        new TankerCorrosion(ship),
        Set.of(SmithFormula.OPENINGS_AS_BC));
  }

  @Override
  public List<Formula> formulas() {
    return Formula.all(CsrFormula.values(), CsrOtFormula.values());
  }

  /** Its own FE loads were not seen. Those of CSR-H descend from them. */
  @Override
  public List<Object> roles() {
    return List.of(new CsrOtCriteria(this), new HarmonisedLoads());
  }

  @Override
  public WaveRule waves() {
    return WAVES;
  }

  @Override
  public Optional<StillWaterRule> stillWater() {
    return Optional.of(new MinimumStillWater(WAVES, CsrOtFormula.MINIMUM_STILL_WATER_OT));
  }

  @Override
  public Optional<Figure> headingFactor() {
    return Optional.empty();
  }

  @Override
  public Scope<UltimateCase> ultimateCases(Station station) {
    if (!station.longShip()) {
      return Scope.none("Ultimate strength: CSR-OT asks for it from L = 150 m.");
    }
    if (!station.ship().amidships(station.xM())) {
      return Scope.none("Ultimate strength: CSR-OT asks for it within 0.4 L amidships (KC 973).");
    }
    return new Scope<>(
        List.of(
            UltimateCase.unharmonised(Condition.SEAGOING, Sense.SAGGING, 1.2, ULTIMATE_OT),
            UltimateCase.unharmonised(
                Condition.HOMOGENEOUS_FULL_LOAD, Sense.SAGGING, 1.3, ULTIMATE_OT)),
        List.of(
            "Ultimate strength in hogging and in harbour: CSR-OT asks only for sagging at sea."));
  }

  @Override
  public Scope<ResidualRule> residualCases(Station station) {
    return Scope.none("Residual strength: CSR-OT has no such criterion.");
  }

  @Override
  public Scope<YieldCase> yieldCases(Station station) {
    double position = station.position();
    return Scope.of(
        List.of(YIELD.withWaves(Condition.SEAGOING, position), YIELD.staticHarbour(position)));
  }

  @Override
  public YieldRule yieldRule() {
    return YIELD;
  }

  @Override
  public Optional<ShearCorrection> shearCorrection(ShipType type) {
    return Optional.empty();
  }
}
