package org.hogsag.ui.session;

import java.util.Map;
import org.hogsag.model.ship.Member;
import org.hogsag.ui.kit.Snapshot;

/**
 * A number for each strake and row of longitudinals, to colour the drawing by.
 *
 * @param title with the unit
 * @param values by the snapshot's copies of the members; a member without one is grey
 */
public record MemberValues(String title, Map<? extends Member, Double> values, Snapshot snapshot) {}
