package org.hogsag.rulesets.csrbc;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hogsag.analysis.holds.FloodedBulkhead;
import org.hogsag.analysis.holds.HoldRules;
import org.hogsag.analysis.holds.Holds;
import org.hogsag.analysis.holds.Notes;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Particulars;

/** The hold mass curves of Ch 4 App 1, and the flooded hold of Ch 4 Sec 6. */
public record BulkHoldRules() implements HoldRules {
  @Override
  public String id() {
    return "CSR-BC";
  }

  @Override
  public Optional<MassCurveRule> massCurves(Particulars particulars, Notes notes) {
    Double ballastM = particulars.getDeepestBallastDraughtM();
    if (particulars.getBulkNotation() == BulkNotation.NONE) {
      notes
          .notComputed()
          .add("Mass curves: the particulars give no bulkNotation (BC-A, BC-B or BC-C).");
    } else if (particulars.isNoMultiport() && ballastM == null) {
      notes.notComputed().add("Mass curves: a {no MP} ship needs its deepestBallastDraughtM.");
    } else {
      return Optional.of(
          new MassRules(
              particulars.getScantlingDraughtM(),
              particulars.getBulkNotation() == BulkNotation.BC_A,
              particulars.isNoMultiport() ? Holds.optional(ballastM) : OptionalDouble.empty()));
    }
    return Optional.empty();
  }

  @Override
  public List<FloodedBulkhead> floodedBulkheads(
      Hold hold, HoldGeometry geometry, boolean holdAstern, boolean holdAhead, Notes notes) {
    return new Flooding(hold, geometry, notes).bulkheads(holdAstern, holdAhead);
  }
}
