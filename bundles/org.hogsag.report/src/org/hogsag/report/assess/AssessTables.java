package org.hogsag.report.assess;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.assess.AssessedCase;
import org.hogsag.analysis.assess.Assessment;
import org.hogsag.analysis.assess.BucklingMode;
import org.hogsag.analysis.assess.Measure;
import org.hogsag.analysis.assess.MemberResult;
import org.hogsag.analysis.assess.Reading;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Reached;
import org.hogsag.report.Status;
import org.hogsag.report.Table;

/** The tables that the text and the report share. */
final class AssessTables {
  private AssessTables() {}

  static String name(MemberResult result) {
    return result.member().name() + (result.member().indicative() ? " (indicative)" : "");
  }

  /** Both utilisations, with the case and the place of the higher. */
  static Table summary(Assessment result) {
    Table table =
        new Table()
            .text("Member")
            .utilisation("Yield")
            .utilisation("Buckling")
            .text("Worst case")
            .text("x, y, z in m");
    for (MemberResult one : result.members()) {
      Reading worst = one.worst(one.governing()).orElseThrow();
      table.markedRow(
          status(one, one.governing()),
          name(one),
          one.yielding().map(Reading::yielding),
          one.buckling().map(Reading::buckling),
          worst.caseId(),
          place(result.study().mesh(), worst.element()));
    }
    return table;
  }

  static Table yielding(Assessment result) {
    Mesh mesh = result.study().mesh();
    Table table =
        new Table()
            .text("Member")
            .utilisation("Utilisation")
            .number("Stress", "N/mm2", 0)
            .number("Permissible", "N/mm2", 0)
            .text("Case")
            .text("Element")
            .text("x, y, z in m");
    for (MemberResult one : sorted(result, Measure.YIELD)) {
      Reading worst = one.yielding().orElseThrow();
      table.markedRow(
          status(one, Measure.YIELD),
          name(one),
          worst.yielding(),
          worst.stressMPa(),
          worst.permissibleMPa(),
          worst.caseId(),
          Integer.toString(mesh.elementId(worst.element())),
          place(mesh, worst.element()));
    }
    return table;
  }

  static Table buckling(Assessment result) {
    Mesh mesh = result.study().mesh();
    Table table =
        new Table()
            .text("Member")
            .utilisation("Utilisation")
            .text("Mode")
            .text("Case")
            .text("Element")
            .text("x, y, z in m");
    for (MemberResult one : sorted(result, Measure.BUCKLING)) {
      Reading worst = one.buckling().orElseThrow();
      table.markedRow(
          status(one, Measure.BUCKLING),
          name(one),
          worst.buckling(),
          worst.mode().map(BucklingMode::label),
          worst.caseId(),
          Integer.toString(mesh.elementId(worst.element())),
          place(mesh, worst.element()));
    }
    return table;
  }

  static Table governing(Assessment result) {
    Table table = new Table().text("Case").text("Stands for");
    result.governingCases().forEach(one -> table.row(one.id(), String.join(", ", one.members())));
    return table;
  }

  static Table cases(Assessment result) {
    Table table =
        new Table()
            .text("Case")
            .utilisation("Yield")
            .text("Member in yield")
            .utilisation("Buckling")
            .text("Member in buckling");
    for (AssessedCase one : result.cases()) {
      Optional<MemberResult> yielding = one.worst(Measure.YIELD);
      Optional<MemberResult> buckling = one.worst(Measure.BUCKLING);
      table.markedRow(
          one.passed() ? Status.PLAIN : Status.FAIL,
          one.id(),
          yielding.map(it -> it.utilisation(Measure.YIELD)),
          yielding.map(AssessTables::name),
          buckling.map(it -> it.utilisation(Measure.BUCKLING)),
          buckling.map(AssessTables::name));
    }
    return table;
  }

  static Table targets(List<AssessedCase> cases, Predicate<Reached> shown) {
    Table table =
        new Table()
            .text("Case")
            .text("Quantity")
            .number("x", "m", 2)
            .number("Target", "", 0)
            .number("From stresses", "", 0)
            .number("Error", "%", 2);
    for (AssessedCase one : cases) {
      for (Reached target : one.targets().stream().filter(shown).toList()) {
        Goal goal = target.goal();
        table.markedRow(
            AssessedCase.isMet(target) ? Status.PLAIN : Status.FAIL,
            one.id(),
            goal.quantity().label() + (goal.limit() ? " limit, " : ", ") + goal.quantity().unit(),
            goal.xM(),
            goal.value(),
            target.achieved(),
            100 * target.error());
      }
    }
    return table;
  }

  static String place(Mesh mesh, int element) {
    Vector3D at = mesh.centroidM(element);
    return Numbers.plain(at.getX(), 1)
        + ", "
        + Numbers.plain(at.getY(), 1)
        + ", "
        + Numbers.plain(at.getZ(), 1);
  }

  private static List<MemberResult> sorted(Assessment result, Measure measure) {
    return result.members().stream()
        .filter(one -> one.worst(measure).isPresent())
        .sorted(Comparator.comparingDouble(one -> -one.utilisation(measure)))
        .toList();
  }

  private static Status status(MemberResult one, Measure measure) {
    if (one.utilisation(measure) <= 1) {
      return Status.PLAIN;
    }
    return one.member().indicative() ? Status.WARNING : Status.FAIL;
  }
}
