package org.hogsag.smith;

/**
 * A plane of shortening in the axes of {@link Bending}, and what the section answers, in kN and m.
 *
 * @param exact whether the answer comes from the formulas and not from their tables
 */
record State(
    double curvature,
    double axial,
    double lateral,
    double force,
    double moment,
    double lateralMoment,
    boolean exact) {}
