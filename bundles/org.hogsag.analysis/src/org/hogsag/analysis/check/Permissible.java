package org.hogsag.analysis.check;

import java.util.Optional;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;

/**
 * The greatest still-water load that a section's checks allow. A design value within it may go into
 * the loading manual as the permissible one (KC 788).
 *
 * @param shear a shear force in kN; otherwise a moment in kNm
 * @param xM the station of the section's stretch at which least is to spare
 * @param magnitude below zero if the wave load alone is too much
 * @param limitedBy the check that sets it
 */
public record Permissible(
    boolean shear,
    Condition condition,
    Sense sense,
    double xM,
    Optional<StillWater> design,
    double magnitude,
    Kind limitedBy) {
  public String direction() {
    return shear ? sense.ofShear() : sense.ofMoment();
  }

  /** What is left above the design value. */
  public double margin() {
    return magnitude - design.map(load -> load.figure().magnitude()).orElse(0.0);
  }

  public String unit() {
    return shear ? "kN" : "kNm";
  }

  /** With the sign of its direction; empty if no still-water load at all is allowed. */
  public Optional<Double> allowed() {
    return magnitude < 0 ? Optional.empty() : Optional.of(sense.sign() * magnitude);
  }
}
