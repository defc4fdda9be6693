package org.hogsag.report.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntPredicate;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.solve.CaseFile;
import org.hogsag.analysis.solve.Peak;
import org.hogsag.analysis.solve.Solve;
import org.hogsag.analysis.solve.SolveResult;
import org.hogsag.analysis.solve.SolvedCase;
import org.hogsag.analysis.solve.TargetJudge;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Reached;
import org.hogsag.pictures.Ink;
import org.hogsag.report.Json;
import org.hogsag.report.Markup;
import org.hogsag.report.Page;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.report.Text;
import org.hogsag.report.check.Verdicts;
import org.hogsag.report.mesh.MeshPicture;

/** What the command line and the workbench show of a {@link SolveResult}. */
public final class SolveReport {
  private static final int MEMBERS_IN_TERMINAL = 12;

  private static final String METHOD =
      "The moments, the shear force and the torque are integrated from CalculiX's stresses at the place of each target. Utilisation is the membrane von Mises stress at an element's centre, or a beam's axial stress, over 235/k; CSR-H allows 0.8 of that without waves. Buckling and fine-mesh details are not checked.";

  private static final String NO_PASS = "No criterion fails, but a finding forbids a pass";

  private SolveReport() {}

  /**
   * Writes {@code solve.json} and {@code solve.html} beside the VTU files, and returns the latter.
   */
  public static Path write(SolveResult result) {
    AtomicFiles.writeString(result.folder().resolve(Solve.JSON), json(result) + "\n");
    Path page = result.folder().resolve(Solve.PAGE);
    page(result).write(page);
    return page;
  }

  public static String verdict(SolveResult result) {
    long missed = result.cases().stream().filter(one -> !one.reachesTarget()).count();
    List<Peak> members = result.members().stream().filter(peak -> !peak.indicative()).toList();
    long over = members.stream().filter(Peak::fails).count();
    String moments =
        missed == 0
            ? "Every case reaches its targets within 2 %."
            : missed
                + " of "
                + result.cases().size()
                + " cases miss their targets by more than 2 %, so their stresses cannot be relied on.";
    if (members.isEmpty()) {
      return moments + indicative(result) + coverage(result);
    }
    Peak worst = members.get(0);
    return moments
        + " "
        + (over == 0 ? "No member exceeds" : over + " of " + members.size() + " members exceed")
        + " the permissible stress. The highest utilisation is "
        + Numbers.utilisation(worst.utilisation())
        + ", in "
        + Text.oneLine(worst.member())
        + ", case "
        + Text.oneLine(worst.caseId())
        + "."
        + indicative(result)
        + coverage(result);
  }

  private static String coverage(SolveResult result) {
    return result.hasEveryCase()
        ? ""
        : " That covers only "
            + result.cases().size()
            + " of the hold's "
            + result.file().casesInMatrix()
            + " cases.";
  }

  private static String indicative(SolveResult result) {
    List<Peak> peaks = result.members().stream().filter(Peak::indicative).toList();
    return peaks.isEmpty()
        ? ""
        : " Not judged, as their scantlings are assumed: "
            + peaks.size()
            + " more, of which "
            + Text.oneLine(peaks.get(0).member())
            + " has the most, "
            + Numbers.utilisation(peaks.get(0).utilisation())
            + ". Type them under the transverse structure.";
  }

  public static String text(SolveResult result) {
    List<Peak> members = result.members();
    StringBuilder text = new StringBuilder(cases(result).toText()).append('\n');
    if (!members.isEmpty()) {
      text.append(
          members(members.subList(0, Math.min(members.size(), MEMBERS_IN_TERMINAL))).toText());
      text.append(
          members.size() > MEMBERS_IN_TERMINAL
              ? "... and " + (members.size() - MEMBERS_IN_TERMINAL) + " more members.\n\n"
              : "\n");
    }
    for (SolvedCase one : result.cases()) {
      TargetJudge.missed(one.targets())
          .forEach(missed -> text.append(Text.wrap("Missed: ", missed(one, missed))));
    }
    text.append(Text.findings(result.findings()));
    return text.append(Text.unconfirmed(result.formulas()))
        .append('\n')
        .append(Text.wrap("", verdict(result)))
        .append(result.passed() && result.unsafe() ? Text.wrap("", NO_PASS + ".") : "")
        .toString();
  }

