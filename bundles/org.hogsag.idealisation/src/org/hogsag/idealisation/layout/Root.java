package org.hogsag.idealisation.layout;

import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.StiffenerRow;

/**
 * Where one longitudinal stands.
 *
 * @param index of its position in the row
 * @param alongM from the start of the edge
 * @param onLeft looking along the edge
 * @param direction the unit vector along its web, away from the plating
 */
public record Root(
    StiffenerRow row,
    int index,
    int edge,
    double alongM,
    boolean onLeft,
    Point point,
    Point direction) {}
