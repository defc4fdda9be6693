package org.hogsag.templates;

import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile.Shape;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.Side;

/** A closed, longitudinally stiffened box, such as a pontoon. */
final class Box extends Design {
  Box(Dimensions size) {
    super(size);
  }

  @Override
  void draw(Sketch sketch) {
    double websM = Sketch.round(1.2 + size.lengthM() / 100, 0.1);
    Point bilge = Sketch.at(halfBreadthM, 0);
    Point gunwale = Sketch.at(halfBreadthM, size.depthM());
    sketch
        .plate("bottom", Sketch.at(0, 0), bilge, websM)
        .plating(HULL_GRADE)
        .stiffenedFromCentreline(Shape.TEE, Side.LEFT);
    sketch
        .plate("side", bilge, gunwale, websM)
        .plating(deckGrade)
        .stiffened(Shape.ANGLE, Side.LEFT);
    sketch
        .plate("deck", Sketch.at(0, size.depthM()), gunwale, websM)
        .plating(deckGrade)
        .stiffenedFromCentreline(Shape.TEE, Side.RIGHT);
    sketch.compartment("inside", CompartmentKind.VOID, halfBreadthM / 2, size.depthM() / 2);
  }

  @Override
  void complete(Ship ship) {
    ship.getStillWaterLimits().add(InventedLimits.of(size, LimitCondition.SEAGOING, 1, 1));
    ship.getStillWaterLimits().add(InventedLimits.of(size, LimitCondition.HARBOUR, 1.35, 1.15));
    ship.getParticulars().setBilgeKeel(false);
    ship.getParticulars().setNormalBallastDraughtM(Sketch.round(0.4 * size.draughtM(), 0.1));
  }
}
