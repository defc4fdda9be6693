package org.hogsag.rulesets.s11a;

import static org.hogsag.core.units.Numbers.number;

import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.core.finding.Finding;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.Waterplane;

/** Whether the ship is one that the wave loads are for (UR S11A.1.1.2), and what S11A.6 adds. */
final class RangeOfWaves implements SectionCriterion {
  private static final double PANAMAX_M = 32.26;

  @Override
  public void check(SectionRun run, Tally tally) {
    MainDimensions ship = run.loads().dimensions();
    Waterplane form = ContainerWaves.form(ship);
    within(tally, "L/B", ship.lengthM() / ship.breadthM(), 5, 9);
    within(tally, "B/T", ship.breadthM() / form.draughtM(), 2, 6);
    within(tally, "The block coefficient", ship.blockCoefficient(), 0.55, 0.9);
    double boxM2 = 0.2 * ship.lengthM() * ship.breadthM();
    if (form.bowDeckAreaM2() < form.bowWaterplaneAreaM2()
        || form.bowWaterplaneAreaM2() > boxM2
        || form.bowDeckAreaM2() < 0.2 * boxM2) {
      tally.report(
          Finding.unsafe(
                  "odd-bow",
                  "The deck forward of 0.8 L has "
                      + number(form.bowDeckAreaM2())
                      + " m2 and the waterplane "
                      + number(form.bowWaterplaneAreaM2())
                      + " m2, where 0.2 L B is "
                      + number(boxM2)
                      + " m2. Too little flare gives too small a sagging wave moment.")
              .withRemedy("Give both areas for both sides of the ship."));
    }
    if (form.waterplaneCoefficient() < ship.blockCoefficient()) {
      tally.report(
          Finding.unsafe(
              "odd-waterplane",
              "The waterplane coefficient is below the block coefficient, which gives too small wave loads."));
    }
    if (ship.breadthM() > PANAMAX_M) {
      tally.report(
          Finding.warning(
              "large-container-ship",
              "Above a breadth of 32.26 m, UR S11A.6 also asks for torsion, horizontal bending, local loads and whipping by the class society's own methods. They are not checked."));
    }
  }

  private static void within(Tally tally, String what, double value, double least, double most) {
    if (value < least || value > most) {
      tally.report(
          Finding.warning(
              "outside-rule-range",
              what
                  + " is "
                  + number(value)
                  + ", but the wave loads of UR S11A are for "
                  + number(least)
                  + " to "
                  + number(most)
                  + ". The class society may ask for a direct calculation."));
    }
  }
}
