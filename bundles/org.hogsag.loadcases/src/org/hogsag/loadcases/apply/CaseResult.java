package org.hogsag.loadcases.apply;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.girder.EndMoments;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.loadcases.girder.Reached;
import org.hogsag.loadcases.girder.StationForces;

/**
 * What one case does to a mesh, small enough to keep for hundreds of cases.
 *
 * @param xM where the vertical moment meets its target
 * @param local at x, from the local loads alone
 * @param beamFormulaKNm the local moment as the rule's beam formula gives it, without lengthwise
 *     forces
 * @param ends zero with superimposition
 * @param achieved at x, with the adjustment or the superimposed stress
 * @param targets every target of the case, each at its own x, with what statics gives there
 * @param steps what the adjustment added beside the end moments
 * @param before at {@link MeshLoader#stationsM}, as is {@code after}
 * @param sectionKPa on each of {@link MeshLoader#sectionFaces}
 */
public record CaseResult(
    LoadCase loadCase,
    Method method,
    double xM,
    StationForces local,
    double beamFormulaKNm,
    EndMoments ends,
    StationForces achieved,
    List<Reached> targets,
    List<String> steps,
    List<StationForces> before,
    List<StationForces> after,
    List<Double> sectionKPa,
    Set<Formula> formulas) {
  public List<Goal> goals() {
    return targets.stream().map(Reached::goal).toList();
  }

  /** At its target. */
  public double achievedHorizontalKNm() {
    return target(Goal.Quantity.HORIZONTAL_MOMENT)
        .map(Reached::achieved)
        .orElse(achieved.horizontalKNm());
  }

  /** At its target, or else at x. */
  public double achievedShearKN() {
    return target(Goal.Quantity.SHEAR).map(Reached::achieved).orElse(achieved.shearKN());
  }

  /** The first target of this kind that is no mere limit. */
  public Optional<Reached> target(Goal.Quantity quantity) {
    return targets.stream()
        .filter(each -> each.goal().quantity() == quantity && !each.goal().limit())
        .findFirst();
  }
}
