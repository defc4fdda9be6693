package org.hogsag.loadcases.cases;

import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.loadcases.waves.Sailing;

/**
 * A loading pattern: how the ship floats and what the three holds and their tanks contain.
 *
 * @param holds aft, middle and fore, as are {@code tanks}
 * @param testedRoom the room of the middle bay that is under its test head
 */
public record Pattern(
    String id,
    String title,
    Sailing sailing,
    List<HoldContent> holds,
    List<TankFilling> tanks,
    OptionalInt testedRoom,
    Set<Formula> formulas) {}
