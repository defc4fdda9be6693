package org.hogsag.analysis.assess;

import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.solve.TargetJudge;
import org.hogsag.fe.results.GirderForces;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Reached;

/**
 * @param forces integrated from the stresses at the case's x
 * @param targets each with what the stresses at its own x add up to
 * @param residual the forces out of balance, as a share of the loads
 * @param members the worst first; empty for a fatigue case, which has no criterion here
 */
public record AssessedCase(
    CaseResult loaded,
    GirderForces forces,
    List<Reached> targets,
    double residual,
    List<MemberResult> members) {
  public LoadCase loadCase() {
    return loaded.loadCase();
  }

  public String id() {
    return loadCase().id();
  }

  public double momentError() {
    return loaded
        .target(Goal.Quantity.MOMENT)
        .orElseThrow()
        .goal()
        .error(forces.verticalMomentKNm());
  }

  public static boolean isMet(Reached target) {
    return target.within(TargetJudge.TOLERANCE);
  }

  public boolean reachesTargets() {
    return targets.stream().allMatch(AssessedCase::isMet);
  }

  /** Among the members that can fail the ship. */
  public Optional<MemberResult> worst(Measure measure) {
    return MemberResult.worst(members, measure);
  }

  public boolean passed() {
    return reachesTargets() && members.stream().noneMatch(MemberResult::fails);
  }
}
