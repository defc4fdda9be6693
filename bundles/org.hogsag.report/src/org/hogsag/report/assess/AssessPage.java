package org.hogsag.report.assess;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.assess.AssessedCase;
import org.hogsag.analysis.assess.Assessment;
import org.hogsag.analysis.assess.HoldStudy;
import org.hogsag.analysis.assess.Measure;
import org.hogsag.analysis.assess.MemberResult;
import org.hogsag.analysis.assess.Reading;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Reached;
import org.hogsag.pictures.Ink;
import org.hogsag.report.Page;
import org.hogsag.report.check.Verdicts;
import org.hogsag.report.mesh.MeshPicture;

/** The report of a hold's assessment. */
public final class AssessPage {
  /** A user's mesh may have a member for each property. */
  private static final int MOST_PLOTTED = 40;

  /** Of like members that lie behind one another, only those this near the worst are drawn. */
  private static final double SLICE_M = 1.2;

  private static final List<Measure> MEASURES = List.of(Measure.YIELD, Measure.BUCKLING);

  private final Assessment result;
  private final HoldStudy study;
  private final Mesh mesh;
  private final double[] yielding;
  private final double[] buckling;

  private AssessPage(Assessment result) {
    this.result = result;
    study = result.study();
    mesh = study.mesh();
    yielding = result.values(Measure.YIELD, Optional.empty());
    buckling = result.values(Measure.BUCKLING, Optional.empty());
  }

  public static Page of(Assessment result) {
    return new AssessPage(result).page();
  }

  private Page page() {
    Page page =
        new Page(
            "Assessment of hold " + study.plan().holdName(),
            study.plan().shipName() + ": " + AssessText.size(result));
    page.verdict(
            Verdicts.status(result.verdict()),
            result.verdict().name(),
            AssessText.verdict(result) + " " + AssessText.NOT_CHECKED)
        .findings(
            result.findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .toList());
    if (!result.members().isEmpty()) {
      page.heading("Yield")
          .figure(
              overview(Measure.YIELD).svg(),
              "The port half from inside, forward to the right. Each element shows its worst case.")
          .table(AssessTables.yielding(result), "yield.csv")
          .heading("Buckling")
          .figure(
              overview(Measure.BUCKLING).svg(),
              "Each panel and each stiffener's span shows its worst case. Grey is not checked.")
          .table(AssessTables.buckling(result), "buckling.csv")
          .heading("Governing cases")
          .table(AssessTables.governing(result), "governing.csv")
          .paragraph(AssessText.governing(result) + " " + AssessText.caseOption(result))
          .heading("Member by member");
      result.members().stream().limit(MOST_PLOTTED).forEach(member -> plot(page, member));
      if (result.members().size() > MOST_PLOTTED) {
        page.paragraph("Only the " + MOST_PLOTTED + " most utilised members are drawn.");
      }
    }
    double residual =
        result.cases().stream().mapToDouble(AssessedCase::residual).max().orElseThrow();
    return page.heading("Cases")
        .table(AssessTables.cases(result), "cases.csv")
        .heading("Targets")
        .paragraph(
            "Every target is held against what the stresses at its x add up to. Shown are those that are missed, and the largest error of each kind; the CSV file has all.")
        .table(
            AssessTables.targets(result.cases(), notable()),
            AssessTables.targets(result.cases(), target -> true),
            "targets.csv")
        .heading("Method")
        .paragraph(
            "Linear statics, with flat shells and offset beams. The forces out of balance are at most "
                + String.format(Locale.ROOT, "%.0e", residual)
                + " of a case's loads. Yield is the membrane von Mises stress at an element's centre, or a beam's axial stress, over the permissible stress."
                + " Buckling is that of UR S35 under each panel's reference stresses, with the whole corrosion addition taken off, over the allowable utilisation.")
        .list(
            result.findings().stream()
                .filter(finding -> finding.severity() == Severity.NOTE)
                .map(Finding::sentence)
                .toList())
        .formulas(result.formulas());
  }

  private Predicate<Reached> notable() {
    Map<Goal.Quantity, Reached> furthest =
        result.cases().stream()
            .flatMap(one -> one.targets().stream())
            .collect(
                Collectors.toMap(
                    target -> target.goal().quantity(),
                    target -> target,
                    BinaryOperator.maxBy(
                        Comparator.comparingDouble(target -> Math.abs(target.error())))));
    return target -> !AssessedCase.isMet(target) || furthest.containsValue(target);
  }

  private MeshPicture overview(Measure measure) {
    return picture(
            measure, element -> study.isJudged(element) && mesh.centroidM(element).getY() >= -1e-6)
        .from(-68, 24);
  }

  private void plot(Page page, MemberResult member) {
    page.subheading(AssessTables.name(member));
    int[] elements =
        IntStream.range(0, mesh.elementCount())
            .filter(
                element ->
                    study.isJudged(element)
                        && study.model().members().of(element).equals(member.member()))
            .toArray();
    int axis = thinnestAxis(elements);
    for (Measure measure : MEASURES) {
      Reading worst = member.worst(measure).orElse(null);
      if (worst == null) {
        continue;
      }
      double[] at = mesh.centroidM(worst.element()).toArray();
      IntPredicate near =
          element ->
              axis == 2 || Math.abs(mesh.centroidM(element).toArray()[axis] - at[axis]) <= SLICE_M;
      MeshPicture picture =
          picture(
              measure,
              element -> Arrays.binarySearch(elements, element) >= 0 && near.test(element));
      page.halfFigure(
          picture.half().from(axis == 0 ? 180 : -90, axis == 2 ? 90 : 0).svg(),
          (measure == Measure.YIELD ? "Yield " : "Buckling ")
              + Numbers.utilisation(measure.of(worst))
              + " in "
              + worst.caseId()
              + ", at "
              + AssessTables.place(mesh, worst.element())
              + " m. "
              + List.of(
                      "That frame, from aft.",
                      "That plane, from starboard.",
                      "From above, forward to the right.")
                  .get(axis));
    }
  }

  /** The direction from which most of a member is seen. A beam is seen as its plate is. */
  private int thinnestAxis(int[] elements) {
    double[] seen = new double[3];
    for (int element : elements) {
      Vector3D facing = mesh.isShell(element) ? mesh.areaVectorM2(element) : mesh.offsetM(element);
      Arrays.setAll(seen, axis -> seen[axis] + Math.abs(facing.toArray()[axis]));
    }
    // A sloping plate is shown whole from above, where a plane would cut a strip from it.
    return 2 * seen[2] >= Math.max(seen[0], seen[1]) ? 2 : seen[0] > seen[1] ? 0 : 1;
  }

  private MeshPicture picture(Measure measure, IntPredicate shown) {
    double[] values = measure == Measure.YIELD ? yielding : buckling;
    String label = measure == Measure.YIELD ? "Yield" : "Buckling";
    return new MeshPicture(mesh, label + " utilisation")
        .only(shown)
        .values(element -> values[element], 0, 1, 1, label)
        .key("above 1", Ink.VERMILION);
  }
}
