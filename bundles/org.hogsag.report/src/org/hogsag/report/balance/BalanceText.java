package org.hogsag.report.balance;

import static org.hogsag.core.units.Numbers.grouped;
import static org.hogsag.core.units.Numbers.plain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.balance.BalanceResult;
import org.hogsag.analysis.balance.ConditionLoads;
import org.hogsag.analysis.balance.LimitUse;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.report.Text;

/** What {@code balance} prints. */
public final class BalanceText {
  private BalanceText() {}

  /** With {@code detail}, every flooded case, and each intact one along its length. */
  public static String of(BalanceResult result, boolean detail) {
    List<ConditionLoads> shown = detail ? result.conditions() : BalanceTables.governing(result);
    StringBuilder text = new StringBuilder(Text.oneLine(result.ship()) + "\n\n");
    text.append(BalanceTables.summary(shown).toText("  ")).append('\n');
    if (shown.size() < result.conditions().size()) {
      text.append(
          "Of %d flooded cases, those that govern are shown; --condition NAME lists one condition's.\n\n"
              .formatted(
                  result.conditions().stream()
                      .filter(each -> each.floodedHold().isPresent())
                      .count()));
    }
    for (ConditionLoads each : detail ? shown : List.<ConditionLoads>of()) {
      if (each.floodedHold().isEmpty()) {
        text.append(Text.oneLine(each.name() + ": " + floating(each))).append("\n\n");
        text.append(BalanceTables.outline(each).toText("  ")).append('\n');
        if (!each.bulkheads().isEmpty()) {
          text.append(BalanceTables.bulkheads(each).toText("  ")).append('\n');
        }
      }
    }
    if (result.proposed()) {
      text.append("Proposed limits\n\n")
          .append(BalanceTables.limits(result.limits()).toText("  "))
          .append('\n');
    }
    return text
        + Text.wrap("", headline(result))
        + BalanceResult.NO_INSTRUMENT
        + "\n\n"
        + Text.findings(result.findings())
        + Text.unconfirmed(result.formulas());
  }

  /** Displacement, draughts and trim, as a sentence. */
  public static String floating(ConditionLoads loads) {
    double trimM = loads.waterline().trimM();
    double waterT = loads.afloat().floodWaterT();
    return "%s t%s, %s m aft and %s m forward, %s."
        .formatted(
            grouped(loads.afloat().displacementT(), 0),
            waterT > 0 ? " with " + grouped(waterT, 0) + " t of flood water" : "",
            plain(loads.waterline().aftDraughtM(), 2),
            plain(loads.waterline().foreDraughtM(), 2),
            Math.abs(trimM) < 0.005
                ? "on an even keel"
                : plain(Math.abs(trimM), 2) + " m by the " + (trimM > 0 ? "stern" : "head"));
  }

  /** The verdict on the conditions, and what governs. */
  public static String headline(BalanceResult result) {
    Optional<String> governing =
        result.conditions().stream()
            .filter(each -> each.momentUse().worst().or(each.shearUse()::worst).isPresent())
            .max(Comparator.comparingDouble(BalanceText::utilisation))
            .map(each -> " Governing: " + Labels.quoted(each.name()) + ", " + usage(each));
    long over = result.conditions().stream().filter(ConditionLoads::exceedsLimits).count();
    String cases = " of " + (result.conditions().size() + result.lost()) + " cases ";
    String limits = result.proposed() ? "the proposed limits" : "the ship's limits";
    String verdict =
        switch (result.verdict()) {
          case FAIL ->
              "FAIL:"
                  + (result.lost() > 0 ? " " + result.lost() + cases + "do not float." : "")
                  + (over > 0 ? " " + over + cases + "exceed " + limits + "." : "");
          case PASS ->
              "PASS: all cases are within "
                  + limits
                  + ". Whether the hull bears those is for a rule check.";
          case INCOMPLETE ->
              governing.isEmpty()
                  ? "No limits apply, so the loads are not judged."
                  : "INCOMPLETE: no limit is exceeded, but "
                      + (result.unsafe()
                          ? "a finding forbids a pass."
                          : "some loads have no limit.");
        };
    return verdict + governing.orElse("");
  }

  private static double utilisation(ConditionLoads loads) {
    return Math.max(
        BalanceTables.utilisation(loads.momentUse()), BalanceTables.utilisation(loads.shearUse()));
  }

  /** The load that comes nearest to its limit, as a sentence; empty without limits. */
  public static String usage(ConditionLoads loads) {
    boolean moment =
        BalanceTables.utilisation(loads.momentUse()) >= BalanceTables.utilisation(loads.shearUse());
    Optional<LimitUse.Point> worst = (moment ? loads.momentUse() : loads.shearUse()).worst();
    return worst
        .map(
            point ->
                "%s the %s %s limit%s at x = %s m."
                    .formatted(
                        point.exceedsZero()
                            ? grouped(Math.abs(point.load()), 0)
                                + (moment ? " kNm" : " kN")
                                + " against"
                            : Numbers.utilisation(point.utilisation()) + " of",
                        loads.limits().label(),
                        moment ? point.load() > 0 ? "hogging" : "sagging" : "shear",
                        point.exceedsZero() ? " of 0" : "",
                        plain(point.xM(), 1)))
        .orElse("");
  }
}
