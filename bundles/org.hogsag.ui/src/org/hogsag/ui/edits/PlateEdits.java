package org.hogsag.ui.edits;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Grades;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/** Drawing, reshaping and cutting plates. */
public final class PlateEdits {

  private static final double FIRST_THICKNESS_MM = 15;
  private static final double FIRST_SPAN_M = 2.7;

  private PlateEdits() {}

  /** A plate with the scantlings of the nearest one, or with typical ones if it is first. */
  public static Plate add(Section section, PlatePath path) {
    Point middle = path.pointAt(path.lengthM() / 2);
    Optional<Plate> near = Plates.nearest(section, middle);
    Optional<Strake> like =
        near.flatMap(plate -> Plates.strakeAt(plate, PlatePath.of(plate).nearestAlongM(middle)));
    Strake strake = ShipFactory.eINSTANCE.createStrake();
    strake.setThicknessMm(like.map(Strake::getThicknessMm).orElse(FIRST_THICKNESS_MM));
    strake.setMaterial(
        like.map(Strake::getMaterial).orElseGet(() -> Grades.material(section.getShip(), "AH32")));
    like.ifPresent(other -> strake.setCorrosionAdditionMm(other.getCorrosionAdditionMm()));
    Plate plate = ShipFactory.eINSTANCE.createPlate();
    plate.setName(Ships.freeName(List.copyOf(section.getPlates()), "new plate"));
    plate.setSpanM(near.map(Plate::getSpanM).orElse(FIRST_SPAN_M));
    plate.getStrakes().add(strake);
    setPath(plate, path);
    section.getPlates().add(plate);
    return plate;
  }

  /** The arc that would round the corner between two straight plates. */
  public static PlatePath fillet(Pick.Joint corner, double radiusM) {
    List<Point> legs = legs(corner);
    double backM = radiusM / halfAngleTangent(corner);
    double roomM = Math.min(legs.get(0).lengthM(), legs.get(1).lengthM()) - 2 * Joints.JOINED_M;
    if (!(backM > Joints.JOINED_M && backM < roomM)) {
      throw new InputException(
          "The radius of this corner must lie between "
              + Numbers.trimmed(Joints.JOINED_M * halfAngleTangent(corner), 3)
              + " and "
              + Numbers.trimmed(roomM * halfAngleTangent(corner), 3)
              + " m.");
    }
    List<Point> ends =
        legs.stream()
            .map(leg -> Plates.tidy(corner.at().plus(leg.times(backM / leg.lengthM()))))
            .toList();
    return new PlatePath(
        ends.get(0), ends.get(1), Math.copySign(1 / radiusM, legs.get(1).cross(legs.get(0))));
  }

  /** The radius of the arc that begins one metre from the corner. */
  public static double halfAngleTangent(Pick.Joint corner) {
    List<Point> legs = legs(corner);
    return Math.tan(
        Math.atan2(Math.abs(legs.get(0).cross(legs.get(1))), legs.get(0).dot(legs.get(1))) / 2);
  }

  /** Whether just two straight plates end there, at an angle. */
  public static boolean canRound(Pick.Joint corner) {
    return corner.owners().size() == 2
        && corner.owners().stream().allMatch(plate -> plate.getRadiusM() == null)
        && halfAngleTangent(corner) < 100;
  }

  /** Cuts two plates back from their corner, and joins them with an arc. */
  public static Plate round(Pick.Joint corner, double radiusM) {
    PlatePath arc = fillet(corner, radiusM);
    List<Plate> plates = corner.owners();
    Plate bend = add(corner.section(), arc);
    boolean low = arc.centre().zM() > corner.at().zM();
    bend.setName(
        Ships.freeName(List.copyOf(corner.section().getPlates()), low ? "bilge" : "gunwale"));
    apply(Joints.cornerMoved(plates.subList(0, 1), corner.at(), arc.start()));
    apply(Joints.cornerMoved(plates.subList(1, 2), corner.at(), arc.end()));
    return bend;
  }

  private static List<Point> legs(Pick.Joint corner) {
    return corner.owners().stream()
        .map(PlatePath::of)
        .map(
            path ->
                Joints.joined(path.start(), corner.at())
                    ? path.end().minus(path.start())
                    : path.start().minus(path.end()))
        .toList();
  }

