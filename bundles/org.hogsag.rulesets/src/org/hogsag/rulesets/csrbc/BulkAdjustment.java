package org.hogsag.rulesets.csrbc;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.loadcases.girder.Adjustment;
import org.hogsag.loadcases.girder.AppliedLoads;
import org.hogsag.loadcases.girder.EndMoments;
import org.hogsag.loadcases.girder.Girder;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.girder.StationForces;
import org.hogsag.loadcases.girder.Target;

/** The direct method and superimposition of Ch 7 Sec 2. */
final class BulkAdjustment implements Adjustment {
  /** Shear cases take the direct method, whichever is asked for. */
  @Override
  public Adjusted apply(Target target, AppliedLoads loads, Method wanted) {
    Girder girder = loads.girder();
    boolean atCentre = target.station() == Target.Station.CENTRE;
    Method method = atCentre ? wanted : Method.DIRECT;
    double xM = atCentre ? target.xM() : girder.inRow(target.xM(), target.station().inward());
    double axisM = girder.section().neutralAxisM();
    List<Goal> goals =
        new ArrayList<>(
            List.of(
                new Goal(
                    Goal.Quantity.MOMENT,
                    xM,
                    axisM,
                    target.momentKNm(),
                    false,
                    target.referenceKNm()),
                new Goal(
                    Goal.Quantity.HORIZONTAL_MOMENT,
                    xM,
                    axisM,
                    target.horizontalKNm(),
                    false,
                    target.referenceKNm())));
    EndMoments ends = EndMoments.NONE;
    if (method == Method.DIRECT) {
      ends = reaching(target, loads.at(xM), girder.lengthM(), girder.along(xM));
      loads.add(ends);
      goals.add(
          new Goal(
              Goal.Quantity.SHEAR, xM, axisM, target.shearKN(), false, target.scales().shearKN()));
    }
    return new Adjusted(
        target,
        method,
        xM,
        ends,
        goals,
        List.of(),
        Set.of(
            BulkLoadFormula.FE_END_CONDITIONS,
            method == Method.DIRECT
                ? BulkLoadFormula.DIRECT_METHOD
                : BulkLoadFormula.SUPERIMPOSITION));
  }

  /**
   * Equal moments at both ends set the shear force, and opposed ones then set the bending moment.
   */
  private static EndMoments reaching(
      Target target, StationForces local, double lengthM, double along) {
    Vector3D forShear =
        new Vector3D(0, target.shearKN() - local.shearKN(), -local.horizontalShearKN())
            .scalarMultiply(lengthM / 2);
    Vector3D forBending =
        new Vector3D(
                0,
                target.momentKNm() - local.momentKNm(),
                target.horizontalKNm() - local.horizontalKNm())
            .subtract(2 * along - 1, forShear);
    return new EndMoments(forShear.subtract(forBending), forShear.add(forBending));
  }
}
