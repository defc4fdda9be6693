package org.hogsag.rulesets.s11;

import static org.hogsag.core.units.Numbers.number;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.analysis.criteria.BendingStress;
import org.hogsag.analysis.criteria.MinimumSection;
import org.hogsag.analysis.criteria.ShearStress;
import org.hogsag.analysis.criteria.ThicknessDeduction;
import org.hogsag.analysis.criteria.UltimateStrength;
import org.hogsag.analysis.members.MemberRules;
import org.hogsag.core.finding.Finding;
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
import org.hogsag.rules.Station;
import org.hogsag.rules.UltimateCase;
import org.hogsag.rules.WaveRule;
import org.hogsag.rules.YieldCase;
import org.hogsag.rules.YieldRule;
import org.hogsag.rulesets.csr.CsrFormula;
import org.hogsag.rulesets.csr.S11Waves;
import org.hogsag.rulesets.ur.UnifiedRequirement;
import org.hogsag.smith.SmithSettings;

/** The longitudinal strength standard for ships other than CSR ships and container ships. */
public final class S11 extends UnifiedRequirement {
  private static final WaveRule WAVES =
      new S11Waves(
          S11Formula.WAVE_MOMENT_S11, S11Formula.WAVE_MOMENT_S11, S11Formula.WAVE_SHEAR_FORCE_S11);
  private static final YieldRule YIELD =
      new YieldRule(
          S11Formula.BENDING_STRESS_S11,
          S11Formula.SHEAR_STRESS_S11,
          S11Formula.MINIMUM_MODULUS_S7,
          S11Formula.MINIMUM_INERTIA_S11,
          S11Formula.MATERIAL_FACTOR_S4,
          CsrFormula.WAVE_COEFFICIENT,
          MainDimensions.LEAST_BLOCK_COEFFICIENT,
          1);

  @Override
  public String id() {
    return "UR-S11";
  }

  @Override
  public String title() {
    return "Longitudinal Strength Standard";
  }

  @Override
  public List<Application> applications() {
    return Stream.of(ShipType.OTHER, ShipType.BULK_CARRIER, ShipType.OIL_TANKER)
        .map(type -> new Application(type, 90, 500))
        .toList();
  }

  @Override
  public List<Formula> formulas() {
    return List.of(S11Formula.values());
  }

  @Override
  public IdealisationRules idealisation(Ship ship) {
    return new IdealisationRules(
        SmithSettings.DEFAULT,
        ThicknessBasis.GROSS,
        new GrossScantlings(),
        Set.of(SmithFormula.OPENINGS_AS_BC));
  }

  @Override
  public WaveRule waves() {
    return WAVES;
  }

  @Override
  public Scope<UltimateCase> ultimateCases(Station station) {
    return Scope.none("Ultimate strength: UR S11 has no such criterion.");
  }

  @Override
  public Scope<YieldCase> yieldCases(Station station) {
    Figure bending =
        YIELD
            .bendingStress(175, station.position())
            .using(
                station.ship().amidships(station.xM()) ? List.of() : List.of(S11Formula.ENDS_S11));
    return Scope.of(
        List.of(new YieldCase(Condition.SEAGOING, true, bending, YIELD.shearStress(110))));
  }

  @Override
  public YieldRule yieldRule() {
    return YIELD;
  }

  @Override
  public Optional<MemberRules> memberRules(Ship ship) {
    return Optional.of(new CriticalStresses());
  }

  @Override
  protected List<SectionCriterion> strengthCriteria() {
    return List.of(
        S11::application,
        new UltimateStrength(this::ultimateCases),
        new BendingStress(YIELD, this::yieldCases),
        new ShearStress(YIELD, this::yieldCases, ThicknessDeduction.NONE),
        new MinimumSection(YIELD));
  }

  @Override
  protected String stillWaterClause() {
    return "UR S11.2.1";
  }

  /** UR S11.1. */
  private static void application(SectionRun run, Tally tally) {
    MainDimensions ship = run.loads().dimensions();
    double slimness = ship.lengthM() / ship.breadthM();
    double flatness = ship.breadthM() / ship.depthM();
    if (slimness <= 5 || flatness >= 2.5) {
      tally.report(
          Finding.warning(
              "outside-rule-range",
              "L/B is "
                  + number(slimness)
                  + " and B/D "
                  + number(flatness)
                  + ". UR S11 leaves ships with L/B up to 5, or B/D from 2.5, to the class society's special consideration."));
    }
    ShipType type = run.own().station().type();
    if (type == ShipType.BULK_CARRIER
        || type == ShipType.OIL_TANKER && run.own().station().longShip()) {
      tally.report(
          Finding.warning(
              "csr-ship",
              "UR S11 does not apply to a bulk carrier or tanker that falls under the Common Structural Rules, which ask for more."));
    }
  }
}
