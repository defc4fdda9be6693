package org.hogsag.ui.edits;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.core.InputException;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.Strake;

/** Adding and removing the seams between the strakes of a plate. */
public final class Seams {
  static final double NARROWEST_STRAKE_M = 0.01;

  private Seams() {}

  /** Cuts the strake at this place in two alike, and returns the one towards end 2. */
  public static Strake split(Plate plate, double alongM) {
    Strake first =
        Plates.strakeAt(plate, alongM)
            .orElseThrow(() -> new InputException(Labels.of(plate) + " has no strake to split."));
    if (near(plate, alongM).isPresent()) {
      throw new InputException("There is a seam or a plate end here already.");
    }
    int index = plate.getStrakes().indexOf(first);
    double[] seamsM = Plates.seamsM(plate);
    Strake second = EcoreUtil.copy(first);
    second.setName(null);
    second.setWidthM(
        first.getWidthM() == null
            ? null
            : Double.valueOf(Plates.clean(seamsM[index + 1] - alongM)));
    first.setWidthM(Plates.clean(alongM - seamsM[index]));
    plate.getStrakes().add(index + 1, second);
    return second;
  }

  /** Puts a seam at each of two places that has none. */
  static void divide(Plate plate, double fromM, double toM) {
    DoubleStream.of(fromM, toM)
        .forEach(
            atM -> {
              if (near(plate, atM).isEmpty()) {
                split(plate, atM);
              }
            });
  }

  static List<Strake> between(Plate plate, double fromM, double toM) {
    return List.copyOf(
        plate
            .getStrakes()
            .subList(near(plate, fromM).orElseThrow(), near(plate, toM).orElseThrow()));
  }

  /** Removes the seam at this place, if the strakes on its two sides are alike. */
  static void weld(Plate plate, double atM) {
    List<Strake> strakes = plate.getStrakes();
    int index = near(plate, atM).orElse(0);
    if (index > 0 && index < strakes.size()) {
      Strake first = strakes.get(index - 1);
      Strake second = strakes.get(index);
      if (Labels.name(second).isEmpty()
          && Plates.alike(first, second, ShipPackage.Literals.STRAKE__WIDTH_M)) {
        double[] seamsM = Plates.seamsM(plate);
        first.setWidthM(
            second.getWidthM() == null
                ? null
                : Double.valueOf(Plates.clean(seamsM[index + 1] - seamsM[index - 1])));
        strakes.remove(second);
      }
    }
  }

  /** The index of the seam or end at this place. */
  private static Optional<Integer> near(Plate plate, double atM) {
    double[] seamsM = Plates.seamsM(plate);
    return IntStream.range(0, seamsM.length)
        .boxed()
        .min(Comparator.comparingDouble(i -> Math.abs(seamsM[i] - atM)))
        .filter(i -> Math.abs(seamsM[i] - atM) < NARROWEST_STRAKE_M);
  }
}
