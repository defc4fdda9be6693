package org.hogsag.balance;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.LoadingCondition;

/**
 * What becomes of one loading condition, intact and with each hold flooded in turn.
 *
 * @param afloat the intact ship first; empty if that does not float
 * @param lost a finding for each case that does not float
 */
public record Cases(List<Balanced> afloat, List<Finding> lost) {
  public static Cases of(Balancer balancer, LoadingCondition condition, boolean flood) {
    Cases cases = new Cases(new ArrayList<>(), new ArrayList<>());
    cases.add(Labels.name(condition), () -> balancer.intact(condition));
    if (flood && !cases.afloat.isEmpty()) {
      for (Hold hold : balancer.floodable(condition)) {
        cases.add(Balancer.floodedName(condition, hold), () -> balancer.flooded(condition, hold));
      }
    }
    return new Cases(List.copyOf(cases.afloat), List.copyOf(cases.lost));
  }

  private void add(String name, Supplier<Balanced> balance) {
    try {
      afloat.add(balance.get());
    } catch (InputException e) {
      lost.add(
          Finding.unsafe("not-afloat", "It has no loads, as " + e.getMessage() + ".")
              .at(place(name)));
    }
  }

  /** One finding for all the flooded cases that put the deck under water: the deepest. */
  public static List<Finding> deckAwash(List<Cases> all) {
    return all.stream()
        .flatMap(cases -> cases.afloat.stream())
        .filter(each -> each.flooded().isPresent())
        .min(Comparator.comparingDouble(each -> each.afloat().freeboardM()))
        .stream()
        .flatMap(
            deepest ->
                Balancer.deckAwash(deepest.afloat(), false).stream()
                    .map(found -> found.at(place(Labels.name(deepest.completed())))))
        .toList();
  }

  /** How a finding names a condition. */
  public static String place(String name) {
    return "loading condition " + Labels.quoted(name);
  }

  public List<Finding> findings() {
    List<Finding> findings = new ArrayList<>(lost);
    afloat.forEach(each -> findings.addAll(each.findings()));
    return findings;
  }
}
