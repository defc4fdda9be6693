package org.hogsag.importers.ocx;

import java.util.Map;
import java.util.OptionalDouble;
import org.hogsag.core.finding.Finding;

/**
 * What an OCX model may not say about itself.
 *
 * @param spanM used where the model shows no web frames
 * @param corrosionMm the total addition of every member; empty leaves it to the compartments
 * @param yieldsMpa overrides, by the material's name
 * @param fallbackMpa for materials that state no usable yield stress
 * @param half the model is one side of the ship
 * @param shortestM members shorter than this are left out; empty takes it from the section's size
 * @param skipUnsupported go on without longitudinals of a shape that has no curve
 */
public record OcxOptions(
    OptionalDouble spanM,
    OptionalDouble corrosionMm,
    Map<String, Double> yieldsMpa,
    OptionalDouble fallbackMpa,
    boolean half,
    OptionalDouble shortestM,
    boolean skipUnsupported) {

  /** With nothing deducted for corrosion. */
  public static OcxOptions asBuilt(OptionalDouble spanM, boolean half) {
    return new OcxOptions(
        spanM,
        OptionalDouble.of(0),
        Map.of(),
        OptionalDouble.empty(),
        half,
        OptionalDouble.empty(),
        false);
  }

  /** What the user must know of a section that was cut so. */
  public static Finding noCorrosion() {
    return Finding.unsafe(
            "no-corrosion", "OCX thicknesses are as built, and nothing was deducted for corrosion.")
        .withRemedy(
            "For the rules' net section, give a corrosion addition (--corrosion), or a ship whose section has compartments.");
  }
}
