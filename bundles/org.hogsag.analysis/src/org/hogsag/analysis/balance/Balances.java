package org.hogsag.analysis.balance;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.balance.BalanceFormula;
import org.hogsag.balance.Balanced;
import org.hogsag.balance.Balancer;
import org.hogsag.balance.Cases;
import org.hogsag.balance.Lightship;
import org.hogsag.balance.hull.Hull;
import org.hogsag.balance.statics.Afloat;
import org.hogsag.balance.statics.Block;
import org.hogsag.balance.statics.Equilibrium;
import org.hogsag.balance.statics.Flood;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.HoldLoad;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.rules.BulkheadCorrection;
import org.hogsag.rules.BulkheadCorrection.Side;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Loading;
import org.hogsag.rules.Sense;

/** Balances the loading conditions of a valid ship, and holds them against its limits. */
public final class Balances {
  public static final double USUAL_MARGIN_PERCENT = 5;

  private final Ship ship;
  private final GirderLoads loads;
  private final Balancer balancer;
  private final BulkheadCorrection correction;

  private Balances(Ship ship) {
    this.ship = ship;
    loads = GirderLoads.of(ship);
    balancer = new Balancer(ship);
    correction = new BulkheadCorrection(ship, loads.rules());
  }

  /**
   * Of the chosen conditions that list any weights. It only reads the ship.
   *
   * @param flood whether each hold is flooded in turn
   */
  public static BalanceResult run(Ship ship, Predicate<LoadingCondition> chosen, boolean flood) {
    return new Balances(ship).run(chosen, flood);
  }

  /** Of a hull under all its weights, with no ship and no limits. */
  public static BalanceResult run(String name, Hull hull, List<Block> weights, Flood flood) {
    Afloat afloat = Equilibrium.of(hull, weights, flood);
    boolean intact = flood == Flood.NONE;
    List<Finding> findings = new ArrayList<>(Lightship.beyondEnds(hull, weights));
    findings.addAll(Balancer.deckAwash(afloat, intact));
    findings.add(Finding.note("hull-form", hull.origin()));
    ConditionLoads only =
        new ConditionLoads(
            name,
            intact ? Condition.SEAGOING : Condition.FLOODED,
            Optional.empty(),
            afloat,
            afloat.waterline(),
            List.of(),
            List.of(),
            ConditionLoads.moments(afloat),
            ConditionLoads.shears(afloat, List.of()),
            LimitUse.NONE,
            LimitUse.NONE);
    return new BalanceResult(name, List.of(only), List.of(), false, 0, findings, Set.of());
  }

  /**
   * Replaces the ship's limits with ones that cover all its conditions, typed or computed. Limits
   * of a kind that no condition gives stay. A condition that does not float is an InputException,
   * as no limit covers it.
   */
  public static void proposeLimits(Ship ship, boolean flood, double marginPercent) {
    new Balances(ship).propose(flood, marginPercent).forEach(each -> Ships.putLimits(ship, each));
  }

  public static boolean hasWeighedConditions(Ship ship) {
    return ship.getLoadingConditions().stream().anyMatch(each -> Balancer.isWeighed(ship, each));
  }

  private BalanceResult run(Predicate<LoadingCondition> chosen, boolean flood) {
    List<ConditionLoads> conditions = new ArrayList<>();
    List<Finding> findings = new ArrayList<>(balancer.lightship().findings());
    Set<Formula> formulas = new HashSet<>(balancer.lightship().formulas());
    List<Cases> all = new ArrayList<>();
    for (LoadingCondition typed : ship.getLoadingConditions().stream().filter(chosen).toList()) {
      String place = Cases.place(Labels.name(typed));
      boolean weighed = Balancer.isWeighed(ship, typed);
      if (!weighed && typed.getHoldLoads().isEmpty()) {
        findings.add(
            Finding.note("not-balanced", "It lists no weights, so it is left out.").at(place));
        continue;
      }
      if (!weighed) {
        findings.add(
            Finding.warning(
                    "holds-only",
                    "It lists only its holds, so it is balanced without fuel or ballast, and checks use its typed values alone.")
                .at(place));
      }
      Cases cases = Cases.of(balancer, typed, flood && weighed);
      // Without its tanks a condition cannot show its typed values to be wrong.
      cases.findings().forEach(each -> findings.add(weighed ? each : asWarning(each)));
      all.add(cases);
      cases.afloat().forEach(each -> conditions.add(loadsOf(each)));
    }
    findings.addAll(Cases.deckAwash(all));
    for (ConditionLoads each : conditions) {
      each.bulkheads().forEach(side -> formulas.addAll(side.corrected().formulas()));
      each.floodedHold().ifPresent(hold -> formulas.add(BalanceFormula.flooding(ship)));
    }
    if (!flood && Balancer.floods(ship)) {
      findings.add(
          Finding.unsafe("not-flooded", "No hold was flooded, though the rules ask for it."));
    }
    return new BalanceResult(
        Labels.name(ship),
        conditions,
        List.copyOf(EcoreUtil.copyAll(ship.getStillWaterLimits())),
        false,
        all.stream().mapToInt(cases -> cases.lost().size()).sum(),
        findings,
        formulas);
  }

