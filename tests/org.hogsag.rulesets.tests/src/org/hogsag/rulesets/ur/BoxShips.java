package org.hogsag.rulesets.ur;

import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.core.Progress;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.LimitStation;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.rules.MainDimensions;
import org.hogsag.testing.Drawn;

/** Puts a drawn section amidships in a ship of each unified requirement. */
final class BoxShips {
  private BoxShips() {}

  /** A dry box of 315 N/mm2, as a half whose plates have the inside on their left. */
  static Drawn box(double breadthM, double depthM, double thicknessMm) {
    double yM = breadthM / 2;
    Drawn drawn =
        Drawn.half()
            .plate("bottom", 0, 0, yM, 0, thicknessMm)
            .plate("side", yM, 0, yM, depthM, thicknessMm)
            .plate("deck", yM, depthM, 0, depthM, thicknessMm);
    Drawn.compartment(drawn.section(), "inside", CompartmentKind.DRY, 1, depthM / 2);
    return drawn;
  }

  static Section containerShip(Drawn drawn) {
    Section section = ship(drawn, "UR-S11A", new MainDimensions(300, 48, 25, 0.66), 6e6, 0, 60_000);
    Particulars particulars = section.getShip().getParticulars();
    particulars.setShipType(ShipType.CONTAINER_SHIP);
    particulars.setScantlingDraughtM(14.5);
    particulars.setWaterplaneCoefficient(0.84);
    particulars.setBowDeckAreaM2(2000.0);
    particulars.setBowWaterplaneAreaM2(1000.0);
    particulars.setBowHeightM(15.0);
    return section;
  }

  static Section otherShip(Drawn drawn) {
    return ship(drawn, "UR-S11", new MainDimensions(180, 30, 16, 0.8), 1e6, -8e5, 25_000);
  }

  static SectionCheck check(Section section) {
    return Checks.atItsPosition(section, Progress.NONE);
  }

  private static Section ship(
      Drawn drawn,
      String rules,
      MainDimensions size,
      double hoggingKNm,
      double saggingKNm,
      double shearKN) {
    Section section = drawn.section();
    for (Plate plate : section.getPlates()) {
      plate.getStrakes().forEach(strake -> strake.setCorrosionAdditionMm(null));
      plate.getStiffenerRows().forEach(row -> row.setCorrosionAdditionMm(null));
    }
    section.setXM(size.lengthM() / 2);
    Ship ship = section.getShip();
    ship.setRuleSet(rules);
    ship.setCheckScope(CheckScope.GIRDER);
    Particulars particulars = ShipFactory.eINSTANCE.createParticulars();
    particulars.setRuleLengthM(size.lengthM());
    particulars.setBreadthM(size.breadthM());
    particulars.setDepthM(size.depthM());
    particulars.setScantlingDraughtM(11);
    particulars.setBlockCoefficient(size.blockCoefficient());
    ship.setParticulars(particulars);
    StillWaterLimits limits = ShipFactory.eINSTANCE.createStillWaterLimits();
    for (double xM : new double[] {0, size.lengthM()}) {
      LimitStation station = ShipFactory.eINSTANCE.createLimitStation();
      station.setXM(xM);
      station.setHoggingKNm(hoggingKNm);
      station.setSaggingKNm(saggingKNm);
      station.setPositiveShearKN(shearKN);
      station.setNegativeShearKN(-shearKN);
      limits.getStations().add(station);
    }
    ship.getStillWaterLimits().add(limits);
    return section;
  }
}
