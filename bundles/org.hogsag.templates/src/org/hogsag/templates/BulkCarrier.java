package org.hogsag.templates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hogsag.balance.Balancer;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile.Shape;
import org.hogsag.model.ship.BulkNotation;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.FreeboardType;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.TransverseStructure;

/** A bulk carrier with hopper and topside tanks: BC-A from 150 m, loaded in odd-numbered holds. */
final class BulkCarrier extends Design {
  private static final double TOPSIDE_SLOPE = Math.tan(Math.toRadians(30));
  private static final double WING_BREADTH_M = 1.2;

  private final boolean doubleSide;
  private final boolean alternate;
  private final CargoRegion region;
  private final double floorsM;
  private final List<Double> girdersYM = new ArrayList<>(List.of(0.0));
  private final Point hopperFoot;
  private final Point hopperTop;
  private final Point topsideFoot;
  private final Point topsideTop;
  private final Point hatchEdge;

  BulkCarrier(Dimensions size, boolean doubleSide) {
    super(size);
    this.doubleSide = doubleSide;
    double lengthM = size.lengthM();
    alternate = lengthM >= 150;
    int holds = lengthM < 130 ? 3 : lengthM < 200 ? 5 : lengthM < 250 ? 7 : 9;
    region = CargoRegion.of(size, holds, 6, local.spacingM());
    floorsM = 3 * region.frameSpacingM();
    int spaces = (int) Math.round(0.36 * size.breadthM() / local.spacingM());
    int bays = (int) Math.ceil((spaces - 2) / 4.5);
    for (int i = 0; i <= bays; i++) {
      girdersYM.add(
          Sketch.round(local.spacingM() * (2 + Math.round((spaces - 2.0) * i / bays)), 0.001));
    }
    hopperFoot =
        Sketch.at(spaces * local.spacingM(), Sketch.round(0.3 + size.breadthM() / 20, 0.05));
    double hopperM = Math.min(halfBreadthM - hopperFoot.yM(), 0.28 * size.depthM());
    hopperTop = Sketch.at(halfBreadthM, Sketch.round(hopperFoot.zM() + hopperM, 0.05));
    hatchEdge =
        Sketch.at(
            Sketch.round(0.235 * size.breadthM(), 0.1),
            size.depthM() + Sketch.round(size.breadthM() / 70, 0.05));
    topsideTop =
        Sketch.at(hatchEdge.yM(), hatchEdge.zM() - Sketch.round(0.4 + size.depthM() / 45, 0.05));
    topsideFoot =
        Sketch.at(
            halfBreadthM,
            Sketch.round(topsideTop.zM() - TOPSIDE_SLOPE * (halfBreadthM - hatchEdge.yM()), 0.05));
  }

  @Override
  void draw(Sketch sketch) {
    drawBottom(sketch, girdersYM, 2, hopperFoot.zM(), floorsM);
    sketch
        .plate("inner bottom", Sketch.at(0, hopperFoot.zM()), hopperFoot, floorsM)
        .plating(HULL_GRADE)
        .stiffened(Shape.TEE, Side.RIGHT, alongY(girdersYM, hopperFoot.yM()));
    sketch
        .plate("hopper", hopperFoot, hopperTop, floorsM)
        .strake("lower hopper", 0.4 * hopperFoot.distanceM(hopperTop), HULL_GRADE)
        .lastStrake("upper hopper", HULL_GRADE)
        .stiffened(Shape.ANGLE, Side.RIGHT, innerSideAlongM(hopperFoot, hopperTop));
    sketch
        .plate("lower side", Sketch.at(halfBreadthM, bilgeRadiusM), hopperTop, floorsM)
        .plating(HULL_GRADE)
        .stiffened(Shape.ANGLE, Side.LEFT);
    drawSide(sketch);
    drawTopside(sketch);
    addCompartments(sketch);
  }

  private void drawSide(Sketch sketch) {
    Sketch.Run side = sketch.plate("side", hopperTop, topsideFoot, floorsM);
    if (!doubleSide) {
      side.framed(region.frameSpacingM()).plating(deckGrade);
      return;
    }
    side.plating(HULL_GRADE).stiffened(Shape.BULB, Side.LEFT);
    sketch
        .plate(
            "inner side",
            onInnerSide(hopperFoot, hopperTop),
            onInnerSide(topsideTop, topsideFoot),
            floorsM)
        .plating(HULL_GRADE)
        .stiffened(Shape.BULB, Side.RIGHT);
  }

  private void drawTopside(Sketch sketch) {
    double websM = 2 * floorsM;
    Point gunwale = Sketch.at(halfBreadthM, size.depthM());
    sketch
        .plate("upper side", topsideFoot, gunwale, websM)
        .strake("topside shell", 0.6 * (size.depthM() - topsideFoot.zM()), deckGrade)
        .lastStrake("sheer strake", deckGrade)
        .stiffened(Shape.TEE, Side.LEFT);
    sketch
        .plate("deck", gunwale, hatchEdge, websM)
        .plating(deckGrade)
        .stiffened(Shape.TEE, Side.LEFT);
    sketch.plate("hatch side girder", hatchEdge, topsideTop, websM).plating(deckGrade);
    sketch
        .plate("topside slope", topsideTop, topsideFoot, websM)
        .strake("upper slope", 0.35 * topsideTop.distanceM(topsideFoot), deckGrade)
        .lastStrake("lower slope", deckGrade)
        .stiffened(Shape.BULB, Side.LEFT, innerSideAlongM(topsideTop, topsideFoot));
  }

