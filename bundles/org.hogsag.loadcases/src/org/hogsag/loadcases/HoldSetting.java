package org.hogsag.loadcases;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hogsag.loadcases.cases.OwnCase;
import org.hogsag.loadcases.spaces.Assumptions;
import org.hogsag.loadcases.spaces.CargoRegion;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;

/**
 * What a rule set is given to make the cases of one hold.
 *
 * @param holds aft, middle and fore
 * @param own the user's cases, which follow the rule's
 * @param combinations the user's table, in place of the built-in one
 */
public record HoldSetting(
    Ship ship,
    List<Hold> holds,
    CargoRegion region,
    List<OwnCase> own,
    Optional<Path> combinations,
    Assumptions assumed) {}
