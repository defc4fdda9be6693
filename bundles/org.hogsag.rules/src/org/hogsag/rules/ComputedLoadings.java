package org.hogsag.rules;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.balance.BalanceFormula;
import org.hogsag.balance.Balanced;
import org.hogsag.balance.Balancer;
import org.hogsag.balance.Cases;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Ship;

/**
 * A ship's loading conditions, with curves for those that list their weights.
 *
 * @param own in the ship's order, without any that does not float
 * @param flooded each of those at sea with each hold flooded, where the rules ask for that
 */
@NonNullByDefault({})
record ComputedLoadings(
    List<Loading> own, List<Loading> flooded, List<Finding> findings, List<Formula> formulas) {
  static ComputedLoadings of(Ship ship, boolean flood) {
    MainDimensions dimensions = MainDimensions.of(ship.getParticulars());
    ComputedLoadings all =
        new ComputedLoadings(
            new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    List<Cases> balanced = new ArrayList<>();
    Balancer balancer = null;
    for (LoadingCondition typed : ship.getLoadingConditions()) {
      if (!Balancer.isWeighed(ship, typed)) {
        all.own.add(new Loading(typed, dimensions, Optional.empty()));
        continue;
      }
      if (balancer == null) {
        balancer = new Balancer(ship);
        all.findings.addAll(balancer.lightship().findings());
        all.formulas.addAll(balancer.lightship().formulas());
      }
      Cases cases = Cases.of(balancer, typed, flood && Balancer.floods(ship));
      balanced.add(cases);
      all.findings.addAll(cases.findings());
      for (Balanced each : cases.afloat()) {
        (each.flooded().isPresent() ? all.flooded : all.own).add(Loading.of(each, dimensions));
      }
    }
    all.findings.addAll(Cases.deckAwash(balanced));
    if (!all.flooded.isEmpty()) {
      all.formulas.add(BalanceFormula.flooding(ship));
    }
    return all;
  }
}
