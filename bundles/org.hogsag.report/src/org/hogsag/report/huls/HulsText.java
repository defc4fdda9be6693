package org.hogsag.report.huls;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.elements.ElementKind;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.report.Table;
import org.hogsag.report.Text;
import org.hogsag.smith.Direction;
import org.hogsag.smith.FailureMode;

/** What {@code huls} prints. */
public final class HulsText {
  private HulsText() {}

  public static String of(List<HulsResult> results) {
    StringBuilder text = new StringBuilder();
    results.forEach(result -> text.append(section(result)).append('\n'));
    return text
        + Text.unconfirmed(results.stream().flatMap(result -> result.formulas().stream()).toList());
  }

  private static String section(HulsResult result) {
    Idealisation idealisation = result.idealisation();
    SectionProperties properties = idealisation.properties();
    Table moments =
        new Table()
            .text("")
            .number("Ultimate moment", "kNm")
            .number("Mu/Mp", "", 3)
            .text("First to buckle");
    for (Direction direction : Direction.values()) {
      double momentKNm = result.curve(direction).ultimateMomentKNm();
      moments.row(
          direction == Direction.HOGGING ? "Hogging" : "Sagging",
          momentKNm,
          Math.abs(momentKNm) / result.plasticMomentKNm(),
          firstToBuckle(result, direction));
    }
    return "Section "
        + Text.oneLine(result.name())
        + " ("
        + result.ruleSet()
        + ", net scantlings, Smith's method)\n\n"
        + line("Area", properties.areaM2(), "m2")
        + line("Neutral axis", properties.neutralAxisZM(), "m above the baseline")
        + line("Moment of inertia", properties.inertiaM4(), "m4")
        + line("Plastic moment Mp", result.plasticMomentKNm(), "kNm")
        + line(
            "Elements",
            idealisation.elements().size(),
            "("
                + HulsTables.count(idealisation, ElementKind.STIFFENER)
                + " stiffener, "
                + HulsTables.count(idealisation, ElementKind.PLATE)
                + " plate, "
                + HulsTables.count(idealisation, ElementKind.HARD_CORNER)
                + " hard corner)")
        + "\n"
        + moments.toText("  ")
        + (result.findings().isEmpty() ? "" : "\n" + Text.findings(result.findings()));
  }

  private static String line(String name, double value, String unit) {
    return String.format(Locale.ROOT, "  %-18s %12s %s\n", name, Numbers.auto(value), unit);
  }

  private static Optional<String> firstToBuckle(HulsResult result, Direction direction) {
    return result.curve(direction).orderOfCollapse().stream()
        .filter(collapse -> collapse.mode() != FailureMode.ELASTO_PLASTIC)
        .findFirst()
        .map(
            collapse ->
                result.idealisation().elements().get(collapse.element()).name()
                    + " ("
                    + collapse.mode().label()
                    + ")");
  }
}
