package org.hogsag.report.holds;

import org.hogsag.analysis.holds.HoldsResult;
import org.hogsag.report.Text;

/** What {@code holds} prints. */
public final class HoldsText {
  private HoldsText() {}

  /** With {@code detail}, every corner of the curves and every flooded case. */
  public static String of(HoldsResult result, boolean detail) {
    StringBuilder text =
        new StringBuilder(Text.oneLine(result.ship()) + " (" + result.notation() + ")\n\n");
    if (!result.single().isEmpty()) {
      text.append(
              detail
                  ? "Hold mass curves, straight between these draughts\n\n"
                  : "Hold mass curves (--hold NAME lists every corner; --report plots them)\n\n")
          .append(
              (detail ? HoldsTables.curves(result.curves()) : HoldsTables.summary(result))
                  .toText("  "))
          .append('\n');
    }
    text.append("Loads on the corrugated bulkheads of a flooded hold\n\n")
        .append(
            (detail
                    ? HoldsTables.flooding(result.bulkheads())
                    : HoldsTables.governing(result.bulkheads()))
                .toText("  "))
        .append('\n');
    result.notComputed().forEach(reason -> text.append(Text.wrap("Not computed: ", reason)));
    result.assumptions().forEach(assumption -> text.append(Text.wrap("Assumed: ", assumption)));
    return text + Text.findings(result.findings()) + Text.unconfirmed(result.formulas());
  }
}
