package org.hogsag.rulesets.csrh;

import static org.hogsag.rulesets.csrh.CsrHFormula.DAMAGE_EXTENT;
import static org.hogsag.rulesets.csrh.CsrHFormula.DOUBLE_BOTTOM_FACTOR;
import static org.hogsag.rulesets.csrh.CsrHFormula.RESIDUAL_LOAD_FACTORS;
import static org.hogsag.rulesets.csrh.CsrHFormula.RESIDUAL_RESISTANCE;
import static org.hogsag.rulesets.csrh.CsrHFormula.ULTIMATE_H;
import static org.hogsag.rulesets.csrh.CsrHFormula.ULTIMATE_LOAD_FACTORS_H;

import java.util.ArrayList;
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
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.ResidualRule;
import org.hogsag.rules.ResidualRule.Accident;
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
import org.hogsag.rulesets.csr.MinimumStillWater;
import org.hogsag.rulesets.csrbc.BulkHoldRules;
import org.hogsag.rulesets.csrh.members.MemberFormula;
import org.hogsag.smith.SmithSettings;

/** The harmonised Common Structural Rules. */
public final class CsrH implements RuleSet {
  static final double HEADING_FACTOR = 1.05;

  private static final WaveRule WAVES = new HarmonisedWaves();
  private static final YieldRule YIELD =
      new YieldRule(
          CsrHFormula.BENDING_STRESS_H,
          CsrHFormula.SHEAR_STRESS_H,
          CsrHFormula.MINIMUM_MODULUS_H,
          CsrHFormula.MINIMUM_INERTIA_H,
          CsrFormula.MATERIAL_FACTOR,
          CsrHFormula.WAVE_COEFFICIENT_H,
          MainDimensions.LEAST_BLOCK_COEFFICIENT);

  @Override
  public String id() {
    return "CSR-H";
  }

  @Override
  public String title() {
    return "Common Structural Rules for Bulk Carriers and Oil Tankers";
  }

  @Override
  public List<Application> applications() {
    return List.of(
        new Application(ShipType.BULK_CARRIER, 90, 500),
        new Application(ShipType.OIL_TANKER, 150, 500));
  }

  @Override
  public IdealisationRules idealisation(Ship ship) {
    return new IdealisationRules(
        SmithSettings.DEFAULT,
        ThicknessBasis.NET,
        new CsrCorrosion(ship, CsrHFormula.CORROSION_SIDES_H, CsrHFormula.CORROSION_TOTAL_H),
        Set.of(CsrHFormula.HARMONISED_SMITH, SmithFormula.OPENINGS_AS_BC));
  }

  @Override
  public List<Formula> formulas() {
    return Formula.all(
        MemberFormula.values(),
        CsrFormula.values(),
        CsrHFormula.values(),
        HarmonisedLoadFormula.values());
  }

  @Override
  public List<Object> roles() {
    return List.of(new CsrHCriteria(this), new HarmonisedLoads(), new BulkHoldRules());
  }

  @Override
  public WaveRule waves() {
    return WAVES;
  }

  @Override
  public Optional<StillWaterRule> stillWater() {
    return Optional.of(new MinimumStillWater(WAVES, CsrHFormula.MINIMUM_STILL_WATER_H));
  }

  @Override
  public Optional<Figure> headingFactor() {
    return Optional.of(
        Figure.factor(
            "f_beta", HEADING_FACTOR, "heading factor at sea", CsrHFormula.HEADING_FACTOR));
  }

  @Override
  public Scope<UltimateCase> ultimateCases(Station station) {
    if (!station.longShip()) {
      return Scope.none("Ultimate strength: CSR-H asks for it from L = 150 m.");
    }
    List<UltimateCase> cases = new ArrayList<>();
    for (Condition condition : conditions(station)) {
      for (Sense sense : Sense.values()) {
        cases.add(ultimate(station, condition, sense, 1.2));
      }
    }
    if (station.type() == ShipType.OIL_TANKER) {
      cases.add(ultimate(station, Condition.HOMOGENEOUS_FULL_LOAD, Sense.SAGGING, 1.3));
    }
    return Scope.of(cases);
  }

  /** A ship of unknown type is treated as whichever type asks more, so flooding counts for it. */
  private static List<Condition> conditions(Station station) {
    return station.type() != ShipType.OIL_TANKER && station.longShip()
        ? List.of(Condition.SEAGOING, Condition.HARBOUR, Condition.FLOODED)
        : List.of(Condition.SEAGOING, Condition.HARBOUR);
  }