  /** Takes a piece out of a plate, which leaves two plates, one or none. */
  static void cutOut(Plate plate, double fromM, double toM) {
    PlatePath path = PlatePath.of(plate);
    List<Plate> plates = plate.getSection().getPlates();
    if (path.lengthM() - toM > Joints.JOINED_M) {
      Plate beyond = EcoreUtil.copy(plate);
      if (fromM > Joints.JOINED_M) {
        beyond.setName(Ships.freeName(List.copyOf(plates), Labels.name(plate)));
      }
      plates.add(plates.indexOf(plate) + 1, beyond);
      beyond.getOpenings().removeIf(hole -> hole.getCentreM() < toM);
      apply(
          Map.of(
              beyond,
              new PlatePath(Plates.tidy(path.pointAt(toM)), path.end(), path.curvaturePerM())));
    }
    if (fromM > Joints.JOINED_M) {
      plate.getOpenings().removeIf(hole -> hole.getCentreM() > fromM);
      apply(
          Map.of(
              plate,
              new PlatePath(path.start(), Plates.tidy(path.pointAt(fromM)), path.curvaturePerM())));
    } else {
      plates.remove(plate);
    }
  }

  /**
   * Gives plates their new lines. What stands on a plate keeps its distance from an end that stays,
   * and is trimmed off where the plate no longer reaches.
   */
  public static void apply(Map<Plate, PlatePath> paths) {
    paths.forEach(
        (plate, path) -> {
          PlatePath old = PlatePath.of(plate);
          if (path.start().distanceM(path.end()) < Joints.JOINED_M) {
            throw new InputException("That would leave " + Labels.of(plate) + " with no length.");
          }
          double[] seamsM = Plates.seamsM(plate);
          setPath(plate, path);
          double growthM = path.lengthM() - old.lengthM();
          if (Math.abs(growthM) > 1e-9) {
            boolean onlyStart = path.end().equals(old.end()) && !path.start().equals(old.start());
            refit(
                plate,
                seamsM,
                onlyStart ? growthM : old.start().minus(path.start()).dot(path.tangentAt(0)));
          }
        });
  }

  private static void refit(Plate plate, double[] oldSeamsM, double shiftM) {
    double lengthM = PlatePath.of(plate).lengthM();
    for (StiffenerRow row : List.copyOf(plate.getStiffenerRows())) {
      List<Double> kept =
          row.getPositionsM().stream()
              .map(atM -> shiftM == 0 ? atM : Double.valueOf(Plates.tidy(atM + shiftM)))
              .filter(atM -> atM > Joints.JOINED_M && atM < lengthM - Joints.JOINED_M)
              .toList();
      RowEdits.place(row, kept);
      if (kept.isEmpty()) {
        plate.getStiffenerRows().remove(row);
      }
    }
    plate.getOpenings().forEach(hole -> hole.setCentreM(Plates.tidy(hole.getCentreM() + shiftM)));
    List<Strake> strakes = List.copyOf(plate.getStrakes());
    double fromM = 0;
    for (int i = 0; i < strakes.size(); i++) {
      double toM = i == strakes.size() - 1 ? lengthM : Math.min(lengthM, oldSeamsM[i + 1] + shiftM);
      if (toM - fromM < Seams.NARROWEST_STRAKE_M) {
        plate.getStrakes().remove(strakes.get(i));
      } else {
        strakes.get(i).setWidthM(Plates.tidy(toM - fromM));
        fromM = toM;
      }
    }
    openLastStrake(plate);
  }

  /** The last strake takes the rest of the plate. */
  static void openLastStrake(Plate plate) {
    if (!plate.getStrakes().isEmpty()) {
      plate.getStrakes().get(plate.getStrakes().size() - 1).setWidthM(null);
    }
  }

  /** Sets the line alone, and leaves what stands on the plate as it is. */
  static void setPath(Plate plate, PlatePath path) {
    plate.setY1M(path.start().yM());
    plate.setZ1M(path.start().zM());
    plate.setY2M(path.end().yM());
    plate.setZ2M(path.end().zM());
    if (path.curvaturePerM() != PlatePath.of(plate).curvaturePerM()) {
      plate.setRadiusM(
          path.straight() ? null : Double.valueOf(Plates.clean(1 / path.curvaturePerM())));
    }
  }
}
