package org.hogsag.report.cut;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.cut.Bay;
import org.hogsag.analysis.cut.SweepResult;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.core.units.Numbers;
import org.hogsag.pictures.Chart;
import org.hogsag.pictures.Ink;
import org.hogsag.report.Json;
import org.hogsag.report.Page;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.report.Text;
import org.hogsag.report.check.Verdicts;

/** The ultimate moments along a mesh, beside what the rule asks for. */
public final class SweepReport {
  private static final String HOGGING = "hogging";
  private static final String SAGGING = "sagging";

  private SweepReport() {}

  public static String verdict(SweepResult result) {
    Bay bay = result.weakest();
    String gaps =
        result.failures().isEmpty()
            ? ""
            : result.failures().size()
                + " of the sections could not be computed, and may be weaker. ";
    String place =
        gaps
            + "The weakest frame space is x = "
            + Numbers.plain(bay.aftM(), 2)
            + " to "
            + Numbers.plain(bay.foreM(), 2)
            + " m";
    return bay.governing()
        .map(
            check ->
                place
                    + ", with a utilisation of "
                    + Numbers.utilisation(check.utilisation())
                    + " in "
                    + check.criterion().direction()
                    + " ("
                    + check.criterion().condition()
                    + "; "
                    + check.criterion().clause()
                    + ").")
        .orElse(
            place
                + ", with Mu = "
                + Numbers.grouped(Math.min(bay.hoggingKNm(), -bay.saggingKNm()), 0)
                + " kNm. No rule moment was compared; that needs --ship.");
  }

  public static String text(SweepResult result) {
    StringBuilder text = new StringBuilder(table(result).toText()).append('\n');
    text.append(Text.findings(result.findings()));
    return text.append('\n')
        .append(Text.unconfirmed(result.formulas()))
        .append('\n')
        .append(Text.wrap("", headline(result) + ". " + verdict(result)))
        .toString();
  }

  public static Json json(SweepResult result) {
    return new Json()
        .put("weakest_x_m", result.weakest().xM())
        .put(
            "sections",
            result.bays().stream()
                .map(
                    bay ->
                        new Json()
                            .put("x_m", bay.xM())
                            .put("aft_x_m", bay.aftM())
                            .put("fore_x_m", bay.foreM())
                            .put("area_m2", bay.areaM2())
                            .put(HOGGING, json(bay.hoggingKNm(), bay.governing(HOGGING)))
                            .put(SAGGING, json(bay.saggingKNm(), bay.governing(SAGGING))))
                .toList())
        .put("not_computed", result.failures())
        .put("notes", result.notes().stream().map(Finding::asRemark).toList())
        .put("verdict", Verdicts.id(result.verdict()))
        .findings(result.findings())
        .unconfirmed(result.formulas());
  }

  public static Page page(SweepResult result) {
    boolean judged = result.hasRuleMoments();
    return new Page(
            "Ultimate strength along the model", String.valueOf(result.mesh().getFileName()))
        .verdict(status(result), headline(result), verdict(result))
        .findings(
            result.findings().stream().filter(each -> each.severity() != Severity.NOTE).toList())
        .heading("Ultimate moment along the length")
        .figure(
            chart(result),
            "Hogging is positive."
                + (judged
                    ? " The required moment is the factored rule moment times the resistance factors, in the condition that governs."
                    : ""))
        .table(table(result), "sweep.csv")
        .heading("Assumptions")
        .paragraph("Those of the weakest section.")
        .list(
            result.notes().stream()
                .filter(each -> each.severity() == Severity.NOTE)
                .map(Finding::sentence)
                .toList())
        .formulas(result.formulas());
  }

  /** Without a ship nothing is judged, and only a missing section or an unsafe finding marks it. */
  public static Status status(SweepResult result) {
    return switch (result.verdict()) {
      case PASS -> Status.PASS;
      case FAIL -> Status.FAIL;
      case INCOMPLETE -> result.hasRuleMoments() || result.unsafe() ? Status.WARNING : Status.PLAIN;
    };
  }

  private static String headline(SweepResult result) {
    return switch (status(result)) {
      case PASS -> "Every section meets the ultimate strength criterion";
      case FAIL -> "The ultimate strength criterion is not met";
      case WARNING -> "The sweep is incomplete";
      default -> "Ultimate moments only";
    };
  }

  private static Chart chart(SweepResult result) {
    Chart chart = new Chart("x (m)", "Moment (MNm)").fitAxes();
    for (String direction : List.of(HOGGING, SAGGING)) {
      Ink colour = direction.equals(HOGGING) ? Ink.BLUE : Ink.VERMILION;
      ToDoubleFunction<Bay> ultimateMNm =
          bay -> (direction.equals(HOGGING) ? bay.hoggingKNm() : bay.saggingKNm()) / 1e3;
      chart
          .lineWithPoints(
              "Mu, " + direction,
              result.bays().stream().mapToDouble(Bay::xM).toArray(),
              result.bays().stream().mapToDouble(ultimateMNm).toArray())
          .colour(colour);
      List<Bay> checked =
          result.bays().stream().filter(bay -> bay.governing(direction).isPresent()).toList();
      if (!checked.isEmpty()) {
        chart
            .dashed(
                "Required, " + direction,
                checked.stream().mapToDouble(Bay::xM).toArray(),
                checked.stream()
                    .mapToDouble(
                        bay ->
                            ultimateMNm.applyAsDouble(bay)
                                * bay.governing(direction).orElseThrow().utilisation())
                    .toArray())
            .colour(colour);
      }
    }
    Bay weakest = result.weakest();
    return chart
        .line(
            "Weakest",
            new double[] {weakest.xM(), weakest.xM()},
            new double[] {weakest.saggingKNm() / 1e3, weakest.hoggingKNm() / 1e3})
        .colour(Ink.TEXT);
  }

  private static Table table(SweepResult result) {
    Table table =
        new Table()
            .number("From x", "m", 2)
            .number("To x", "m", 2)
            .number("Area", "m2", 3)
            .moment("Mu hogging")
            .number("Required", "kNm", 0)
            .moment("Mu sagging")
            .number("Required", "kNm", 0)
            .utilisation("Utilisation");
    Bay weakest = result.weakest();
    for (Bay bay : result.bays()) {
      Optional<Double> utilisation = bay.governing().map(Check::utilisation);
      table.markedRow(
          utilisation.orElse(0.0) > 1 ? Status.FAIL : bay == weakest ? Status.KEY : Status.PLAIN,
          bay.aftM(),
          bay.foreM(),
          bay.areaM2(),
          bay.hoggingKNm(),
          required(bay.hoggingKNm(), bay.governing(HOGGING)),
          bay.saggingKNm(),
          required(bay.saggingKNm(), bay.governing(SAGGING)),
          utilisation);
    }
    return table;
  }

  private static Optional<Double> required(double ultimateKNm, Optional<Check> check) {
    return check.map(found -> ultimateKNm * found.utilisation());
  }

  private static Json json(double ultimateKNm, Optional<Check> check) {
    return CutReport.moment(ultimateKNm)
        .put("required_moment_kNm", required(ultimateKNm, check))
        .put("utilisation", check.map(Check::utilisation))
        .put("condition", check.map(found -> found.criterion().condition()))
        .put("clause", check.map(found -> found.criterion().clause()));
  }
}