  private static UltimateCase ultimate(
      Station station, Condition condition, Sense sense, double waveFactor) {
    return new UltimateCase(
        condition,
        sense,
        Figure.factor(
            "gamma_S", 1.0, "partial factor on the still-water moment", ULTIMATE_LOAD_FACTORS_H),
        Figure.factor(
            "gamma_W", waveFactor, "partial factor on the wave moment", ULTIMATE_LOAD_FACTORS_H),
        List.of(
            Figure.factor("gamma_M", 1.1, "partial factor on the capacity", ULTIMATE_H),
            doubleBottom(station, condition, sense)),
        ULTIMATE_H.clause());
  }

  private static Figure doubleBottom(Station station, Condition condition, Sense sense) {
    if (sense == Sense.SAGGING) {
      return doubleBottom(1.0, "in sagging");
    }
    if (condition == Condition.FLOODED) {
      return doubleBottom(1.0, "when flooded");
    }
    return station.emptyHold()
        ? doubleBottom(1.25, "in hogging, for an empty hold of a BC-A ship")
        : doubleBottom(1.1, "in hogging");
  }

  private static Figure doubleBottom(double value, String when) {
    return Figure.factor("gamma_DB", value, "double bottom factor " + when, DOUBLE_BOTTOM_FACTOR);
  }

  @Override
  public Scope<ResidualRule> residualCases(Station station) {
    if (!station.longShip()) {
      return Scope.none("Residual strength: CSR-H asks for it from L = 150 m.");
    }
    MainDimensions ship = station.ship();
    Figure collisionHeight =
        station.doubleSide()
            ? extent("h", 0.6 * ship.depthM(), "damage height, 0.6 D for a double side")
            : extent("h", 0.75 * ship.depthM(), "damage height, 0.75 D for a single side");
    Figure groundingHeight =
        station.type() == ShipType.BULK_CARRIER
            ? extent("h", Math.min(ship.breadthM() / 20, 2), "damage height, min(B/20, 2 m)")
            : extent("h", Math.min(ship.breadthM() / 15, 2), "damage height, min(B/15, 2 m)");
    return Scope.of(
        List.of(
            residual(
                Accident.COLLISION,
                collisionHeight,
                extent("b", ship.breadthM() / 16, "damage depth, B/16"),
                1.1),
            residual(
                Accident.GROUNDING,
                groundingHeight,
                extent("b", 0.6 * ship.breadthM(), "damage breadth, 0.6 B"),
                1.0)));
  }

  private static Figure extent(String symbol, double valueM, String source) {
    return Figure.of(symbol, valueM, "m", source, DAMAGE_EXTENT, CsrHFormula.DAMAGE_LOCATION);
  }

  private static ResidualRule residual(
      Accident accident, Figure height, Figure breadth, double neutralAxis) {
    return new ResidualRule(
        accident,
        height,
        breadth,
        Figure.factor(
            "gamma_SD", 1.1, "partial factor on the still-water moment", RESIDUAL_LOAD_FACTORS),
        Figure.factor("gamma_WD", 0.67, "partial factor on the wave moment", RESIDUAL_LOAD_FACTORS),
        Figure.factor("gamma_RD", 1.0, "partial factor on the capacity", RESIDUAL_RESISTANCE),
        Figure.factor(
            "C_NA",
            neutralAxis,
            "allowance for the rotation of the neutral axis",
            RESIDUAL_RESISTANCE),
        RESIDUAL_RESISTANCE.clause());
  }

  @Override
  public Scope<YieldCase> yieldCases(Station station) {
    double position = station.position();
    return Scope.of(
        conditions(station).stream()
            .map(
                each ->
                    switch (each) {
                      case HARBOUR -> YIELD.staticHarbour(position);
                      case FLOODED ->
                          YIELD.withWaves(each, position).using(CsrHFormula.FLOODED_STRESS_H);
                      default -> YIELD.withWaves(each, position);
                    })
            .toList());
  }

  @Override
  public YieldRule yieldRule() {
    return YIELD;
  }

  @Override
  public Optional<ShearCorrection> shearCorrection(ShipType type) {
    return type == ShipType.BULK_CARRIER ? Optional.of(new SignedCorrection()) : Optional.empty();
  }
}