  private static Finding asWarning(Finding finding) {
    return Finding.warning(finding.id(), finding.message()).at(finding.place());
  }

  private ConditionLoads loadsOf(Balanced balanced) {
    Afloat afloat = balanced.afloat();
    Loading loading = Loading.of(balanced, loads.dimensions());
    Condition limits = loading.condition().atSea() ? Condition.SEAGOING : loading.condition();
    List<Side> sides = correction.sides(computedOnly(balanced));
    List<Sample> moments = ConditionLoads.moments(afloat);
    List<Sample> shears = ConditionLoads.shears(afloat, sides);
    return new ConditionLoads(
        loading.name(),
        limits,
        balanced.flooded().map(Labels::name),
        afloat,
        afloat.waterline().between(0, loads.dimensions().lengthM()),
        Filling.of(balancer, balanced.completed()),
        sides,
        moments,
        shears,
        LimitUse.of(moments, (xM, sense) -> momentLimit(loading, limits, xM, sense)),
        LimitUse.of(shears, (xM, sense) -> loads.manual().shearLimit(limits, xM, sense)));
  }

  /** The curves are the computed ones throughout, whatever was typed at the bulkheads. */
  private static LoadingCondition computedOnly(Balanced balanced) {
    LoadingCondition condition = EcoreUtil.copy(balanced.completed());
    for (HoldLoad load : condition.getHoldLoads()) {
      double aftM = load.getHold().getAftXM();
      double foreM = load.getHold().getForeXM();
      load.setAftShearKN(balanced.afloat().shearKN(aftM));
      load.setForeShearKN(balanced.afloat().shearKN(foreM));
      load.setDraughtM(balanced.afloat().waterline().draughtM((aftM + foreM) / 2));
    }
    return condition;
  }

  /** A homogeneous full load may have a narrower limit of its own. */
  private Optional<Figure> momentLimit(Loading loading, Condition limits, double xM, Sense sense) {
    Optional<Figure> usual = loads.momentLimit(limits, xM, sense);
    Condition full = Condition.HOMOGENEOUS_FULL_LOAD;
    return loads
        .momentLimit(full, xM, sense)
        .filter(own -> loading.belongsTo(full))
        .filter(own -> usual.isEmpty() || own.magnitude() < usual.get().magnitude())
        .or(() -> usual);
  }

  private List<StillWaterLimits> propose(boolean flood, double marginPercent) {
    LimitProposal proposal = new LimitProposal(ship, loads, marginPercent);
    if (!hasWeighedConditions(ship)) {
      throw new InputException("no loading condition lists its weights, so no limits follow");
    }
    for (LoadingCondition typed : ship.getLoadingConditions()) {
      Loading asTyped = new Loading(typed, loads.dimensions(), Optional.empty());
      if (Balancer.isWeighed(ship, typed)) {
        Cases cases = Cases.of(balancer, typed, flood);
        if (!cases.lost().isEmpty()) {
          throw new InputException("no limits are proposed: " + cases.lost().get(0).sentence());
        }
        for (Balanced each : cases.afloat()) {
          ConditionLoads computed = loadsOf(each);
          cover(
              proposal,
              Loading.of(each, loads.dimensions()),
              computed.moments(),
              computed.shears());
        }
        asTyped =
            new Loading(cases.afloat().get(0).completed(), loads.dimensions(), Optional.empty());
      }
      cover(proposal, asTyped, typedMoments(asTyped), typedShears(asTyped));
    }
    return proposal.limits();
  }

  private void cover(
      LimitProposal proposal, Loading loading, List<Sample> moments, List<Sample> shears) {
    boolean fullLoadLimits =
        ship.getParticulars().getShipType() == ShipType.OIL_TANKER
            || Ships.limits(ship, LimitCondition.HOMOGENEOUS_FULL_LOAD).isPresent();
    for (Condition design : Condition.values()) {
      if (loading.belongsTo(design)
          && (fullLoadLimits || design != Condition.HOMOGENEOUS_FULL_LOAD)) {
        proposal.cover(design, moments, shears);
      }
    }
  }

  private List<Sample> typedMoments(Loading loading) {
    List<Sample> samples = new ArrayList<>();
    for (int percent = 30; percent <= 70; percent++) {
      double xM = percent * loads.dimensions().lengthM() / 100;
      loading.momentKNm(xM).ifPresent(momentKNm -> samples.add(new Sample(xM, momentKNm)));
    }
    return samples;
  }

  private List<Sample> typedShears(Loading loading) {
    return correction.sides(loading.typed()).stream()
        .map(side -> new Sample(side.xM(), side.corrected().value()))
        .toList();
  }
}
