package org.hogsag.report.assess;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.assess.Assessment;
import org.hogsag.analysis.assess.BucklingMode;
import org.hogsag.analysis.assess.HoldStudy;
import org.hogsag.analysis.assess.Measure;
import org.hogsag.analysis.assess.Reading;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.members.Member;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.report.Text;

/** The numbers of one element, a line each. */
public final class ElementText {
  private ElementText() {}

  public static List<String> geometry(HoldStudy study, int element) {
    Mesh mesh = study.mesh();
    Member member = study.model().members().of(element);
    String size =
        mesh.property(element) instanceof Property.Shell shell
            ? Numbers.trimmed(shell.thicknessMm(), 2) + " mm thick"
            : Numbers.trimmed(1e4 * mesh.volumeM3(element) / mesh.axisM(element).getNorm(), 1)
                + " cm\u00b2";
    return List.of(
        Text.oneLine(member.name()) + (member.indicative() ? " (indicative)" : ""),
        "Element " + mesh.elementId(element) + " at " + AssessTables.place(mesh, element) + " m",
        size + " as meshed, " + Text.oneLine(mesh.property(element).material().name()));
  }

  /** In the chosen case, if there is one, and in the cases that govern it. */
  public static List<String> results(Assessment result, int element, Optional<LoadCase> chosen) {
    if (!result.study().isJudged(element)) {
      return List.of("It lies outside the mid hold, and is not judged.");
    }
    List<String> lines = new ArrayList<>();
    chosen
        .flatMap(one -> result.reading(element, one))
        .ifPresent(
            reading -> {
              lines.add("In " + reading.caseId() + ": " + yielding(reading));
              reading
                  .mode()
                  .ifPresent(
                      mode -> lines.add("In " + reading.caseId() + ": " + buckling(reading)));
            });
    result
        .worst(element, Measure.YIELD)
        .ifPresent(it -> lines.add("Worst " + yielding(it) + ", in " + it.caseId()));
    lines.add(
        result
            .worst(element, Measure.BUCKLING)
            .map(it -> "Worst " + buckling(it) + ", in " + it.caseId())
            .orElse("Its buckling is not checked."));
    return lines;
  }

  private static String yielding(Reading reading) {
    String stress = Numbers.plain(reading.stressMPa(), 0);
    return Double.isNaN(reading.permissibleMPa())
        ? stress + " N/mm\u00b2, not judged"
        : "yield "
            + Numbers.utilisation(reading.yielding())
            + " ("
            + stress
            + " of "
            + Numbers.plain(reading.permissibleMPa(), 0)
            + " N/mm\u00b2)";
  }

  private static String buckling(Reading reading) {
    return "buckling "
        + Numbers.utilisation(reading.buckling())
        + " ("
        + reading.mode().map(BucklingMode::label).orElse("")
        + ")";
  }
}
