package org.hogsag.analysis.collapse;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.collapse.CollapseCurve;
import org.hogsag.fe.collapse.CollapseCurve.Outcome;
import org.hogsag.fe.collapse.CollapseCurve.Step;
import org.hogsag.smith.Direction;
import org.hogsag.smith.SmithResult;
import org.hogsag.smith.SolverStatus;

/**
 * One section bent one way.
 *
 * @param displacementsM of the model's nodes at the last step; none from Abaqus
 * @param seconds that the solver took, if Hogsag ran it
 */
public record CollapseRun(
    Direction direction,
    CollapseCurve curve,
    List<Vector3D> displacementsM,
    OptionalDouble seconds) {
  /** Of Smith's method. The run must have a capacity. */
  public static CollapseRun of(SmithResult result, boolean ruleCurvesKept) {
    List<Step> steps =
        result.points().stream()
            .map(point -> new Step(point.curvaturePerM(), point.momentKNm()))
            .toList();
    Outcome outcome = result.status() == SolverStatus.NO_PEAK ? Outcome.PLATEAU : Outcome.PEAK;
    return new CollapseRun(
        result.direction(),
        new CollapseCurve(steps, ruleCurvesKept ? Outcome.RULE_CURVES_KEPT : outcome),
        List.of(),
        OptionalDouble.empty());
  }
}
