package org.hogsag.importers.ocx;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;

/**
 * Reads quantities in SI units. A unit's id and symbol mean nothing, so its factor comes from its
 * root units; as files declare wrong ones that they never use, it is checked when it is used.
 */
final class Quantities {
  /** Powers of metre, kilogram and second. */
  enum Dimension {
    LENGTH(1, 0, 0),
    MASS(0, 1, 0),
    DENSITY(-3, 1, 0),
    STRESS(-1, 1, -2);

    private final Vector3D powers;

    Dimension(int metre, int kilogram, int second) {
      powers = new Vector3D(metre, kilogram, second);
    }
  }

  private record Factor(double value, Vector3D powers) {}

  private static final double FARTHEST_M = 1e5;
  private static final Map<String, Double> PREFIXES =
      Map.of(
          "", 1.0, "mu", 1e-6, "m", 1e-3, "c", 1e-2, "d", 0.1, "h", 1e2, "k", 1e3, "M", 1e6, "G",
          1e9);
  private static final Map<String, Factor> ROOTS =
      Map.of(
          "meter", new Factor(1, Dimension.LENGTH.powers),
          "inch", new Factor(0.0254, Dimension.LENGTH.powers),
          "foot", new Factor(0.3048, Dimension.LENGTH.powers),
          "yard", new Factor(0.9144, Dimension.LENGTH.powers),
          "gram", new Factor(1e-3, Dimension.MASS.powers),
          "metric_ton", new Factor(1e3, Dimension.MASS.powers),
          "second", new Factor(1, new Vector3D(0, 0, 1)),
          "newton", new Factor(1, new Vector3D(1, 1, -2)),
          "pascal", new Factor(1, Dimension.STRESS.powers));

  private final Catalogue catalogue;
  private final Map<String, Factor> factors = new ConcurrentHashMap<>();

  Quantities(Catalogue catalogue) {
    this.catalogue = catalogue;
  }

  double value(Node quantity, Dimension dimension) {
    return quantity.number("numericvalue") * factor(quantity, dimension);
  }

  /** Empty for what exporters write where they have nothing: no element, 0 or NaN. */
  static Optional<Node> given(Node owner, String child) {
    return owner
        .find(child)
        .filter(
            node -> !node.attribute("numericvalue").matches("(?i)|nan|[-+]?[0.]+(e[-+]?\\d+)?"));
  }

  /** For a figure that only serves as a check: empty if it is absent or cannot be read. */
  OptionalDouble check(Node owner, String child, Dimension dimension) {
    try {
      return given(owner, child).stream().mapToDouble(node -> value(node, dimension)).findFirst();
    } catch (InputException e) {
      return OptionalDouble.empty();
    }
  }

  double lengthM(Node quantity) {
    return near(value(quantity, Dimension.LENGTH), quantity);
  }

  /** To the micrometre, so that 0.012 m is 12 mm. */
  double lengthMm(Node quantity) {
    return Math.round(lengthM(quantity) * 1e6) / 1e3;
  }

  /** Schema 2.8 has the children X, Y and Z, and wraps a control point's. */
  Vector3D point(Node node) {
    Node point = node.find("Point3D").orElse(node);
    if (point.attribute("coordinates").isEmpty() && point.find("X").isPresent()) {
      return new Vector3D(
          lengthM(point.get("X")), lengthM(point.get("Y")), lengthM(point.get("Z")));
    }
    Vector3D atM =
        new Vector3D(point.numbers("coordinates", 3))
            .scalarMultiply(factor(point, Dimension.LENGTH));
    near(atM.getNormInf(), point);
    return atM;
  }

  /** As it is written, which may be no direction at all. */
  static Vector3D vector(Node node) {
    return node.attribute("x").isEmpty()
        ? new Vector3D(node.numbers("direction", 3))
        : new Vector3D(node.number("x"), node.number("y"), node.number("z"));
  }

  static Vector3D direction(Node node) {
    Vector3D vector = vector(node);
    if (!(vector.getNorm() > 1e-9 && vector.getNorm() < 1e9)) {
      throw node.error("it gives no direction");
    }
    return vector.normalize();
  }

  private static double near(double lengthM, Node node) {
    if (!(Math.abs(lengthM) <= FARTHEST_M)) {
      throw node.error(Numbers.rounded(lengthM) + " m is no length in a ship; check its unit");
    }
    return lengthM;
  }

  private double factor(Node quantity, Dimension dimension) {
    String id = quantity.attribute("unit");
    Factor factor =
        factors.computeIfAbsent(
            id, key -> factor(catalogue.get(Catalogue.Kind.UNIT, key, quantity)));
    if (factor.powers().distance(dimension.powers) > 0) {
      throw quantity.error(
          "by its root units, "
              + Labels.quoted(id)
              + " is not a unit of "
              + dimension.name().toLowerCase(Locale.ROOT));
    }
    return factor.value();
  }

  private static Factor factor(Node unit) {
    double value = 1;
    Vector3D powers = Vector3D.ZERO;
    for (Node root : unit.find("RootUnits").map(Node::children).orElse(List.of())) {
      Factor known = ROOTS.get(root.attribute("unit"));
      Double prefix = PREFIXES.get(root.attribute("prefix"));
      if (known == null || prefix == null) {
        throw root.error(
            "the unit "
                + Labels.quoted(root.attribute("prefix") + " " + root.attribute("unit"))
                + " is not known");
      }
      double power = root.attribute("powerNumerator").isEmpty() ? 1 : root.number("powerNumerator");
      value *= Math.pow(prefix * known.value(), power);
      powers = powers.add(power, known.powers());
    }
    return new Factor(value, powers);
  }
}
