package org.hogsag.report.holds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hogsag.analysis.holds.FloodedBulkhead;
import org.hogsag.analysis.holds.FloodedBulkhead.Case;
import org.hogsag.analysis.holds.HoldCurves;
import org.hogsag.analysis.holds.HoldCurves.Loading;
import org.hogsag.analysis.holds.HoldsResult;
import org.hogsag.core.units.Numbers;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;
import org.hogsag.report.Page;
import org.hogsag.report.Status;
import org.hogsag.rules.holds.MassCurve;
import org.hogsag.rules.holds.MassLimits;

/** The HTML report of hold mass curves and flooded bulkhead loads. */
public final class HoldsPage {
  private HoldsPage() {}

  public static Page of(HoldsResult result) {
    Page page =
        new Page(
                "Hold mass curves and flooded holds",
                result.ship()
                    + ", "
                    + result.notation()
                    + ", scantling draught "
                    + Numbers.auto(result.scantlingDraughtM())
                    + " m")
            .notes(Status.WARNING, "Not computed", result.notComputed())
            .findings(result.findings())
            .notes(Status.PLAIN, "Assumed", result.assumptions());
    if (!result.single().isEmpty()) {
      page.heading("Limits and inputs")
          .table(HoldsTables.summary(result), "hold-limits.csv")
          .table(HoldsTables.inputs(result), "hold-inputs.csv");
      page.heading("One hold")
          .explanation(
              "CSR-BC Ch 4 App 1, as proposed in KC 633. T is the draught at mid-hold, and every sloping line has the slope q = 1.025 V_H / h."
                  + " At sea an ore hold takes M_HD + 0.1 M_H at T_S, but never more than M_HD; any other hold takes M_Full from 0.67 T_S ({no MP}: at T_S)."
                  + " A hold may be empty up to 0.83 T_S ({no MP}: up to T_HB, or with 0.5 M_H at T_S); an empty hold of a BC-A ship at any draught."
                  + " In harbour both limits widen by 15 % of the maximum at T_S, and the maximum is not below the line that reaches it at 0.67 T_S (KC 987).");
      plot(page, result.single(), "one-hold.csv");
    }
    if (!result.adjacent().isEmpty()) {
      page.heading("Two adjacent holds")
          .explanation(
              "T is the mean draught of the two holds, and each brings its own masses and slope (KC 515)."
                  + " They take the sum of M_Full from 0.67 T_S ({no MP}: at T_S) and may be empty up to 0.75 T_S ({no MP}: T_HB)."
                  + " With block loading they take the sum of M_BLK + 0.1 M_H at T_S, but never more than the sum of M_BLK.");
      plot(page, result.adjacent(), "two-holds.csv");
    }
    page.heading("Flooded hold")
        .explanation(
            "CSR-BC Ch 4 Sec 6 [3.3]. At height z, p = g (1.025 d_F + K (rho_C d_c - 0.7 x 1.025 min(d_F, d_c))), where d_F and d_c are the depths"
                + " under the flood level z_F and the cargo's top z_c, and K = tan^2(45 - psi/2). With relief, 0.8 g K rho_C d_c acts from the other side."
                + " The force is the area under p above the corrugation's foot z_e, and F is that on one corrugation."
                + " Water alone is a case of its own (KC 565), the mass is M_H or M_HD (KC 805), and every density at which it fits is tried (KC 859).")
        .table(HoldsTables.governing(result.bulkheads()));
    for (List<FloodedBulkhead> alike : groups(result.bulkheads(), FloodedBulkhead::cases)) {
      page.halfFigure(
          pressures(alike.get(0)),
          "Hold "
              + alike.stream()
                  .map(one -> one.hold() + (one.end().equals("both") ? "" : " (" + one.end() + ")"))
                  .collect(Collectors.joining(", ")));
    }
    return page.table(HoldsTables.flooding(result.bulkheads()), "flooded-holds.csv")
        .formulas(result.formulas());
  }

  /** Holds with the same curves and loadings share a plot and their rows. */
  private static void plot(Page page, List<HoldCurves> all, String csvName) {
    Collection<List<HoldCurves>> groups =
        groups(all, curves -> List.of(curves.limits(), curves.loadings()));
    for (List<HoldCurves> alike : groups) {
      page.halfFigure(
          masses(alike.get(0)),
          alike.stream().map(HoldCurves::label).collect(Collectors.joining("; ")));
    }
    page.table(HoldsTables.sharedCurves(groups), csvName);
  }

  private static <T> Collection<List<T>> groups(List<T> items, Function<T, Object> key) {
    Map<Object, List<T>> groups = new LinkedHashMap<>();
    items.forEach(
        item -> groups.computeIfAbsent(key.apply(item), same -> new ArrayList<>()).add(item));
    return groups.values();
  }

  private static Chart masses(HoldCurves curves) {
    MassLimits limits = curves.limits();
    double[] draughts = limits.draughtsM();
    Chart chart =
        new Chart("Draught (m)", "Cargo mass (1,000 t)")
            .line("At sea", draughts, thousands(limits.seaMaximum(), draughts))
            .colour(Ink.BLUE)
            .line("", draughts, thousands(limits.seaMinimum(), draughts))
            .colour(Ink.BLUE)
            .dashed("In harbour", draughts, thousands(limits.harbourMaximum(), draughts))
            .colour(Ink.VERMILION)
            .dashed("", draughts, thousands(limits.harbourMinimum(), draughts))
            .colour(Ink.VERMILION);
    if (!curves.loadings().isEmpty()) {
      chart
          .points(
              "Loading conditions",
              curves.loadings().stream().mapToDouble(Loading::draughtM).toArray(),
              curves.loadings().stream().mapToDouble(loading -> loading.massT() / 1000).toArray())
          .colour(Ink.TEXT);
    }
    return chart;
  }

  private static double[] thousands(MassCurve curve, double[] draughtsM) {
    return Arrays.stream(draughtsM).map(draughtM -> curve.massT(draughtM) / 1000).toArray();
  }

  private static Chart pressures(FloodedBulkhead bulkhead) {
    Chart chart = new Chart("Pressure (kN/m2)", "Height above the baseline (m)");
    for (Case each : bulkhead.cases()) {
      double[] levels = each.load().levelsZM();
      chart.line(
          each.name(), Arrays.stream(levels).map(each.load()::pressureKPa).toArray(), levels);
    }
    return chart;
  }
}
