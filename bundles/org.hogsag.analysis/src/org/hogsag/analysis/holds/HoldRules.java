package org.hogsag.analysis.holds;

import java.util.List;
import java.util.Optional;
import org.hogsag.idealisation.cells.HoldGeometry;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Particulars;
import org.hogsag.rules.holds.HoldMasses;
import org.hogsag.rules.holds.MassLimits;

/**
 * The role of a rule set that limits the cargo in a hold, and loads the bulkheads of a flooded one.
 */
public interface HoldRules {
  /** The rule set that these are from. */
  String id();

  /** Empty, with the reason in the notes, if the particulars lack what the curves need. */
  Optional<MassCurveRule> massCurves(Particulars particulars, Notes notes);

  /** The two bulkheads of a flooded hold, or one that stands for both. */
  List<FloodedBulkhead> floodedBulkheads(
      Hold hold, HoldGeometry geometry, boolean holdAstern, boolean holdAhead, Notes notes);

  /** The mass curves of one ship. */
  interface MassCurveRule {
    MassLimits oneHold(HoldMasses hold);

    MassLimits twoHolds(HoldMasses aft, HoldMasses fore);
  }
}
