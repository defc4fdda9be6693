package org.hogsag.analysis.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hogsag.fe.results.GirderForces;

/**
 * @param forces integrated from the stresses at the case's x
 * @param peaks by member, the worst first; empty for a fatigue case, which has no yield criterion
 */
public record SolvedCase(WrittenCase written, GirderForces forces, List<Peak> peaks, Path vtu) {
  /** The share by which the moment may miss its target. */
  public static final double MOMENT_TOLERANCE = 0.02;

  /** A target smaller than this share of the wave moment is no scale for an error. */
  private static final double SMALL_TARGET = 0.25;

  /** The moment less its target, as a share of the target. */
  public double momentError() {
    double targetKNm = written.targetMomentKNm();
    double scaleKNm =
        Math.max(
            1,
            Math.max(Math.abs(targetKNm), SMALL_TARGET * Math.abs(written.referenceMomentKNm())));
    return (forces.verticalMomentKNm() - targetKNm) / (targetKNm < 0 ? -scaleKNm : scaleKNm);
  }

  public boolean reachesTarget() {
    return Math.abs(momentError()) <= MOMENT_TOLERANCE;
  }

  /** Of the members that are judged. */
  public Optional<Peak> worst() {
    return peaks.stream().filter(peak -> !peak.indicative()).findFirst();
  }

  public boolean passed() {
    return reachesTarget() && worst().filter(peak -> peak.utilisation() > 1).isEmpty();
  }
}
