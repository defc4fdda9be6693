package org.hogsag.templates;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.model.Grades;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/** Draws the port half of a section, to the millimetre. */
final class Sketch {
  private static final double AIR_PIPE_M = 0.76;

  private final Ship ship;
  private final Section section = ShipFactory.eINSTANCE.createSection();
  private final double spacingM;

  /** The ship only receives the materials. */
  Sketch(Ship ship, double spacingM) {
    this.ship = ship;
    this.spacingM = spacingM;
    section.setName("midship");
    section.setSymmetric(true);
  }

  static double round(double value, double step) {
    return Math.round(Math.round(value / step) * step * 1e6) / 1e6;
  }

  static Point at(double yM, double zM) {
    return new Point(round(yM, 0.001), round(zM, 0.001));
  }

  Section section() {
    return section;
  }

  Run plate(String name, Point from, Point to, double spanM) {
    Plate plate = ShipFactory.eINSTANCE.createPlate();
    plate.setName(name);
    plate.setY1M(from.yM());
    plate.setZ1M(from.zM());
    plate.setY2M(to.yM());
    plate.setZ2M(to.zM());
    plate.setSpanM(round(spanM, 0.001));
    section.getPlates().add(plate);
    return new Run(plate);
  }

  Compartment compartment(String name, CompartmentKind kind, double yM, double zM) {
    Compartment compartment = ShipFactory.eINSTANCE.createCompartment();
    compartment.setName(name);
    compartment.setKind(kind);
    compartment.setYM(round(yM, 0.01));
    compartment.setZM(round(zM, 0.01));
    section.getCompartments().add(compartment);
    return compartment;
  }

  /** A part of a ballast tank whose air pipe ends above the deck. */
  void ballast(String name, double yM, double zM, double tankTopBelowDeckM) {
    compartment(name, CompartmentKind.BALLAST, yM, zM)
        .setAirPipeHeightM(round(tankTopBelowDeckM + AIR_PIPE_M, 0.01));
  }

  /** One plate being given its scantlings. */
  final class Run {
    private final Plate plate;

    private Run(Plate plate) {
      this.plate = plate;
    }

    Run curved(double radiusM) {
      plate.setRadiusM(radiusM);
      return this;
    }

    Run framed(double frameSpacingM) {
      plate.setFrameSpacingM(frameSpacingM);
      return this;
    }

    Run strake(String name, double widthM, double thicknessMm, String grade) {
      Strake strake = add(thicknessMm, grade);
      strake.setName(name);
      strake.setWidthM(round(widthM, 0.01));
      return this;
    }

    Run lastStrake(String name, double thicknessMm, String grade) {
      add(thicknessMm, grade).setName(name);
      return this;
    }

    Run plating(double thicknessMm, String grade) {
      add(thicknessMm, grade);
      return this;
    }

    /** Longitudinals over the whole plate, evenly spaced between the members that meet it. */
    Run stiffened(Profile profile, Side side, double... supportsAlongM) {
      List<Double> supports = new ArrayList<>(List.of(0.0));
      for (double alongM : supportsAlongM) {
        supports.add(alongM);
      }
      supports.add(PlatePath.of(plate).lengthM());
      return row(plate.getName() + " longitudinals", profile, side, supports);
    }

    /** Longitudinals on a plate that starts on the centreline, where nothing supports it. */
    Run stiffenedFromCentreline(Profile profile, Side side) {
      double lengthM = PlatePath.of(plate).lengthM();
      double gapM = lengthM / (Math.round(lengthM / spacingM) + 0.5);
      return row(plate.getName() + " longitudinals", profile, side, List.of(-gapM / 2, lengthM));
    }

    /** Longitudinals from the first support to the last. */
    Run row(String name, Profile profile, Side side, List<Double> supportsAlongM) {
      StiffenerRow row = ShipFactory.eINSTANCE.createStiffenerRow();
      row.setName(name);
      row.setProfile(profile);
      row.setSide(side);
      for (int i = 1; i < supportsAlongM.size(); i++) {
        double fromM = supportsAlongM.get(i - 1);
        double gapM = supportsAlongM.get(i) - fromM;
        int panels = (int) Math.ceil(gapM / spacingM - 0.2);
        for (int k = 1; k < panels; k++) {
          row.getPositionsM().add(round(fromM + gapM * k / panels, 0.001));
        }
      }
      if (!row.getPositionsM().isEmpty()) {
        plate.getStiffenerRows().add(row);
      }
      return this;
    }

    private Strake add(double thicknessMm, String grade) {
      Strake strake = ShipFactory.eINSTANCE.createStrake();
      strake.setThicknessMm(round(thicknessMm, 0.5));
      strake.setMaterial(Grades.material(ship, grade));
      plate.getStrakes().add(strake);
      return strake;
    }
  }
}
