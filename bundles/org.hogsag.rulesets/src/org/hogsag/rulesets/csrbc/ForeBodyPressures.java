package org.hogsag.rulesets.csrbc;

import static org.hogsag.core.units.Numbers.plain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.core.finding.Finding;
import org.hogsag.idealisation.layout.Levels;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.loadcases.waves.DesignWave;
import org.hogsag.loadcases.waves.Family;
import org.hogsag.loadcases.waves.Hull;
import org.hogsag.loadcases.waves.Level;
import org.hogsag.loadcases.waves.Sailing;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Particulars;

/**
 * Gives the slamming and bow flare pressures at a section in the fore body. No member is checked
 * against them, so they come as warnings.
 */
public final class ForeBodyPressures implements SectionCriterion {
  private static final double FORE_BODY = 0.7;
  private static final double FLARE_AREA = 0.9;
  private static final double STEP_M = 0.25;
  private static final String UNCHECKED = " No scantling is checked against it.";

  private record Spot(Point at, double flareDeg, double pressureKPa) {}

  @Override
  public void check(SectionRun run, Tally tally) {
    double position = run.own().station().position();
    if (position > FORE_BODY) {
      tally.report(slamming(run, tally));
    }
    if (position >= FLARE_AREA) {
      tally.report(flare(run, tally));
    }
  }

  private static Finding slamming(SectionRun run, Tally tally) {
    Double draughtM = run.ship().getParticulars().getForeBallastDraughtM();
    if (draughtM == null) {
      return Finding.warning("bottom-slamming", "The flat of bottom is not checked for slamming.")
          .withRemedy("Give foreBallastDraughtM to have the pressure.");
    }
    tally.used(List.of(CsrBcFormula.SLAMMING_PRESSURE));
    ToDoubleFunction<PlanStation> kPa =
        at -> Impacts.slammingKPa(run.loads().dimensions(), at.xM(), draughtM);
    PlanStation worst =
        run.stations().stream()
            .filter(PlanStation::covered)
            .max(Comparator.comparingDouble(kPa))
            .orElse(run.own());
    return Finding.warning(
        "bottom-slamming",
        "The slamming pressure on the flat of bottom is "
            + plain(kPa.applyAsDouble(worst), 1)
            + " kN/m2 at x = "
            + plain(worst.xM(), 2)
            + " m, by a recalled formula of CSR-BC."
            + UNCHECKED);
  }

  private static Finding flare(SectionRun run, Tally tally) {
    Particulars particulars = run.ship().getParticulars();
    Double draughtM = particulars.getNormalBallastDraughtM();
    Double speedKnots = particulars.getSpeedKnots();
    Optional<Spot> worst =
        draughtM == null || speedKnots == null
            ? Optional.empty()
            : spots(run, Hull.of(run.ship(), speedKnots), draughtM, tally).stream()
                .max(Comparator.comparingDouble(Spot::pressureKPa));
    return worst
        .map(
            spot ->
                Finding.warning(
                    "bow-flare",
                    "The bow flare pressure is at most "
                        + plain(spot.pressureKPa(), 1)
                        + " kN/m2, at z = "
                        + plain(spot.at().zM(), 2)
                        + " m, where the flare is "
                        + plain(spot.flareDeg(), 0)
                        + " degrees, by a recalled formula of CSR-BC."
                        + UNCHECKED))
        .orElse(
            Finding.warning("bow-flare", "The side is not checked for bow flare impact.")
                .withRemedy("Give speedKnots and normalBallastDraughtM to have the pressure."));
  }

  /** Along the shell from the normal ballast waterline to the deck. */
  private static List<Spot> spots(SectionRun run, Hull hull, double draughtM, Tally tally) {
    BulkWaveRules rules = new BulkWaveRules();
    Sailing sailing = rules.usualSailing(hull, Family.NORMAL_BALLAST, draughtM);
    List<DesignWave> waves =
        rules.cases().stream()
            .map(each -> each.factory().meet(hull, sailing, Level.STRENGTH))
            .toList();
    tally.used(
        List.of(
            CsrBcFormula.BOW_FLARE_PRESSURE,
            BulkLoadFormula.HEAD_SEA_PRESSURE,
            BulkLoadFormula.ROLL_SEA_PRESSURE,
            BulkLoadFormula.BEAM_SEA_PRESSURE,
            BulkLoadFormula.WATERLINE_CORRECTION));
    Topology topology = run.idealisation().topology();
    double breadthM = Levels.breadthM(topology.layout(), draughtM);
    double xM = run.own().xM();
    List<Spot> spots = new ArrayList<>();
    for (Segment segment : topology.segments()) {
      boolean seaLeft = topology.cells().beside(segment.id(), true).isEmpty();
      int steps = (int) Math.ceil(segment.lengthM() / STEP_M);
      for (int step = 0;
          step <= steps && seaLeft != topology.cells().beside(segment.id(), false).isEmpty();
          step++) {
        double alongM = segment.lengthM() * step / steps;
        Point at = segment.path().pointAt(alongM);
        double downwards = segment.path().tangentAt(alongM).left().zM() * (seaLeft ? -1 : 1);
        if (at.zM() >= draughtM && at.zM() <= run.deckZM() && downwards > -0.5 && breadthM > 0) {
          double flareDeg = Math.toDegrees(Math.asin(Math.max(0, Math.min(1, downwards))));
          double seaKPa =
              waves.stream()
                  .mapToDouble(wave -> wave.seaPressureKPa(xM, at.yM(), at.zM(), breadthM))
                  .max()
                  .orElseThrow();
          spots.add(
              new Spot(
                  at,
                  flareDeg,
                  Impacts.flareFactor(hull, xM, at.zM() - draughtM, flareDeg) * seaKPa));
        }
      }
    }
    return spots;
  }
}
