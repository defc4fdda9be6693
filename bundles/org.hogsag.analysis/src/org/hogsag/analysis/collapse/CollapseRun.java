package org.hogsag.analysis.collapse;

import java.util.List;
import java.util.OptionalDouble;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.fe.collapse.CollapseCurve;
import org.hogsag.smith.Direction;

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
    OptionalDouble seconds) {}
