package org.hogsag.analysis.check;

import java.util.List;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;

/** Whether a ship sails with every other hold empty, as one of notation BC-A does. */
public final class AlternateLoading {
  private AlternateLoading() {}

  /** True too for a ship without a notation that marks holds as empty. */
  public static boolean applies(Ship ship) {
    BulkNotation notation = ship.getParticulars().getBulkNotation();
    return notation == BulkNotation.BC_A
        || notation == BulkNotation.NONE && !emptyHolds(ship).isEmpty();
  }

  public static List<Hold> emptyHolds(Ship ship) {
    return ship.getHolds().stream().filter(Hold::isEmptyInAlternate).toList();
  }
}
