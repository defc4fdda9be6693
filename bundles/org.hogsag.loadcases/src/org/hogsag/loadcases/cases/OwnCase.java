package org.hogsag.loadcases.cases;

import java.util.List;
import java.util.OptionalDouble;
import org.hogsag.loadcases.girder.Target.Station;

/**
 * A case that the user defines.
 *
 * @param place where it was typed, for messages
 * @param kind bending, shear, harbour or fatigue
 * @param holds aft, middle and fore, as are {@code tanks}
 * @param densityTM3 of masses of dry cargo; empty for the hold's heavy cargo
 * @param wave the name of a wave case, or "static"
 * @param stillWaterShearKN of a shear case, at its station
 */
public record OwnCase(
    String place,
    String id,
    CaseKind kind,
    double draughtM,
    List<Filling> holds,
    OptionalDouble densityTM3,
    List<TankFilling> tanks,
    String wave,
    double stillWaterMomentKNm,
    Station station,
    double stillWaterShearKN,
    OptionalDouble metacentricHeightM,
    OptionalDouble rollRadiusM) {

  /** A hold's content: a mass of dry cargo, which may be 0, or full of cargo or ballast. */
  public record Filling(HoldContent.Kind kind, double massT) {}
}
