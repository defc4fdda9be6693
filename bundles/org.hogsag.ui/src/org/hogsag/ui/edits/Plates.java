package org.hogsag.ui.edits;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.io.AttributeValues;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Plate;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipPackage;
import org.hogsag.model.ship.Strake;

/** Where the members of a plate lie, even while the plate is unfinished. */
public final class Plates {
  private Plates() {}

  /** False while an end is missing, or both ends are the same. */
  public static boolean hasShape(Plate plate) {
    double lengthM = PlatePath.of(plate).lengthM();
    return Double.isFinite(lengthM) && lengthM > 0;
  }

  public static List<Plate> shaped(Section section) {
    return section.getPlates().stream().filter(Plates::hasShape).toList();
  }

  /** The plate that is, or holds, the object. */
  public static Optional<Plate> of(EObject object) {
    if (object instanceof Plate plate) {
      return Optional.of(plate);
    }
    return object.eContainer() instanceof Plate plate ? Optional.of(plate) : Optional.empty();
  }

  /** The plates that are selected as a whole or through a strake. */
  public static List<Plate> selected(List<EObject> selection) {
    return selection.stream()
        .filter(object -> object instanceof Plate || object instanceof Strake)
        .flatMap(object -> of(object).stream())
        .distinct()
        .toList();
  }

  /** Where each strake begins along the plate, followed by the plate's length. */
  public static double[] seamsM(Plate plate) {
    double lengthM = PlatePath.of(plate).lengthM();
    List<Strake> strakes = plate.getStrakes();
    double[] seamsM = new double[strakes.size() + 1];
    for (int i = 0; i < strakes.size(); i++) {
      Double widthM = strakes.get(i).getWidthM();
      seamsM[i + 1] =
          widthM == null || i == strakes.size() - 1
              ? lengthM
              : Math.min(lengthM, seamsM[i] + widthM);
    }
    return seamsM;
  }

  public static Optional<Strake> strakeAt(Plate plate, double alongM) {
    double[] seamsM = seamsM(plate);
    return IntStream.range(0, seamsM.length - 1)
        .filter(i -> alongM <= seamsM[i + 1] || i == seamsM.length - 2)
        .mapToObj(plate.getStrakes()::get)
        .findFirst();
  }

  public static Optional<Plate> nearest(Section section, Point point) {
    return shaped(section).stream()
        .min(Comparator.comparingDouble(plate -> PlatePath.of(plate).distanceM(point)));
  }

  /** Whether the point lies on the half of a symmetric section that is only a mirror image. */
  public static boolean onMirrorHalf(Section section, Point point) {
    double side =
        section.getPlates().stream()
            .filter(Plates::hasShape)
            .mapToDouble(p -> p.getY1M() + p.getY2M())
            .sum();
    return section.isSymmetric() && (side < 0 ? point.yM() > 0 : point.yM() < 0);
  }

  /** Such a plate is not mirrored, and nor is what stands on it. */
  public static boolean onCentreline(Plate plate) {
    return plate.getY1M() == 0 && plate.getY2M() == 0;
  }

  /** To the millimetre, so that the mouse leaves tidy numbers in the file. */
  public static double tidy(double metres) {
    return Math.round(metres * 1000) / 1000.0;
  }

  /** Without the noise of arithmetic, yet with all that was typed. */
  public static double clean(double metres) {
    return Math.round(metres * 1e9) / 1e9;
  }

  static Point tidy(Point point) {
    return new Point(tidy(point.yM()), tidy(point.zM()));
  }

  /** Whether two members differ in nothing but their names and this one feature. */
  static boolean alike(Member one, Member other, EStructuralFeature place) {
    return one.eClass().getEAllStructuralFeatures().stream()
        .filter(feature -> feature != place && feature != ShipPackage.Literals.MEMBER__NAME)
        .allMatch(feature -> Objects.equals(one.eGet(feature), other.eGet(feature)));
  }

  /** A lone comma is the decimal mark. No size of a section reaches the thousands. */
  public static double number(String text) {
    String plain = text.replace('\u2212', '-').replaceFirst("^([+-]?\\d*),(\\d+)$", "$1.$2");
    return (Double) AttributeValues.parse(ShipPackage.Literals.PLATE__Y1_M, plain);
  }
}
