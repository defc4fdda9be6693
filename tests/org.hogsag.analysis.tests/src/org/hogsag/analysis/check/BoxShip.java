package org.hogsag.analysis.check;

import org.hogsag.analysis.check.Checks.Detail;
import org.hogsag.core.Progress;
import org.hogsag.model.Grades;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.MeshingOverride;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.model.ship.Strake;

/**
 * A ship whose every figure has a closed form: L 160, C_B 0.8, and a 20 x 10 m box of 40 mm mild
 * steel that cannot buckle. I = 46.667 m4, Z = 9.3333 m3, M_p = 2,350,000 kNm, C = 9.0935.
 */
final class BoxShip {
  static final ShipFactory FACTORY = ShipFactory.eINSTANCE;

  private final Ship ship = FACTORY.createShip();
  private final Section section = FACTORY.createSection();

  BoxShip(String rules, ShipType type) {
    ship.setRuleSet(rules);
    ship.setCheckScope(CheckScope.GIRDER);
    Particulars particulars = FACTORY.createParticulars();
    particulars.setShipType(type);
    particulars.setRuleLengthM(160);
    particulars.setBreadthM(20);
    particulars.setDepthM(10);
    particulars.setScantlingDraughtM(7);
    particulars.setBlockCoefficient(0.8);
    ship.setParticulars(particulars);
    section.setName("box");
    section.setXM(80.0);
    section.setSymmetric(true);
    ship.getSections().add(section);
    plate("bottom", 0, 0, 10, 0);
    plate("side", 10, 0, 10, 10);
    plate("deck", 10, 10, 0, 10);
  }

  Ship ship() {
    return ship;
  }

  Section section() {
    return section;
  }

  Plate plate(String name, double y1M, double z1M, double y2M, double z2M) {
    Plate plate = FACTORY.createPlate();
    plate.setName(name);
    plate.setY1M(y1M);
    plate.setZ1M(z1M);
    plate.setY2M(y2M);
    plate.setZ2M(z2M);
    plate.setSpanM(4);
    plate.setMeshingOverride(MeshingOverride.HARD_CORNER);
    Strake strake = FACTORY.createStrake();
    strake.setThicknessMm(40);
    strake.setCorrosionAdditionMm(0.0);
    strake.setMaterial(Grades.material(ship, 235));
    plate.getStrakes().add(strake);
    section.getPlates().add(plate);
    return plate;
  }

  Strake strake(int plate) {
    return section.getPlates().get(plate).getStrakes().get(0);
  }

  /** The same all along, and in both directions. */
  BoxShip limits(LimitCondition condition, double momentKNm, double shearKN) {
    StillWaterLimits limits = FACTORY.createStillWaterLimits();
    limits.setCondition(condition);
    for (double xM : new double[] {0, 160}) {
      LimitStation station = FACTORY.createLimitStation();
      station.setXM(xM);
      station.setHoggingKNm(momentKNm);
      station.setSaggingKNm(-momentKNm);
      station.setPositiveShearKN(shearKN);
      station.setNegativeShearKN(-shearKN);
      limits.getStations().add(station);
    }
    ship.getStillWaterLimits().add(limits);
    return this;
  }

  /** With the rule's corrosion and hard corners, so that it can pass. Its closed forms are lost. */
  BoxShip byTheRules() {
    for (Plate plate : section.getPlates()) {
      plate.setMeshingOverride(MeshingOverride.NONE);
      plate.setSpanM(0.6);
      plate.getStrakes().forEach(strake -> strake.setCorrosionAdditionMm(null));
    }
    return this;
  }

  Hold hold(double aftXM, double foreXM) {
    Hold hold = FACTORY.createHold();
    hold.setName(String.valueOf(ship.getHolds().size() + 1));
    hold.setAftXM(aftXM);
    hold.setForeXM(foreXM);
    ship.getHolds().add(hold);
    return hold;
  }

  SectionCheck check() {
    return Checks.run(section, Detail.CRITERIA, Progress.NONE);
  }

  static Check find(Outcome outcome, String label) {
    return outcome.checks().stream()
        .filter(check -> check.criterion().label().equals(label))
        .findFirst()
        .orElseThrow();
  }
}
