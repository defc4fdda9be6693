package org.hogsag.ui.edits;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.InputException;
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

/** Drawing, moving and splitting plates. */
public final class PlateEdits {
  private static final double JOINED_M = 0.02;
  private static final double NARROWEST_STRAKE_M = 0.01;
  private static final double FIRST_THICKNESS_MM = 15;
  private static final double FIRST_SPAN_M = 2.7;

  private PlateEdits() {}

  /**
   * A straight plate with the scantlings of the nearest one, or with typical ones if it is first.
   */
  public static Plate add(Section section, Point from, Point to) {
    Point middle = from.plus(to).times(0.5);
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
    setEnds(plate, from, to);
    section.getPlates().add(plate);
    return plate;
  }

  /** Where plates go when moved. With {@code stretch}, the plates that end on them follow. */
  public static Map<Plate, PlatePath> moved(
      Section section, List<Plate> plates, Point by, boolean stretch) {
    List<PlatePath> paths = plates.stream().map(PlatePath::of).toList();
    Map<Plate, PlatePath> moved = new LinkedHashMap<>();
    if (stretch) {
      moved.putAll(
          endsMoved(
              Plates.shaped(section),
              end ->
                  paths.stream().anyMatch(path -> path.distanceM(end) <= JOINED_M)
                      ? shifted(end, by)
                      : end));
    }
    moved.putAll(endsMoved(plates, end -> shifted(end, by)));
    return moved;
  }

  /** Where these plates go when their ends at one corner move to another point. */
  public static Map<Plate, PlatePath> cornerMoved(List<Plate> plates, Point from, Point to) {
    return endsMoved(plates, end -> end.distanceM(from) <= JOINED_M ? to : end);
  }

  /**
   * Gives plates their new lines. What stands on a plate keeps its distance from an end that stays,
   * and is trimmed off where the plate no longer reaches.
   */
  public static void apply(Map<Plate, PlatePath> paths) {
    paths.forEach(
        (plate, path) -> {
          PlatePath old = PlatePath.of(plate);
          if (path.start().distanceM(path.end()) < JOINED_M) {
            throw new InputException("That would leave " + Labels.of(plate) + " with no length.");
          }
          double[] seamsM = Plates.seamsM(plate);
          setEnds(plate, path.start(), path.end());
          double growthM = path.lengthM() - old.lengthM();
          if (Math.abs(growthM) > 1e-9) {
            refit(plate, seamsM, path.end().equals(old.end()) ? growthM : 0);
          }
        });
  }

  /** Cuts the strake at this place in two alike, and returns the one towards end 2. */
  public static Strake split(Plate plate, double alongM) {
    Strake first =
        Plates.strakeAt(plate, alongM)
            .orElseThrow(() -> new InputException(Labels.of(plate) + " has no strake to split."));
    int index = plate.getStrakes().indexOf(first);
    double[] seamsM = Plates.seamsM(plate);
    double widthM = Plates.tidy(alongM - seamsM[index]);
    double restM = seamsM[index + 1] - seamsM[index] - widthM;
    if (Math.min(widthM, restM) < NARROWEST_STRAKE_M) {
      throw new InputException("There is a seam or a plate end here already.");
    }
    Strake second = EcoreUtil.copy(first);
    second.setName(null);
    second.setWidthM(first.getWidthM() == null ? null : Double.valueOf(Plates.tidy(restM)));
    first.setWidthM(widthM);
    plate.getStrakes().add(index + 1, second);
    return second;
  }

  private static Point shifted(Point point, Point by) {
    // Rounding far below the millimetre drops the noise of the sum, and nothing that was typed.
    Point sum = point.plus(by);
    return new Point(Math.round(sum.yM() * 1e9) / 1e9, Math.round(sum.zM() * 1e9) / 1e9);
  }

  private static Map<Plate, PlatePath> endsMoved(List<Plate> plates, UnaryOperator<Point> move) {
    Map<Plate, PlatePath> moved = new LinkedHashMap<>();
    for (Plate plate : plates) {
      PlatePath old = PlatePath.of(plate);
      PlatePath path =
          new PlatePath(move.apply(old.start()), move.apply(old.end()), old.curvaturePerM());
      if (path.start().distanceM(old.start()) + path.end().distanceM(old.end()) > 1e-8) {
        moved.put(plate, path);
      }
    }
    return moved;
  }

  private static void refit(Plate plate, double[] oldSeamsM, double shiftM) {
    double lengthM = PlatePath.of(plate).lengthM();
    for (StiffenerRow row : List.copyOf(plate.getStiffenerRows())) {
      List<Double> kept =
          row.getPositionsM().stream()
              .map(atM -> shiftM == 0 ? atM : Double.valueOf(Plates.tidy(atM + shiftM)))
              .filter(atM -> atM > JOINED_M && atM < lengthM - JOINED_M)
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
      if (toM - fromM < NARROWEST_STRAKE_M) {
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

  private static void setEnds(Plate plate, Point from, Point to) {
    plate.setY1M(from.yM());
    plate.setZ1M(from.zM());
    plate.setY2M(to.yM());
    plate.setZ2M(to.zM());
  }
}
