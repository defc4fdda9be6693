package org.hogsag.idealisation.topology;

import org.hogsag.model.ship.Opening;

/**
 * The part of a segment that an opening takes.
 *
 * @param fromM with {@code toM}, along the segment
 * @param deductedShare 1 if all of it is deducted; less for a small opening in deck or bottom
 */
public record Gap(Opening opening, double fromM, double toM, double deductedShare) {}
