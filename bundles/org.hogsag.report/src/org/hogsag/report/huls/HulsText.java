package org.hogsag.report.huls;

import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.GirderProperties;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.elements.ElementKind;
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

    Table moments =
        new Table()
            .text("")
            .moment("Ultimate moment")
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
        + ")\n\n"
        + HulsTables.properties(
                GirderProperties.gross(idealisation.topology()),
                GirderProperties.net(idealisation.topology()))
            .toText("  ")
        + "\n  Smith's method on net scantlings, with "
        + idealisation.elements().size()
        + " elements ("
        + HulsTables.count(idealisation, ElementKind.STIFFENER)
        + " stiffener, "
        + HulsTables.count(idealisation, ElementKind.PLATE)
        + " plate, "
        + HulsTables.count(idealisation, ElementKind.HARD_CORNER)
        + " hard corner)\n  Plastic moment Mp "
        + Numbers.moment(result.plasticMomentKNm())
        + " kNm\n\n"
        + moments.toText("  ")
        + (result.findings().isEmpty() ? "" : "\n" + Text.findings(result.findings()));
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
