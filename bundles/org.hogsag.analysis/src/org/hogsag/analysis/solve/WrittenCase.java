package org.hogsag.analysis.solve;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;

/**
 * One entry of {@code loadcases.json}.
 *
 * @param referenceMomentKNm the wave moment, which scales the error of a small target
 * @param addedStressMPa for superimposition, the longitudinal stress to add at a point
 */
public record WrittenCase(
    String id,
    String title,
    boolean fatigue,
    Path deck,
    double xM,
    double targetMomentKNm,
    double referenceMomentKNm,
    OptionalDouble targetShearKN,
    OptionalDouble targetHorizontalMomentKNm,
    Optional<ToDoubleFunction<Vector3D>> addedStressMPa) {}
