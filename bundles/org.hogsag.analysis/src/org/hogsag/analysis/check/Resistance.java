package org.hogsag.analysis.check;

import java.util.List;
import java.util.function.DoubleFunction;
import org.hogsag.rules.Figure;

/**
 * The capacity side of a criterion on a combined load.
 *
 * @param place the member that governs; empty for the whole section
 * @param greatestLoad the combined load that would just meet the criterion
 * @param demand gives the demand from the combined load
 */
public record Resistance(
    String place,
    List<Figure> inputs,
    Figure capacity,
    double greatestLoad,
    DoubleFunction<Figure> demand) {}
