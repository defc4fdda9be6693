package org.hogsag.fe.deck;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Property;

/**
 * Finds the one system of units in which a model is a steel or aluminium structure of ship size.
 */
final class UnitFinder {
  private static final double THINNEST_MM = 1;
  private static final double THICKEST_MM = 150;
  private static final double SMALLEST_M = 0.3;
  private static final double LARGEST_M = 600;

  /** The typical values of a model, in its own units. The thickness is NaN without shells. */
  private record Sizes(double modulus, double thickness, double extent) {
    boolean isMetal(Units units) {
      double gigapascals = modulus * units.stressMPa() / 1e3;
      return gigapascals >= 180 && gigapascals <= 225 || gigapascals >= 65 && gigapascals <= 75;
    }

    boolean isShipSized(Units units) {
      double thicknessMm = thickness * units.lengthMm();
      double extentM = extent * units.lengthM();
      return !(thicknessMm < THINNEST_MM || thicknessMm > THICKEST_MM)
          && extentM >= SMALLEST_M
          && extentM <= LARGEST_M;
    }

    @Override
    public String toString() {
      return String.format(
          Locale.ROOT,
          "E = %.4g, %sa size of %.4g",
          modulus,
          Double.isNaN(thickness)
              ? ""
              : String.format(Locale.ROOT, "a typical thickness of %.4g and ", thickness),
          extent);
    }
  }

  private UnitFinder() {}

  static Units find(Path file, Mesh raw, Optional<List<Units>> given, Consumer<Finding> notes) {
    Sizes sizes = sizes(raw);
    if (given.isPresent() && given.get().size() == 1) {
      Units units = given.get().get(0);
      if (!sizes.isMetal(units) || !sizes.isShipSized(units)) {
        notes.accept(
            Finding.warning(
                "unusual-sizes",
                sizes + " are unusual for a ship in " + units.id() + ". Check the units."));
      }
      return units;
    }
    List<Units> candidates = given.orElse(List.of(Units.values()));
    List<Units> fitting =
        candidates.stream()
            .filter(
                units -> sizes.isMetal(units) && (given.isPresent() || sizes.isShipSized(units)))
            .toList();
    if (fitting.size() != 1) {
      throw new InputException(
          file
              + ": "
              + sizes
              + " leave the units in doubt. Give --units, one of "
              + Units.names(fitting.isEmpty() ? candidates : fitting));
    }
    Units units = fitting.get(0);
    String taken = "Units taken as " + units.id() + ", from " + sizes + ".";
    notes.accept(
        sizes.isShipSized(units)
            ? Finding.note("units-assumed", taken)
            : Finding.warning("unusual-sizes", "The sizes are unusual for a ship. " + taken));
    return units;
  }

  private static Sizes sizes(Mesh raw) {
    double[] moduli =
        IntStream.range(0, raw.elementCount())
            .mapToDouble(e -> raw.property(e).material().youngsModulusMPa())
            .sorted()
            .toArray();
    double[] thicknesses =
        IntStream.range(0, raw.elementCount())
            .filter(raw::isShell)
            .mapToDouble(e -> ((Property.Shell) raw.property(e)).thicknessMm())
            .sorted()
            .toArray();
    return new Sizes(
        moduli[moduli.length / 2] / Reading.MPA,
        thicknesses.length == 0 ? Double.NaN : thicknesses[thicknesses.length / 2] / Reading.MM,
        raw.bounds().sizeM().getNormInf());
  }
}
