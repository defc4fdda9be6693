package org.hogsag.templates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.hogsag.model.Grades;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.notation.ProfileCatalogue;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.profile.Profile.Shape;
import org.hogsag.model.ship.Compartment;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.Side;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/** Draws the port half of a section, to the millimetre, with one rough thickness throughout. */
final class Sketch {
  private static final double AIR_PIPE_M = 0.76;

  private final Ship ship;
  private final Section section = ShipFactory.eINSTANCE.createSection();
  private final double spacingM;
  private final double lengthM;

  /** The ship only receives the materials. */
  Sketch(Ship ship, double spacingM, double lengthM) {
    this.lengthM = lengthM;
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

  /** The catalogue's profile of this shape whose height best suits a ship of this length. */
  private Profile rough(Shape shape) {
    double heightMm = (shape == Shape.FLAT_BAR ? 0.6 : 1) * (100 + lengthM);
    return Collections.min(
        ProfileCatalogue.of(shape),
        Comparator.comparingDouble(profile -> Math.abs(profile.heightMm() - heightMm)));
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

    Run strake(String name, double widthM, String grade) {
      Strake strake = add(grade);
      strake.setName(name);
      strake.setWidthM(round(widthM, 0.01));
      return this;
    }

    Run strake(String name, double widthM, double thicknessMm, String grade) {
      return strake(name, widthM, grade).thick(thicknessMm);
    }

    Run lastStrake(String name, double thicknessMm, String grade) {
      return lastStrake(name, grade).thick(thicknessMm);
    }

    Run lastStrake(String name, String grade) {
      add(grade).setName(name);
      return this;
    }

    Run plating(String grade) {
      add(grade);
      return this;
    }

    Run plating(double thicknessMm, String grade) {
      return plating(grade).thick(thicknessMm);
    }

    Run stiffened(Shape shape, Side side, double... supportsAlongM) {
      return stiffened(rough(shape), side, supportsAlongM);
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
    Run stiffenedFromCentreline(Shape shape, Side side) {
      double girthM = PlatePath.of(plate).lengthM();
      double gapM = girthM / (Math.round(girthM / spacingM) + 0.5);
      return row(plate.getName() + " longitudinals", shape, side, List.of(-gapM / 2, girthM));
    }

    Run row(String name, Shape shape, Side side, List<Double> supportsAlongM) {
      return row(name, rough(shape), side, supportsAlongM);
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

    private Run thick(double thicknessMm) {
      plate.getStrakes().get(plate.getStrakes().size() - 1).setThicknessMm(round(thicknessMm, 0.5));
      return this;
    }

    private Strake add(String grade) {
      Strake strake = ShipFactory.eINSTANCE.createStrake();
      strake.setThicknessMm(round(8 + lengthM / 18, 0.5));
      strake.setMaterial(Grades.material(ship, grade));
      plate.getStrakes().add(strake);
      return strake;
    }
  }
}
