package org.hogsag.balance;

import java.util.List;
import java.util.Optional;
import org.hogsag.balance.statics.Afloat;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.LoadingCondition;

/**
 * A loading condition afloat.
 *
 * @param completed a copy, outside the ship, with a load for every hold. What was not typed of the
 *     draughts, masses and shear forces at the bulkheads is filled in
 * @param flooded the hold that is open to the sea
 */
public record Balanced(
    LoadingCondition completed, Optional<Hold> flooded, Afloat afloat, List<Finding> findings) {}
