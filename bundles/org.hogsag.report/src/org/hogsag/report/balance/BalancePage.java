package org.hogsag.report.balance;

import java.util.List;
import org.hogsag.analysis.balance.BalanceResult;
import org.hogsag.analysis.balance.ConditionLoads;
import org.hogsag.report.Page;
import org.hogsag.report.Status;

/** The HTML report of a balance. */
public final class BalancePage {
  private BalancePage() {}

  public static Page of(BalanceResult result) {
    Status status =
        switch (result.verdict()) {
          case PASS -> Status.PASS;
          case INCOMPLETE -> Status.WARNING;
          case FAIL -> Status.FAIL;
        };
    List<ConditionLoads> shown = BalanceTables.governing(result);
    String[] headline = BalanceText.headline(result).split("(?<=\\.) ", 2);
    Page page =
        new Page("Still-water loads", result.ship())
            .verdict(
                status,
                headline[0],
                (headline.length > 1 ? headline[1] + " " : "") + BalanceResult.NO_INSTRUMENT)
            .findings(result.findings())
            .heading("Conditions")
            .explanation(
                "Shear forces are corrected at the bulkheads where the rules correct them. Of the flooded cases, those that govern are shown; the CSV has all.")
            .table(
                BalanceTables.summary(shown),
                BalanceTables.summary(result.conditions()),
                "conditions.csv");
    for (ConditionLoads loads : shown) {
      page.heading(loads.name())
          .figure(
              new LoadingView(loads), BalanceText.floating(loads) + " " + BalanceText.usage(loads))
          .halfFigure(BalanceCharts.shear(loads, result.limits()), "Shear force")
          .halfFigure(BalanceCharts.moment(loads, result.limits()), "Bending moment")
          .halfFigure(BalanceCharts.load(loads), "Weight and buoyancy");
      if (loads.fillings().isEmpty()) {
        page.table(
            BalanceTables.outline(loads), BalanceTables.stations(List.of(loads)), "stations.csv");
      } else if (loads.floodedHold().isEmpty()) {
        page.table(BalanceTables.fillings(loads));
      }
    }
    if (!result.limits().isEmpty()) {
      page.heading(result.proposed() ? "Proposed limits" : "The ship's limits")
          .table(BalanceTables.limits(result.limits()), "limits.csv");
    }
    return page.formulas(result.formulas());
  }
}
