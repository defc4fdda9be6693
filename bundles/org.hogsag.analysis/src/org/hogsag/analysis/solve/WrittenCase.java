package org.hogsag.analysis.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.loadcases.girder.Goal;

/**
 * One entry of {@code loadcases.json}.
 *
 * @param goals every target; the first is the vertical moment
 * @param yieldShare of 235 / k that its stresses may reach, and {@code corrugationShare} of that in
 *     a corrugation
 * @param addedStressMPa for superimposition, the longitudinal stress to add at a point
 */
public record WrittenCase(
    String id,
    String title,
    boolean fatigue,
    Path deck,
    List<Goal> goals,
    double yieldShare,
    double corrugationShare,
    Optional<ToDoubleFunction<Vector3D>> addedStressMPa) {
  public double xM() {
    return goals.get(0).xM();
  }

  public double targetMomentKNm() {
    return goals.get(0).value();
  }

  public double permissibleShare(boolean corrugated) {
    return corrugated ? yieldShare * corrugationShare : yieldShare;
  }
}