  private Point onInnerSide(Point inboard, Point atShell) {
    Point run = atShell.minus(inboard);
    Point meeting = atShell.minus(run.times(WING_BREADTH_M / run.yM()));
    return Sketch.at(meeting.yM(), meeting.zM());
  }

  private double[] innerSideAlongM(Point inboard, Point atShell) {
    return doubleSide
        ? new double[] {inboard.distanceM(onInnerSide(inboard, atShell))}
        : new double[0];
  }

  private void addCompartments(Sketch sketch) {
    double middleM = hopperFoot.zM() / 2;
    double belowDeckM = size.depthM() - hopperTop.zM();
    sketch.compartment("hold", CompartmentKind.HOLD, hatchEdge.yM() / 2, size.depthM() / 2);
    sketch.compartment("pipe tunnel", CompartmentKind.VOID, girdersYM.get(1) / 2, middleM);
    for (int i = 2; i < girdersYM.size(); i++) {
      sketch.ballast(
          "double bottom tank", (girdersYM.get(i - 1) + girdersYM.get(i)) / 2, middleM, belowDeckM);
    }
    sketch.ballast(
        "double bottom tank", (hopperFoot.yM() + halfBreadthM) / 2, hopperFoot.zM(), belowDeckM);
    sketch.ballast("topside tank", 0.85 * halfBreadthM, size.depthM() - 1, 0);
    if (doubleSide) {
      sketch.compartment(
          "wing space",
          CompartmentKind.VOID,
          halfBreadthM - WING_BREADTH_M / 2,
          (hopperTop.zM() + topsideFoot.zM()) / 2);
    }
  }

  @Override
  void complete(Ship ship) {
    Particulars particulars = ship.getParticulars();
    particulars.setShipType(ShipType.BULK_CARRIER);
    particulars.setBulkNotation(alternate ? BulkNotation.BC_A : BulkNotation.BC_C);
    particulars.setDoubleSide(doubleSide);
    particulars.setSpeedKnots(14.5);
    particulars.setDeadweightT(region.deadweightT());
    particulars.setFreeboardLengthM(Sketch.round(1.01 * size.lengthM(), 0.1));
    particulars.setFreeboardType(size.lengthM() >= 200 ? FreeboardType.REDUCED : FreeboardType.B);
    ship.setTransverseStructure(
        new TransverseSizing(size, local).bulkCarrier(ship, floorsM, hopperFoot.zM(), doubleSide));
    addHolds(ship);
  }

  /** Simpson's rule, as both its width and its breadth between the hoppers vary with height. */
  private double lowerStoolM3(TransverseStructure structure) {
    double heightM = structure.getLowerStoolHeightM();
    double baseM = structure.getLowerStoolBaseWidthM();
    double topM = structure.getLowerStoolTopWidthM();
    double footM = 2 * hopperFoot.yM();
    Point hopper = hopperTop.minus(hopperFoot);
    double headM = footM + 2 * heightM * hopper.yM() / hopper.zM();
    return heightM / 6 * (baseM * footM + (baseM + topM) * (footM + headM) + topM * headM);
  }

  private void addHolds(Ship ship) {
    List<Hold> holds =
        region.addHolds(
            ship,
            List.of(
                Sketch.at(0, hopperFoot.zM()),
                hopperFoot,
                doubleSide ? onInnerSide(hopperFoot, hopperTop) : hopperTop,
                doubleSide ? onInnerSide(topsideTop, topsideFoot) : topsideFoot,
                topsideTop,
                hatchEdge,
                Sketch.at(0, hatchEdge.zM())),
            lowerStoolM3(ship.getTransverseStructure()));
    double hatchM = Sketch.round(floorsM * Math.round(0.6 * region.holdLengthM() / floorsM), 0.001);
    double coamingM = 1.2;
    // The rule fills all ore holds alike, with the whole cargo.
    double oreShare =
        holds.stream().mapToDouble(Hold::getHomogeneousMassT).sum()
            / holds.stream()
                .filter(hold -> holds.indexOf(hold) % 2 == 0)
                .mapToDouble(Hold::getHomogeneousMassT)
                .sum();
    for (int i = 0; i < holds.size(); i++) {
      Hold hold = holds.get(i);
      hold.setHatchLengthM(hatchM);
      hold.setCoamingHeightM(coamingM);
      hold.setCoamingVolumeM3(Sketch.round(2 * hatchEdge.yM() * hatchM * coamingM, 10));
      hold.setEmptyInAlternate(alternate && i % 2 == 1);
      if (alternate && i % 2 == 0) {
        hold.setAlternateMassT(Math.floor(oreShare * hold.getHomogeneousMassT()));
        hold.setCargoDensityTPerM3(Balancer.ORE_T_PER_M3);
        hold.setReposeAngleDeg(35.0);
      }
    }
    Comparator<Hold> fromMidships =
        Comparator.comparingDouble(
            hold -> Math.abs(hold.getAftXM() + hold.getForeXM() - size.lengthM()));
    // Ballast further out would trim the ship.
    Collections.min(holds, fromMidships).setBallastHold(true);
    // The even-numbered hold nearest midships is the weakest in hogging.
    Hold middle =
        holds.stream().filter(hold -> holds.indexOf(hold) % 2 == 1).min(fromMidships).orElseThrow();
    ship.getSections()
        .get(0)
        .setXM(Sketch.round((middle.getAftXM() + middle.getForeXM()) / 2, 0.001));
  }
}
