package org.hogsag.templates;

import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.common.util.ECollections;
import org.hogsag.core.InputException;
import org.hogsag.model.Grades;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.Side;

/** What the templates share: particulars, the double bottom, and sizing for the hull girder. */
abstract class Design {
  static final String HULL_GRADE = "AH32";

  /** The usual stress in the hull steel, and in the stronger deck steel of a long ship. */
  private static final double HULL_STRESS_MPA = 216;

  private static final double STRONG_DECK_STRESS_MPA = 236;
  private static final double SHEAR_STRESS_MPA = 146;
  private static final double STEP_MM = 0.5;
  private static final double THICKEST_MM = 60;

  final Dimensions size;
  final LocalSizing local;
  final double halfBreadthM;
  final double bilgeRadiusM;
  final String deckGrade;

  /** Of the sea on the bottom, with the wave. */
  final double seaHeadM;

  private final double deckStressMpa;
  private DraftLoads loads;

  Design(Dimensions size) {
    this.size = size;
    loads = DraftLoads.usual(size);
    local = new LocalSizing(size.lengthM(), Sketch.round(0.55 + size.lengthM() / 950, 0.01));
    halfBreadthM = Sketch.round(size.breadthM() / 2, 0.001);
    bilgeRadiusM = Sketch.round(size.breadthM() / 20, 0.1);
    boolean strongDeck = size.lengthM() >= 200;
    deckGrade = strongDeck ? "AH36" : HULL_GRADE;
    deckStressMpa = strongDeck ? STRONG_DECK_STRESS_MPA : HULL_STRESS_MPA;
    seaHeadM = size.draughtM() + 2 + size.lengthM() / 70;
  }

  abstract void draw(Sketch sketch, double deckMm, double bottomMm);

  /** The bottom's stress as a share of the usual; less where it must not buckle in hogging. */
  abstract double bottomShare();

  /** Adds what is particular to the type, once the ship has its particulars and its section. */
  abstract void complete(Ship ship);

  /** An InputException if no such ship floats, or can be built. */
  final void addTo(Ship ship) {
    ship.setParticulars(size.toParticulars());
    // The loads need the section's spaces, and its thicknesses then need the loads.
    Section first = sizedSection(ship);
    first.setXM(Sketch.round(size.lengthM() / 2, 0.001));
    ship.getSections().add(first);
    complete(ship);
    if (!ship.getHolds().isEmpty()) {
      Conditions.addTo(ship);
      loads = DraftLoads.of(ship);
      Section sized = sizedSection(ship);
      sized.setXM(first.getXM());
      ship.getSections().set(0, sized);
    }
    ECollections.sort(ship.getMaterials(), Comparator.comparingDouble(Material::getYieldMpa));
  }

  /** The gross thickness of a side that takes this share of the shear force. */
  final double shearPlateMm(double share, String grade) {
    double stressMpa = SHEAR_STRESS_MPA * Math.pow(Grades.yieldMpa(grade).orElseThrow() / 315, 0.6);
    return share * loads.totalShearKN() / (0.84 * size.depthM() * stressMpa) + 2;
  }

  /** The keel, bottom and bilge, and the girders up to an inner bottom at the given height. */
  final void drawBottom(
      Sketch sketch, List<Double> girdersYM, double heightM, double spanM, double bottomMm) {
    Point bilgeStart = Sketch.at(halfBreadthM - bilgeRadiusM, 0);
    sketch
        .plate("bottom", Sketch.at(0, 0), bilgeStart, spanM)
        .strake("keel", 1.5 * local.spacingM(), bottomMm + 1.5, HULL_GRADE)
        .lastStrake("bottom shell", bottomMm, HULL_GRADE)
        .stiffened(local.tee(seaHeadM * 1.2, spanM), Side.LEFT, alongY(girdersYM, bilgeStart.yM()));
    sketch
        .plate("bilge", bilgeStart, Sketch.at(halfBreadthM, bilgeRadiusM), spanM)
        .curved(bilgeRadiusM)
        .plating(bottomMm + 0.5, HULL_GRADE);
    for (int i = 0; i < girdersYM.size(); i++) {
      double yM = girdersYM.get(i);
      sketch
          .plate(
              i == 0 ? "centre girder" : "girder " + i,
              Sketch.at(yM, 0),
              Sketch.at(yM, heightM),
              spanM)
          .plating(local.leastMm() + 2, HULL_GRADE)
          .stiffened(local.flatBar(), Side.LEFT);
    }
  }

  /** Those of the girders that lie inside a plate from the centreline to the given y. */
  static double[] alongY(List<Double> girdersYM, double endYM) {
    return girdersYM.stream()
        .mapToDouble(Double::doubleValue)
        .filter(yM -> yM > 0 && yM < endYM)
        .toArray();
  }

  private Section sizedSection(Ship ship) {
    double deckMm = local.leastMm() + 1;
    double bottomMm = local.plateMm(seaHeadM);
    while (Math.max(deckMm, bottomMm) <= THICKEST_MM) {
      Sketch sketch = new Sketch(ship, local.spacingM());
      draw(sketch, deckMm, bottomMm);
      RoughGirder girder = new RoughGirder(sketch.section());
      double mpaPerM = loads.totalKNm() / girder.inertiaM4() / 1000;
      boolean weakDeck =
          mpaPerM * (size.depthM() - girder.neutralAxisM()) > deckStressMpa * unbuckledShare(deckMm)
              || girder.inertiaM4() < loads.leastInertiaM4();
      boolean weakBottom = mpaPerM * girder.neutralAxisM() > HULL_STRESS_MPA * bottomShare();
      if (!weakDeck && !weakBottom) {
        return sketch.section();
      }
      deckMm += weakDeck ? STEP_MM : 0;
      bottomMm += weakDeck ? 0 : STEP_MM;
    }
    throw new InputException(
        "The hull is too shallow for its length: its deck would be over 60 mm thick.");
  }

  /** Thin plating buckles before it yields. */
  private double unbuckledShare(double thicknessMm) {
    return Math.min(1, 0.45 + 0.55 * 38 * thicknessMm / (1000 * local.spacingM()));
  }
}
