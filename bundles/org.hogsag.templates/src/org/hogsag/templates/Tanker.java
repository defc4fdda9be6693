package org.hogsag.templates;

import java.util.List;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile.Shape;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.Side;

/** A double-hull tanker with a centreline bulkhead, or with two bulkheads and cross ties. */
final class Tanker extends Design {
  private final CargoRegion region;
  private final double websM;
  private final double bulkheadYM;
  private final Point hopperFoot;
  private final Point hopperTop;
  private final Point crown;

  /** Heights of the three stringers in the wing tank; the lowest is at the top of the hopper. */
  private final double[] stringersZM = new double[3];

  Tanker(Dimensions size, boolean twoBulkheads) {
    super(size);
    double breadthM = size.breadthM();
    double spacingM = local.spacingM();
    region = CargoRegion.of(size, twoBulkheads ? 5 : 6, 1, 1.3 + size.lengthM() / 85);
    websM = region.frameSpacingM();
    bulkheadYM = twoBulkheads ? Sketch.round(0.19 * breadthM, spacingM) : 0;
    double wingM = Sketch.round(Math.max(1.2, 0.3 + breadthM / 20), 0.05);
    hopperFoot = Sketch.at(Sketch.round(halfBreadthM - wingM - breadthM / 14, spacingM), wingM);
    hopperTop = Sketch.at(halfBreadthM - wingM, Sketch.round(wingM + 0.16 * size.depthM(), 0.05));
    crown = Sketch.at(0, size.depthM() + Sketch.round(breadthM / 50, 0.05));
    for (int i = 0; i < stringersZM.length; i++) {
      stringersZM[i] =
          Sketch.round(hopperTop.zM() + (size.depthM() - hopperTop.zM()) * i / 3, 0.05);
    }
  }

  @Override
  void draw(Sketch sketch) {
    List<Double> girdersYM =
        bulkheadYM > 0 ? List.of(0.0, bulkheadYM, hopperFoot.yM()) : List.of(0.0, hopperFoot.yM());
    drawBottom(sketch, girdersYM, 1, hopperFoot.zM(), websM);
    sketch
        .plate("inner bottom", Sketch.at(0, hopperFoot.zM()), hopperFoot, websM)
        .plating(HULL_GRADE)
        .stiffened(Shape.TEE, Side.RIGHT, alongY(girdersYM, hopperFoot.yM()));
    sketch
        .plate("hopper", hopperFoot, hopperTop, websM)
        .plating(HULL_GRADE)
        .stiffened(Shape.TEE, Side.RIGHT);
    drawWall(sketch, "side", Sketch.at(halfBreadthM, bilgeRadiusM), Side.LEFT);
    drawWall(sketch, "inner side", hopperTop, Side.RIGHT);
    drawBulkhead(sketch);
    for (int i = 0; i < stringersZM.length; i++) {
      sketch
          .plate(
              "stringer " + (i + 1),
              Sketch.at(hopperTop.yM(), stringersZM[i]),
              Sketch.at(halfBreadthM, stringersZM[i]),
              websM)
          .plating(HULL_GRADE)
          .stiffened(Shape.FLAT_BAR, Side.RIGHT);
    }
    Point gunwale = Sketch.at(halfBreadthM, size.depthM());
    double innerSideM = gunwale.distanceM(onDeck(hopperTop.yM()));
    sketch
        .plate("deck", gunwale, crown, websM)
        .plating(deckGrade)
        .stiffened(
            Shape.TEE,
            Side.LEFT,
            bulkheadYM > 0
                ? new double[] {innerSideM, gunwale.distanceM(onDeck(bulkheadYM))}
                : new double[] {innerSideM});
    addCompartments(sketch, girdersYM);
  }

  /**
   * A side of the wing tank, with a strake and a row of longitudinals between each two stringers.
   */
  private void drawWall(Sketch sketch, String name, Point foot, Side side) {
    Point top = onDeck(foot.yM());
    Sketch.Run wall = sketch.plate(name, foot, top, websM);
    double fromM = foot.zM();
    int count = 0;
    for (double toM : new double[] {stringersZM[0], stringersZM[1], stringersZM[2], top.zM()}) {
      if (toM > fromM) {
        String part = name + " " + ++count;
        if (toM < top.zM()) {
          wall.strake(part, toM - fromM, HULL_GRADE);
        } else {
          wall.lastStrake(part, deckGrade);
        }
        wall.row(
            part + " longitudinals", Shape.TEE, side, List.of(fromM - foot.zM(), toM - foot.zM()));
        fromM = toM;
      }
    }
  }

  private void drawBulkhead(Sketch sketch) {
    Point foot = Sketch.at(bulkheadYM, hopperFoot.zM());
    Point top = onDeck(bulkheadYM);
    double heightM = foot.distanceM(top);
    sketch
        .plate("longitudinal bulkhead", foot, top, websM)
        .strake("lower bulkhead", 0.35 * heightM, HULL_GRADE)
        .strake("middle bulkhead", 0.43 * heightM, HULL_GRADE)
        .lastStrake("upper bulkhead", deckGrade)
        .stiffened(Shape.TEE, Side.RIGHT);
  }

  private Point onDeck(double yM) {
    return Sketch.at(yM, crown.zM() + (size.depthM() - crown.zM()) * yM / halfBreadthM);
  }

  private void addCompartments(Sketch sketch, List<Double> girdersYM) {
    cargoTank(
        sketch,
        bulkheadYM > 0 ? "wing cargo tank" : "cargo tank",
        (bulkheadYM + hopperTop.yM()) / 2);
    if (bulkheadYM > 0) {
      cargoTank(sketch, "centre cargo tank", bulkheadYM / 2);
    }
    String name = "ballast tank";
    for (int i = 1; i < girdersYM.size(); i++) {
      sketch.ballast(name, (girdersYM.get(i - 1) + girdersYM.get(i)) / 2, hopperFoot.zM() / 2, 0);
    }
    sketch.ballast(name, hopperTop.yM(), hopperFoot.zM(), 0);
    for (double zM : stringersZM) {
      sketch.ballast(name, (hopperTop.yM() + halfBreadthM) / 2, zM + 1, 0);
    }
  }

  private void cargoTank(Sketch sketch, String name, double yM) {
    Compartment tank = sketch.compartment(name, CompartmentKind.CARGO_OIL, yM, size.depthM() / 2);
    tank.setDensityTPerM3(1.025);
    tank.setReliefPressureBar(0.25);
  }

  @Override
  void complete(Ship ship) {
    Particulars particulars = ship.getParticulars();
    particulars.setShipType(ShipType.OIL_TANKER);
    particulars.setDoubleSide(true);
    particulars.setSpeedKnots(15.0);
    particulars.setDeadweightT(region.deadweightT());
    particulars.setFreeboardLengthM(Sketch.round(1.01 * size.lengthM(), 0.1));
    region.addHolds(
        ship,
        List.of(
            Sketch.at(0, hopperFoot.zM()), hopperFoot, hopperTop, onDeck(hopperTop.yM()), crown),
        0);
    ship.setTransverseStructure(
        new TransverseSizing(size, local)
            .tanker(
                ship,
                Math.max(2 * bulkheadYM, hopperTop.yM() - bulkheadYM),
                hopperFoot.zM(),
                bulkheadYM > 0));
  }
}