  private static String missed(SolvedCase one, Reached met) {
    Goal goal = met.goal();
    return "In "
        + one.written().id()
        + " the "
        + goal.quantity().label()
        + " at x = "
        + Numbers.plain(goal.xM(), 2)
        + " m is "
        + Numbers.grouped(met.achieved(), 0)
        + " "
        + goal.quantity().unit()
        + ", against a "
        + (goal.limit() ? "limit" : "target")
        + " of "
        + Numbers.grouped(goal.value(), 0)
        + ".";
  }

  public static Json json(SolveResult result) {
    return new Json()
        .put("passed", result.passed())
        .put("cases", result.cases().stream().map(SolveReport::json).toList())
        .put("members", result.members().stream().map(SolveReport::json).toList())
        .put("verdict", Verdicts.id(result.verdict()))
        .put("notes", result.findings().stream().map(Finding::asRemark).toList())
        .findings(result.findings())
        .unconfirmed(result.formulas());
  }

  public static Page page(SolveResult result) {
    CaseFile file = result.file();
    Page page =
        new Page(
                "FE results, hold " + file.hold(),
                file.ship()
                    + ": "
                    + result.cases().size()
                    + " of "
                    + file.casesInMatrix()
                    + " cases, "
                    + Numbers.grouped(result.mesh().elementCount(), 0)
                    + " elements")
            .verdict(
                !result.passed()
                    ? Status.FAIL
                    : result.verdict() == Verdict.PASS ? Status.PASS : Status.WARNING,
                result.passed()
                    ? result.unsafe() ? NO_PASS : "The solved cases pass"
                    : "A criterion is not met",
                verdict(result));
    page.findings(
        result.findings().stream().filter(each -> each.severity() != Severity.NOTE).toList());
    if (!result.members().isEmpty()) {
      page.heading("Utilisation of the mid hold")
          .figure(
              picture(result, true, -70, 22),
              "The port half from inside, forward to the right. Each element shows its worst case.")
          .figure(picture(result, false, -58, -24), "The whole hold from starboard and below.")
          .table(members(result.members()), "members.csv");
    }
    return page.heading("Targets achieved")
        .table(cases(result), "cases.csv")
        .table(otherForces(result), "forces.csv")
        .heading("Method")
        .paragraph(METHOD)
        .paragraph(
            "Elements from x = "
                + Numbers.plain(file.aftM(), 2)
                + " to "
                + Numbers.plain(file.foreM(), 2)
                + " m are judged. Each case has a VTU file for ParaView beside this page.")
        .list(
            result.findings().stream()
                .filter(each -> each.severity() == Severity.NOTE)
                .map(Finding::sentence)
                .toList())
        .formulas(result.formulas());
  }

  private static Markup picture(
      SolveResult result, boolean portOnly, double bearingDeg, double elevationDeg) {
    Mesh mesh = result.mesh();
    IntPredicate judged = element -> !Double.isNaN(result.utilisation().applyAsDouble(element));
    double middleM = (mesh.bounds().minM().getY() + mesh.bounds().maxM().getY()) / 2;
    double greatest = result.members().stream().mapToDouble(Peak::utilisation).max().orElseThrow();
    MeshPicture picture =
        new MeshPicture(mesh, "Utilisation of the mid hold")
            .only(
                judged.and(
                    element -> !portOnly || mesh.centroidM(element).getY() >= middleM - 1e-6))
            .from(bearingDeg, elevationDeg)
            .values(
                result.utilisation(),
                0,
                Math.min(1, Math.floor(4 * greatest + 1) / 4),
                2,
                "Utilisation");
    return (greatest > 1 ? picture.key("above 1", Ink.VERMILION) : picture).svg();
  }

