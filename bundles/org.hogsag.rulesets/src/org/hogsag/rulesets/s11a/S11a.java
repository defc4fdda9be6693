package org.hogsag.rulesets.s11a;

import static org.hogsag.core.units.Numbers.number;
import static org.hogsag.rulesets.s11a.S11aFormula.ULTIMATE_S11A;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.criteria.BendingStress;
import org.hogsag.analysis.criteria.ShearStress;
import org.hogsag.analysis.criteria.ThicknessDeduction;
import org.hogsag.analysis.criteria.UltimateStrength;
import org.hogsag.analysis.members.MemberRules;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.SmithFormula;
import org.hogsag.idealisation.IdealisationRules;
import org.hogsag.idealisation.elements.ThicknessBasis;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.Scope;
import org.hogsag.rules.Sense;
import org.hogsag.rules.Station;
import org.hogsag.rules.UltimateCase;
import org.hogsag.rules.WaveRule;
import org.hogsag.rules.YieldCase;
import org.hogsag.rules.YieldRule;
import org.hogsag.rulesets.csr.CsrFormula;
import org.hogsag.rulesets.s11.S11Formula;
import org.hogsag.rulesets.ur.UnifiedRequirement;
import org.hogsag.smith.SmithSettings;

/** The longitudinal strength standard for container ships. */
public final class S11a extends UnifiedRequirement {
  private static final WaveRule WAVES = new ContainerWaves();

  /** Its minimum modulus and inertia are those of UR S7, which are given but not checked. */
  private static final YieldRule YIELD =
      new YieldRule(
          S11aFormula.BENDING_STRESS_S11A,
          S11aFormula.SHEAR_STRESS_S11A,
          S11Formula.MINIMUM_MODULUS_S7,
          S11Formula.MINIMUM_INERTIA_S11,
          S11aFormula.MATERIAL_FACTOR_S11A,
          CsrFormula.WAVE_COEFFICIENT,
          MainDimensions.LEAST_BLOCK_COEFFICIENT,
          1);

  @Override
  public String id() {
    return "UR-S11A";
  }

  @Override
  public String title() {
    return "Longitudinal Strength Standard for Container Ships";
  }

  @Override
  public List<Application> applications() {
    return List.of(new Application(ShipType.CONTAINER_SHIP, 90, 500));
  }

  @Override
  public List<Formula> formulas() {
    return List.of(S11aFormula.values());
  }

  @Override
  public IdealisationRules idealisation(Ship ship) {
    return new IdealisationRules(
        SmithSettings.DEFAULT,
        ThicknessBasis.NET,
        new ContainerCorrosion(),
        Set.of(S11aFormula.SMITH_S11A, SmithFormula.OPENINGS_AS_BC),
        Set.of(
            SmithFormula.HARD_CORNER_NET,
            SmithFormula.TORSIONAL_FORM_A,
            SmithFormula.BULB_AS_ANGLE));
  }

  @Override
  public WaveRule waves() {
    return WAVES;
  }

  @Override
  public List<Figure> waveParameters(MainDimensions ship) {
    return ContainerWaves.parameters(ship);
  }

  @Override
  public List<Double> cornerPositions() {
    return ContainerWaves.CORNERS;
  }

  @Override
  public Scope<UltimateCase> ultimateCases(Station station) {
    return station.longShip()
        ? Scope.of(List.of(ultimate(Sense.HOGGING, 1.15), ultimate(Sense.SAGGING, 1)))
        : Scope.none("Ultimate strength: UR S11A asks for it from L = 150 m.");
  }

  private static UltimateCase ultimate(Sense sense, double doubleBottom) {
    return new UltimateCase(
        Condition.SEAGOING,
        sense,
        Figure.factor("gamma_S", 1, "partial factor on the still-water moment", ULTIMATE_S11A),
        Figure.factor("gamma_W", 1.2, "partial factor on the wave moment", ULTIMATE_S11A),
        List.of(
            Figure.factor("gamma_M", 1.05, "partial factor on the capacity", ULTIMATE_S11A),
            Figure.factor(
                "gamma_DB",
                doubleBottom,
                "double bottom factor in " + sense.ofMoment(),
                ULTIMATE_S11A)),
        ULTIMATE_S11A.clause());
  }

  /** The rule's R_eH/(gamma_1 gamma_2), with gamma_1 = k R_eH/235, is 235/(gamma_2 k). */
  @Override
  public Scope<YieldCase> yieldCases(Station station) {
    double position = station.position();
    boolean inRange = position > 0.2 - 1e-9 && position < 0.75 + 1e-9;
    Figure bending =
        YIELD
            .bendingStress(235 / 1.24, position)
            .using(inRange ? List.of() : List.of(S11aFormula.ENDS_S11A));
    return Scope.of(
        List.of(
            new YieldCase(
                Condition.SEAGOING,
                true,
                bending,
                YIELD.shearStress(235 / (1.13 * Math.sqrt(3))))));
  }

  @Override
  public YieldRule yieldRule() {
    return YIELD;
  }

  @Override
  public Optional<MemberRules> memberRules(Ship ship) {
    return Optional.of(new ContainerBuckling());
  }

  @Override
  protected List<SectionCriterion> strengthCriteria() {
    return List.of(
        new RangeOfWaves(),
        new UltimateStrength(this::ultimateCases),
        new BendingStress(YIELD, this::yieldCases, BendingStress.Levers.TRUE_HEIGHT),
        new ShearStress(YIELD, this::yieldCases, ThicknessDeduction.NONE),
        new Stiffness(),
        (run, tally) ->
            tally.notRequired(
                "Minimum modulus: UR S11A has none. That of UR S7 is "
                    + number(YIELD.minimumModulus(run.loads().dimensions()).value())
                    + " k m3 amidships, on gross scantlings."));
  }

  @Override
  protected String stillWaterClause() {
    return "UR S11A.2.2.2";
  }
}
