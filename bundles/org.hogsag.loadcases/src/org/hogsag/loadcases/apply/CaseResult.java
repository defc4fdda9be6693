package org.hogsag.loadcases.apply;

import java.util.List;
import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.cases.LoadCase;

/**
 * What one case does to a mesh, small enough to keep for hundreds of cases.
 *
 * @param xM where the targets are met
 * @param local at x, from the local loads alone
 * @param beamFormulaKNm the local moment as the rule's beam formula gives it, without lengthwise
 *     forces
 * @param ends zero with superimposition
 * @param achieved at x, with the end moments or the superimposed stress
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
    List<StationForces> before,
    List<StationForces> after,
    List<Double> sectionKPa,
    Set<Formula> formulas) {}