  private static Table cases(SolveResult result) {
    Table table =
        new Table()
            .text("Case")
            .number("x", "m", 2)
            .number("Target", "kNm", 0)
            .number("From stresses", "kNm", 0)
            .number("Error", "%", 2)
            .utilisation("Utilisation")
            .text("Worst member");
    for (SolvedCase one : result.cases()) {
      table.markedRow(
          one.passed() ? Status.PLAIN : Status.FAIL,
          one.written().id(),
          one.written().xM(),
          one.written().targetMomentKNm(),
          one.forces().verticalMomentKNm(),
          100 * one.momentError(),
          one.worst().map(Peak::utilisation),
          one.worst().map(Peak::member));
    }
    return table;
  }

  private static Table otherForces(SolveResult result) {
    Table table =
        new Table()
            .text("Case")
            .text("Force")
            .text("Unit")
            .number("x", "m", 2)
            .number("Target", "", 0)
            .number("From stresses", "", 0)
            .number("Error", "%", 2);
    for (SolvedCase one : result.cases()) {
      for (Reached met : one.targets()) {
        Goal goal = met.goal();
        table.markedRow(
            met.within(TargetJudge.TOLERANCE) ? Status.PLAIN : Status.FAIL,
            one.written().id(),
            goal.quantity().label() + (goal.limit() ? ", at most" : ""),
            goal.quantity().unit(),
            goal.xM(),
            goal.value(),
            met.achieved(),
            100 * met.error());
      }
    }
    return table;
  }

  private static Table members(List<Peak> peaks) {
    Table table =
        new Table()
            .text("Member")
            .utilisation("Utilisation")
            .number("Stress", "N/mm2", 0)
            .number("Permissible", "N/mm2", 0)
            .text("Case")
            .text("Element")
            .number("x", "m", 1)
            .number("y", "m", 1)
            .number("z", "m", 1);
    for (Peak peak : peaks) {
      Vector3D at = peak.positionM();
      table.markedRow(
          peak.fails() ? Status.FAIL : Status.PLAIN,
          peak.member() + (peak.indicative() ? " (indicative)" : ""),
          peak.utilisation(),
          peak.stressMPa(),
          peak.permissibleMPa(),
          peak.caseId(),
          Integer.toString(peak.elementId()),
          at.getX(),
          at.getY(),
          at.getZ());
    }
    return table;
  }

  private static Json json(SolvedCase one) {
    return new Json()
        .put("id", one.written().id())
        .put("x_m", one.written().xM())
        .put("target_moment_kNm", one.written().targetMomentKNm())
        .put("achieved_moment_kNm", one.forces().verticalMomentKNm())
        .put("moment_error_percent", 100 * one.momentError())
        .put(
            "achieved_horizontal_moment_kNm",
            one.achieved(Goal.Quantity.HORIZONTAL_MOMENT)
                .orElse(one.forces().horizontalMomentKNm()))
        .put(
            "achieved_shear_kN",
            one.achieved(Goal.Quantity.SHEAR).orElse(one.forces().verticalShearKN()))
        .put("achieved_torque_kNm", one.achieved(Goal.Quantity.TORQUE))
        .put("targets", one.targets().stream().map(SolveReport::target).toList())
        .put("utilisation", one.worst().map(Peak::utilisation))
        .put("passed", one.passed())
        .put("vtu", String.valueOf(one.vtu().getFileName()))
        .put("members", one.peaks().stream().map(SolveReport::json).toList());
  }

  private static Json json(Peak peak) {
    return new Json()
        .put("member", peak.member())
        .put("indicative", peak.indicative())
        .put("case", peak.caseId())
        .put("utilisation", peak.utilisation())
        .put("stress_MPa", peak.stressMPa())
        .put("permissible_MPa", peak.permissibleMPa())
        .put("element", peak.elementId())
        .put("x_m", peak.positionM().getX())
        .put("y_m", peak.positionM().getY())
        .put("z_m", peak.positionM().getZ());
  }

  /** One target of a case, and what the stresses reach. */
  public static Json target(Reached met) {
    Goal goal = met.goal();
    return new Json()
        .put("quantity", goal.quantity().id())
        .put("x_m", goal.xM())
        .put("target", goal.value())
        .put("limit", goal.limit())
        .put("achieved", met.achieved())
        .put("error_percent", 100 * met.error())
        .put("met", met.within(TargetJudge.TOLERANCE));
  }
}
