package org.hogsag.analysis.loadcases;

import java.util.List;
import org.hogsag.core.InputException;
import org.hogsag.loadcases.LoadRules;
import org.hogsag.loadcases.cases.CaseFilter;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.model.ship.Ship;

/** A plan, and those of its cases that the user asked for. */
public record Selection(LoadCasePlan plan, List<LoadCase> cases) {
  /**
   * Unless the options name the loads, a filter that names a case or wave of another rule set
   * selects the loads of that one.
   *
   * @param shortSet whether to pick from the short set only
   */
  public static Selection of(
      Ship ship, String hold, PlanOptions options, CaseFilter filter, boolean shortSet) {
    LoadCasePlan plan = LoadCasePlan.of(ship, hold, options);
    if (options.loads().isEmpty()
        && options.combinations().isEmpty()
        && !filter.knowsAll(plan.cases())) {
      for (LoadRules rules : PlanOptions.allLoads()) {
        // The user's cases are left out of the trial, as their waves may not be those of these
        // loads.
        if (!rules.equals(plan.rules())
            && filter.knowsAll(
                LoadCasePlan.of(ship, hold, PlanOptions.DEFAULT.withLoads(rules.id())).cases())) {
          return of(ship, hold, options.withLoads(rules.id()), filter, shortSet);
        }
      }
    }
    List<LoadCase> cases =
        filter.select(plan.cases()).stream()
            .filter(each -> !shortSet || plan.isShort(each))
            .toList();
    if (cases.isEmpty()) {
      throw new InputException("no load case of the short set meets all the filters");
    }
    return new Selection(plan, cases);
  }
}
