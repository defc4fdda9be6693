package org.hogsag.templates;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.ECollections;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile.Shape;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.Side;

/** What the templates share. They draw the geometry; {@link Template#size} finds the scantlings. */
abstract class Design {
  static final String HULL_GRADE = "AH32";

  final Dimensions size;
  final LocalSizing local;
  final double halfBreadthM;
  final double bilgeRadiusM;
  final String deckGrade;

  Design(Dimensions size) {
    this.size = size;
    local = new LocalSizing(size.lengthM(), Sketch.round(0.55 + size.lengthM() / 950, 0.01));
    halfBreadthM = Sketch.round(size.breadthM() / 2, 0.001);
    bilgeRadiusM = Sketch.round(size.breadthM() / 20, 0.1);
    deckGrade = size.lengthM() >= 200 ? "AH36" : HULL_GRADE;
  }

  abstract void draw(Sketch sketch);

  /** Adds what is particular to the type, once the ship has its particulars and its section. */
  abstract void complete(Ship ship);

  /**
   * An InputException if no such ship floats.
   *
   * @param arrange changes the ship before its loading conditions are worked out
   */
  final void addTo(Ship ship, Consumer<Ship> arrange) {
    ship.setParticulars(size.toParticulars());
    Sketch sketch = new Sketch(ship, local.spacingM(), size.lengthM());
    draw(sketch);
    Section section = sketch.section();
    section.setXM(Sketch.round(size.lengthM() / 2, 0.001));
    ship.getSections().add(section);
    complete(ship);
    ship.getHolds().forEach(hold -> hold.setSection(section));
    arrange.accept(ship);
    if (!ship.getHolds().isEmpty()) {
      Conditions.addTo(ship);
    }
    ECollections.sort(ship.getMaterials(), Comparator.comparingDouble(Material::getYieldMpa));
  }

  /**
   * The keel, bottom and bilge, and the girders up to an inner bottom at the given height.
   *
   * @param tight how many girders, from the centreline, bound a space and so take pressure
   */
  final void drawBottom(
      Sketch sketch, List<Double> girdersYM, int tight, double heightM, double spanM) {
    Point bilgeStart = Sketch.at(halfBreadthM - bilgeRadiusM, 0);
    sketch
        .plate("bottom", Sketch.at(0, 0), bilgeStart, spanM)
        .strake("keel", 1.5 * local.spacingM(), HULL_GRADE)
        .lastStrake("bottom shell", HULL_GRADE)
        .stiffened(Shape.TEE, Side.LEFT, alongY(girdersYM, bilgeStart.yM()));
    sketch
        .plate("bilge", bilgeStart, Sketch.at(halfBreadthM, bilgeRadiusM), spanM)
        .curved(bilgeRadiusM)
        .plating(HULL_GRADE);
    for (int i = 0; i < girdersYM.size(); i++) {
      double yM = girdersYM.get(i);
      sketch
          .plate(
              i == 0 ? "centre girder" : "girder " + i,
              Sketch.at(yM, 0),
              Sketch.at(yM, heightM),
              spanM)
          .plating(HULL_GRADE)
          .stiffened(i < tight ? Shape.TEE : Shape.FLAT_BAR, Side.LEFT);
    }
  }

  /** Those of the girders that lie inside a plate from the centreline to the given y. */
  static double[] alongY(List<Double> girdersYM, double endYM) {
    return girdersYM.stream()
        .mapToDouble(Double::doubleValue)
        .filter(yM -> yM > 0 && yM < endYM)
        .toArray();
  }
}
