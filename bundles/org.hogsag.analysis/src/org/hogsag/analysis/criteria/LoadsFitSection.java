package org.hogsag.analysis.criteria;

import static org.hogsag.core.units.Numbers.number;

import java.util.Optional;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.core.finding.Finding;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;

/** The particulars and limits, from which the loads come, must be of the section's size. */
public final class LoadsFitSection implements SectionCriterion {
  private static final double SIZE_TOLERANCE = 0.03;

  /**
   * Real limits are a third of the wave load or more; those typed in tonnes are a tenth of that.
   */
  private static final double SUSPECT_SHARE = 0.15;

  @Override
  public InSearch inSearch() {
    return InSearch.NEVER;
  }

  @Override
  public void check(SectionRun run, Tally tally) {
    MainDimensions ship = run.loads().dimensions();
    if (Math.abs(run.deckZM() - ship.depthM()) > SIZE_TOLERANCE * ship.depthM()) {
      tally.report(
          Finding.warning(
              "deck-height",
              "The deck at side is at z = "
                  + number(run.deckZM())
                  + " m, but the ship's depth is "
                  + number(ship.depthM())
                  + " m. Levers use the deck; damage heights use the depth."));
    }
    checkUnits(run.loads(), false, tally);
    checkUnits(run.loads(), true, tally);
  }

  private static void checkUnits(GirderLoads loads, boolean shear, Tally tally) {
    double limit = 0;
    double wave = 0;
    for (double xM : loads.cornersXM()) {
      for (Sense sense : Sense.values()) {
        Optional<Figure> own =
            shear
                ? loads.stillWaterShear(Condition.SEAGOING, xM, sense).map(StillWater::figure)
                : loads.momentLimit(Condition.SEAGOING, xM, sense);
        if (own.isPresent()) {
          limit = Math.max(limit, own.get().magnitude());
          wave =
              Math.max(
                  wave,
                  (shear
                          ? loads.waveShear(Condition.SEAGOING, xM, sense)
                          : loads.waveMoment(Condition.SEAGOING, xM, sense))
                      .magnitude());
        }
      }
    }
    if (limit < SUSPECT_SHARE * wave) {
      tally.report(
          Finding.unsafe(
              "limits-too-small",
              "The seagoing still-water "
                  + (shear ? "shear" : "moment")
                  + " limits are very small beside the wave load. Are they in "
                  + (shear ? "kN?" : "kNm?")));
    }
  }
}
