package org.hogsag.model.io;

import java.util.function.Consumer;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.ship.Ship;

/** Brings a ship from one format version to the next, so that it still means what it meant. */
interface Migration {
  void migrate(Ship ship, Consumer<Finding> findings);
}
