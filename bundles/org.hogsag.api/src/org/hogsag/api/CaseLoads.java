package org.hogsag.api;

import java.util.List;
import java.util.Map;

/**
 * All the loads of one case. Hogging is positive, and so is a horizontal moment that puts starboard
 * in tension.
 *
 * @param pressuresKPa by element id; positive pushes along the normal that the right-hand rule
 *     gives from the element's nodes
 * @param forcesKN by node id: the shear of dry cargo, the weight of the steel and CSR-H's
 *     adjustment, so the host must not add gravity
 * @param aftMomentKNm on the aft independent point, as {@code foreMomentKNm} is on the fore one
 * @param xM where the vertical moment meets its target; {@link HoldLoadCases#targets} places the
 *     others
 * @param targetShearKN not a number where the shear force is only limited
 * @param unconfirmedFormulas those behind this case that were not confirmed against the rule text
 */
public record CaseLoads(
    String id,
    String title,
    Map<Integer, Double> pressuresKPa,
    Map<Integer, Vector> forcesKN,
    Vector aftMomentKNm,
    Vector foreMomentKNm,
    double xM,
    double targetMomentKNm,
    double targetShearKN,
    double targetHorizontalMomentKNm,
    List<String> unconfirmedFormulas) {}
