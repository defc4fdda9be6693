package org.hogsag.analysis.check;

import java.util.List;
import java.util.Optional;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;

/** Finds the sections of a BC-A ship that lie in a hold that is empty in alternate loading. */
final class EmptyHolds {
  private EmptyHolds() {}

  /**
   * True too for a section that such a hold names, and when the ship does not say which they are.
   */
  static boolean contain(Section section) {
    Ship ship = section.getShip();
    List<Hold> empty = empty(ship);
    return alternateLoading(ship)
        && (empty.isEmpty() || empty.stream().anyMatch(hold -> Checks.standsFor(section, hold)));
  }

  static Optional<String> warning(Ship ship) {
    if (!alternateLoading(ship)) {
      Particulars particulars = ship.getParticulars();
      return particulars.getShipType() == ShipType.BULK_CARRIER
              && particulars.getBulkNotation() == BulkNotation.NONE
          ? Optional.of(
              "This bulk carrier has no notation, so it is not taken for a BC-A ship, whose empty holds have a higher double bottom factor.")
          : Optional.empty();
    }
    if (empty(ship).isEmpty()) {
      return Optional.of(
          "No hold of this BC-A ship is marked as empty in alternate loading, so every section is checked as if it lay in one.");
    }
    return ship.getSections().stream().anyMatch(EmptyHolds::contain)
        ? Optional.empty()
        : Optional.of(
            "No section lies in a hold that is empty in alternate loading, where the double bottom factor is highest. Add one, or name a section in such a hold.");
  }

  private static boolean alternateLoading(Ship ship) {
    BulkNotation notation = ship.getParticulars().getBulkNotation();
    return notation == BulkNotation.BC_A || notation == BulkNotation.NONE && !empty(ship).isEmpty();
  }

  private static List<Hold> empty(Ship ship) {
    return ship.getHolds().stream().filter(Hold::isEmptyInAlternate).toList();
  }
}
