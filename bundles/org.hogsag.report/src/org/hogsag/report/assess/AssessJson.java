package org.hogsag.report.assess;

import java.util.Optional;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.analysis.assess.AssessedCase;
import org.hogsag.analysis.assess.Assessment;
import org.hogsag.analysis.assess.BucklingMode;
import org.hogsag.analysis.assess.GoverningCase;
import org.hogsag.analysis.assess.Measure;
import org.hogsag.analysis.assess.MemberResult;
import org.hogsag.analysis.assess.Reading;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Reached;
import org.hogsag.report.Json;
import org.hogsag.report.check.Verdicts;
import org.hogsag.report.solve.SolveReport;

/** The keys of {@code solve}, and those of buckling. */
public final class AssessJson {
  private AssessJson() {}

  /**
   * @param withCaseFiles whether each case has a VTU file
   */
  public static Json of(Assessment result, boolean withCaseFiles) {
    Mesh mesh = result.study().mesh();
    return new Json()
        .put("passed", result.passed())
        .put("verdict", Verdicts.id(result.verdict()))
        .put("ship", result.study().plan().shipName())
        .put("hold", result.study().plan().holdName())
        .put("load_rules", result.study().plan().loadRules())
        .put("from_x_m", result.study().aftM())
        .put("to_x_m", result.study().foreM())
        .put("cases_in_matrix", result.study().plan().cases().size())
        .put("unknowns", result.size().unknowns())
        .put("panels", result.size().panels())
        .put("governing_cases", result.governingCases().stream().map(GoverningCase::id).toList())
        .put("members", result.members().stream().map(one -> member(mesh, one)).toList())
        .put(
            "cases", result.cases().stream().map(one -> oneCase(mesh, one, withCaseFiles)).toList())
        .put("notes", result.findings().stream().map(Finding::sentence).toList())
        .findings(result.findings())
        .unconfirmed(result.formulas());
  }

  private static Json oneCase(Mesh mesh, AssessedCase one, boolean withFile) {
    return new Json()
        .put("id", one.id())
        .put("x_m", one.loaded().xM())
        .put("target_moment_kNm", one.loadCase().target().momentKNm())
        .put("achieved_moment_kNm", one.forces().verticalMomentKNm())
        .put("moment_error_percent", 100 * one.momentError())
        .put("achieved_horizontal_moment_kNm", one.forces().horizontalMomentKNm())
        .put(
            "achieved_shear_kN",
            Reached.achieved(one.targets(), Goal.Quantity.SHEAR)
                .orElse(one.forces().verticalShearKN()))
        .put("achieved_torque_kNm", Reached.achieved(one.targets(), Goal.Quantity.TORQUE))
        .put("targets", one.targets().stream().map(SolveReport::target).toList())
        .put("residual", one.residual())
        .put("utilisation", one.worst(Measure.YIELD).map(it -> it.utilisation(Measure.YIELD)))
        .put(
            "buckling_utilisation",
            one.worst(Measure.BUCKLING).map(it -> it.utilisation(Measure.BUCKLING)))
        .put("passed", one.passed())
        .put("vtu", withFile ? AssessFiles.caseFile(one.id()) : null)
        .put("members", one.members().stream().map(result -> member(mesh, result)).toList());
  }

  private static Json member(Mesh mesh, MemberResult result) {
    Json json =
        new Json()
            .put("member", result.member().name())
            .put("indicative", result.member().indicative())
            .put("utilisation", result.yielding().map(Reading::yielding))
            .put("stress_MPa", result.yielding().map(Reading::stressMPa))
            .put("permissible_MPa", result.yielding().map(Reading::permissibleMPa));
    place(json, "", mesh, result.yielding())
        .put("buckling_utilisation", result.buckling().map(Reading::buckling))
        .put("buckling_mode", result.buckling().flatMap(Reading::mode).map(BucklingMode::label));
    return place(json, "buckling_", mesh, result.buckling());
  }

  private static Json place(Json json, String prefix, Mesh mesh, Optional<Reading> reading) {
    Optional<Vector3D> at = reading.map(it -> mesh.centroidM(it.element()));
    return json.put(prefix + "case", reading.map(Reading::caseId))
        .put(prefix + "element", reading.map(it -> mesh.elementId(it.element())))
        .put(prefix + "x_m", at.map(Vector3D::getX))
        .put(prefix + "y_m", at.map(Vector3D::getY))
        .put(prefix + "z_m", at.map(Vector3D::getZ));
  }
}
