package org.hogsag.importers.ocx;

import java.util.List;
import java.util.OptionalDouble;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Material;

/**
 * A straight or circular stretch of one plate in the section.
 *
 * @param taper how far the plate moves sideways in a metre along the ship
 * @param openings those of its panel that the cut passes through
 */
record Piece(
    String name,
    Panel panel,
    PlatePath path,
    Plating plating,
    double taper,
    List<Piece.Gap> openings) {
  record Plating(double thicknessMm, Material steel, OptionalDouble voluntaryMm) {}

  /** Where the cut passes through a hole, which has the given length fore and aft. */
  record Gap(Point from, Point to, double lengthM) {}

  Piece along(PlatePath other) {
    return new Piece(name, panel, other, plating, taper, openings);
  }

  Piece part(double fromM, double toM) {
    return along(path.part(fromM, toM));
  }

  Piece reversed() {
    return along(new PlatePath(path.end(), path.start(), 0.0 - path.curvaturePerM()));
  }
}
