package org.hogsag.report.check;

import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.check.SingleStep;
import org.hogsag.core.units.Numbers;
import org.hogsag.report.Text;

/** A check for the terminal. The verdict comes last, where the eye rests. */
public final class CheckText {
  private static final String INDENT = "  ";

  private CheckText() {}

  public static String of(ShipCheck ship) {
    StringBuilder text =
        new StringBuilder(
            Text.wrap(
                "",
                (ship.name().isBlank() ? "Ship" : ship.name())
                    + ", checked by "
                    + ship.rules().id()));
    ship.sections().forEach(section -> text.append('\n').append(of(section)));
    text.append('\n')
        .append(Text.unconfirmed(ship.formulas()))
        .append(Text.wrap("", Text.NO_APPROVAL));
    text.append(ship.findings().isEmpty() ? "" : "\n" + Text.findings(ship.findings()))
        .append('\n');
    Verdicts.loadings(ship).ifPresent(line -> text.append(Text.wrap("", line)));
    Verdicts.limits(ship).forEach(line -> text.append(Text.wrap("", line)));
    Verdicts.notChecked(ship).forEach(line -> text.append(Text.wrap("Not checked: ", line)));
    Verdicts.worstFailures(ship)
        .forEach(
            check ->
                text.append("Not met, ")
                    .append(Text.oneLine(Verdicts.describe(check)))
                    .append('\n'));
    return text + Text.oneLine(Verdicts.governing(ship)) + "\n" + Verdicts.headline(ship) + ".\n";
  }

  private static String of(SectionCheck section) {
    StringBuilder text = new StringBuilder(Text.wrap("", Verdicts.title(section)));
    text.append(CheckTables.summary(section).toText(INDENT));
    CheckTables.defaultsNote(section).ifPresent(note -> text.append(Text.wrap(INDENT, note)));
    if (!section.members().isEmpty()) {
      text.append('\n').append(MemberTables.summary(section).toText(INDENT));
    }
    section.notRequired().forEach(note -> text.append(Text.wrap(INDENT + "Not required. ", note)));
    section
        .singleStep()
        .ifPresent(
            step ->
                text.append(
                    Text.wrap(
                        INDENT,
                        "Single-step sagging moment "
                            + Numbers.grouped(step.saggingMomentKNm(), 0)
                            + " kNm, "
                            + SingleStep.CAVEAT
                            + ".")));
    if (!section.ruleDamages().isEmpty()) {
      text.append(
              "\n  Residual moments, by the rule (M_UD) and with the neutral axis free to rotate\n")
          .append(CheckTables.residual(section).toText(INDENT));
    }
    return text + "\n" + CheckTables.permissible(section).toText(INDENT);
  }
}
