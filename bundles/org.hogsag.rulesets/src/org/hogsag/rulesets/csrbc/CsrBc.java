package org.hogsag.rulesets.csrbc;

import static org.hogsag.rulesets.csrbc.CsrBcFormula.ULTIMATE_BC;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.idealisation.IdealisationRules;
import org.hogsag.idealisation.elements.ThicknessBasis;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MainDimensions;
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
import org.hogsag.rulesets.csr.CsrCorrosion;
import org.hogsag.rulesets.csr.CsrFormula;
import org.hogsag.smith.SmithSettings;

/** The Common Structural Rules for Bulk Carriers. */
public final class CsrBc implements RuleSet {
  private static final WaveRule WAVES = new BulkGirderWaves();
  private static final YieldRule YIELD =
      new YieldRule(
          CsrBcFormula.BENDING_STRESS_BC,
          CsrBcFormula.SHEAR_STRESS_BC,
          CsrBcFormula.MINIMUM_MODULUS_BC,
          CsrBcFormula.MINIMUM_INERTIA_BC,
          GirderFormula.MATERIAL_FACTOR_BC,
          CsrFormula.WAVE_COEFFICIENT,
          MainDimensions.LEAST_BLOCK_COEFFICIENT);

  @Override
  public String id() {
    return "CSR-BC";
  }

  @Override
  public String title() {
    return "Common Structural Rules for Bulk Carriers";
  }

  @Override
  public List<Application> applications() {
    return List.of(new Application(ShipType.BULK_CARRIER, 90, 350));
  }

  @Override
  public IdealisationRules idealisation(Ship ship) {
    return new IdealisationRules(
        SmithSettings.DEFAULT,
        ThicknessBasis.GROSS,
        new CsrCorrosion(ship, CsrBcFormula.CORROSION_SIDES, CsrBcFormula.CORROSION_TOTAL_BC),
        Set.of());
  }

  @Override
  public List<Formula> formulas() {
    return Stream.of(
            Formula.all(CsrFormula.values(), CsrBcFormula.values(), HoldFormula.values()),
            BulkLoads.formulas())
        .flatMap(List::stream)
        .toList();
  }

  @Override
  public List<Object> roles() {
    return List.of(new CsrBcCriteria(this), new BulkLoads(), new BulkHoldRules());
  }

  @Override
  public WaveRule waves() {
    return WAVES;
  }

  @Override
  public Optional<StillWaterRule> stillWater() {
    return Optional.of(new PreliminaryStillWater(WAVES));
  }

  @Override
  public Optional<Figure> headingFactor() {
    return Optional.empty();
  }

  @Override
  public Scope<UltimateCase> ultimateCases(Station station) {
    if (!station.longShip()) {
      return Scope.none("Ultimate strength: CSR-BC asks for it from L = 150 m (KC 366).");
    }
    List<UltimateCase> cases = new ArrayList<>();
    for (Condition condition : conditions(station)) {
      for (Sense sense : Sense.values()) {
        cases.add(UltimateCase.unharmonised(condition, sense, 1.2, ULTIMATE_BC));
      }
    }
    return Scope.of(cases);
  }

  /** Flooding counts for BC-C as for BC-A and BC-B, in yield (KC 365) and collapse (KC 366). */
  private static List<Condition> conditions(Station station) {
    return station.longShip()
        ? List.of(Condition.SEAGOING, Condition.HARBOUR, Condition.FLOODED)
        : List.of(Condition.SEAGOING, Condition.HARBOUR);
  }

  @Override
  public Scope<ResidualRule> residualCases(Station station) {
    return Scope.none("Residual strength: CSR-BC has no such criterion.");
  }

  @Override
  public Scope<YieldCase> yieldCases(Station station) {
    double position = station.position();
    double gap = Math.min(0.2, Math.max(0, Math.abs(position - 0.5) - 0.2));
    Figure bending = YIELD.bendingStress(190 - 1500 * gap * gap, position);
    return Scope.of(
        conditions(station).stream()
            .map(each -> new YieldCase(each, true, bending, YIELD.shearStress(120)))
            .toList());
  }

  @Override
  public YieldRule yieldRule() {
    return YIELD;
  }

  @Override
  public Optional<ShearCorrection> shearCorrection(ShipType type) {
    return Optional.of(new UnevenHoldsCorrection());
  }
}
