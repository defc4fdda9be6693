package org.hogsag.importers.ocx;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Notes;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Grades;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Material;
import org.hogsag.model.ship.Ship;

/** Makes the ship's materials from those of the file, whose yield stresses are often wrong. */
final class Steels {
  private static final double LEAST_MPA = 100;
  private static final double MOST_MPA = 1500;
  private static final double STEEL_MPA = 206_000;

  private final OcxModel model;
  private final OcxOptions options;
  private final Ship ship;
  private final Notes notes;
  private final Map<String, Material> byId = new HashMap<>();

  Steels(OcxModel model, OcxOptions options, Ship ship, Notes notes) {
    this.model = model;
    this.options = options;
    this.ship = ship;
    this.notes = notes;
    List<String> names =
        model.catalogue.all(Catalogue.Kind.MATERIAL).stream().map(Node::label).sorted().toList();
    for (String name : options.yieldsMpa().keySet()) {
      if (!names.contains(name)) {
        throw new InputException(
            "The model has no material "
                + Labels.quoted(name)
                + ". It has: "
                + String.join(", ", names));
      }
    }
  }

  /** The steel that an element refers to. */
  Material of(Node reference) {
    return byId.computeIfAbsent(
        reference.reference(),
        id -> read(model.catalogue.get(Catalogue.Kind.MATERIAL, id, reference)));
  }

  private Material read(Node node) {
    String name = node.label();
    double modulusMpa = stressMpa(node, "YoungsModulus").orElse(STEEL_MPA);
    // Far outside any solid's range, it is a wrong unit and says nothing.
    boolean otherModulus = modulusMpa > 5_000 && modulusMpa < 0.88 * STEEL_MPA;
    if (node.name().equals("Aluminium") || Grades.isNotSteel(name) || otherModulus) {
      throw node.error(
          Labels.quoted(name)
              + " is not steel, by its kind, its name or its Young's modulus. Hogsag is for steel");
    }
    Double chosenMpa = options.yieldsMpa().get(name);
    double yieldMpa = chosenMpa == null ? yieldMpa(node) : chosenMpa;
    notes.name(
        Finding.note(
            "yield",
            "Yield stress "
                + Numbers.rounded(yieldMpa)
                + " N/mm2"
                + (chosenMpa == null ? "" : ", as you gave")),
        name);
    return Grades.yieldMpa(name).orElse(0) == yieldMpa
        ? Grades.material(ship, name)
        : Grades.material(ship, yieldMpa);
  }

  private double yieldMpa(Node node) {
    String what = "Material " + Labels.quoted(node.label());
    double[] gradesMpa =
        Stream.concat(
                Stream.of(node.attribute("grade"), node.label()),
                Stream.of(node.label().split("\\s+")).filter(word -> word.length() > 2))
            .flatMapToDouble(grade -> Grades.yieldMpa(grade).stream())
            .sorted()
            .toArray();
    double statedMpa = stressMpa(node, "YieldStress").orElse(0);
    if (statedMpa >= LEAST_MPA && statedMpa <= MOST_MPA) {
      double usedMpa = Math.round(statedMpa * 1e3) / 1e3;
      DoubleStream.of(gradesMpa)
          .filter(gradeMpa -> Math.abs(gradeMpa - usedMpa) > 1)
          .findFirst()
          .ifPresent(
              gradeMpa -> {
                String doubt =
                    what
                        + " states a yield stress of "
                        + Numbers.rounded(usedMpa)
                        + " N/mm2, which was used, but its grade or name means "
                        + Numbers.rounded(gradeMpa)
                        + ".";
                boolean aboveAll = usedMpa > gradesMpa[gradesMpa.length - 1] + 1;
                notes.add(
                    (aboveAll
                            ? Finding.unsafe("yield-against-grade", doubt)
                            : Finding.warning("yield-against-grade", doubt))
                        .withRemedy("Set it with --material NAME=MPA."));
              });
      return usedMpa;
    }
    String fault =
        what
            + (statedMpa == 0
                ? " states no yield stress in a unit that can be worked out"
                : " states a yield stress of "
                    + Numbers.rounded(statedMpa)
                    + " N/mm2, which no steel has");
    if (options.fallbackMpa().isEmpty() && gradesMpa.length == 0) {
      throw node.error(fault + ", and no grade. Give one with --yield");
    }
    double takenMpa = options.fallbackMpa().orElseGet(() -> gradesMpa[0]);
    notes.add(
        Finding.warning(
            "yield-assumed",
            fault
                + ", so "
                + Numbers.rounded(takenMpa)
                + " N/mm2 was taken, "
                + (options.fallbackMpa().isPresent() ? "as you gave." : "from its grade.")));
    return takenMpa;
  }

  private OptionalDouble stressMpa(Node node, String child) {
    return model.quantities.check(node, child, Quantities.Dimension.STRESS).stream()
        .map(pascals -> pascals / 1e6)
        .findFirst();
  }
}
