package org.hogsag.analysis.criteria;

import org.hogsag.analysis.check.AlternateLoading;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCriterion;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.ShipType;

/** The double bottom factor depends on the notation, and on which holds may be empty. */
public final class BulkNotationGiven implements SectionCriterion {
  @Override
  public void check(SectionRun run, Tally tally) {
    Particulars particulars = run.ship().getParticulars();
    if (tally.checks().stream().noneMatch(check -> check.criterion().kind() == Kind.ULTIMATE)) {
      return;
    }
    if (AlternateLoading.applies(run.ship())) {
      if (AlternateLoading.emptyHolds(run.ship()).isEmpty()) {
        tally.report(
            Finding.warning(
                "no-empty-hold",
                "No hold of this BC-A ship is marked as empty in alternate loading, so every section is checked as if it lay in one."));
      }
    } else if (particulars.getShipType() == ShipType.BULK_CARRIER
        && particulars.getBulkNotation() == BulkNotation.NONE) {
      tally.report(
          Finding.unsafe(
                  "no-bulk-notation",
                  "This bulk carrier has no notation, so it is not taken for a BC-A ship, whose empty holds have a higher double bottom factor.")
              .withRemedy("Give its bulkNotation."));
    }
  }
}
