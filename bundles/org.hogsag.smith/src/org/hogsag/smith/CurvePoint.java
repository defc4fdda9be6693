package org.hogsag.smith;

/**
 * One balanced state on the moment-curvature curve.
 *
 * @param curvaturePerM the curvature in the direction of the moment; negative in sagging
 * @param momentKNm the moment in the direction asked for; negative in sagging
 * @param verticalMomentKNm in ship axes, positive in hogging
 * @param horizontalMomentKNm in ship axes, positive with starboard in tension
 * @param residualKN the axial force left unbalanced, positive in tension
 */
public record CurvePoint(
    double curvaturePerM,
    double momentKNm,
    double verticalMomentKNm,
    double horizontalMomentKNm,
    NeutralAxis neutralAxis,
    double residualKN,
    StrainPlane strain) {}
