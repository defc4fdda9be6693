package org.hogsag.analysis.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hogsag.fe.results.GirderForces;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Reached;

/**
 * @param forces integrated from the stresses at the case's x
 * @param targets each with the force that the stresses give there
 * @param peaks by member, the worst first; empty for a fatigue case, which has no yield criterion
 */
public record SolvedCase(
    WrittenCase written, GirderForces forces, List<Reached> targets, List<Peak> peaks, Path vtu) {
  /** The vertical moment less its target, as a share of the target. */
  public double momentError() {
    return targets.get(0).error();
  }

  /** At the first target of this kind that is no mere limit. */
  public Optional<Double> achieved(Goal.Quantity quantity) {
    return Reached.achieved(targets, quantity);
  }

  /** Whether it reaches every one. */
  public boolean reachesTarget() {
    return TargetJudge.missed(targets).isEmpty();
  }

  /** Of the members that are judged. */
  public Optional<Peak> worst() {
    return peaks.stream().filter(peak -> !peak.indicative()).findFirst();
  }

  public boolean passed() {
    return reachesTarget() && worst().filter(peak -> peak.utilisation() > 1).isEmpty();
  }
}
