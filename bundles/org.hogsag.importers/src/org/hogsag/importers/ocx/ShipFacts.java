package org.hogsag.importers.ocx;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.Limits;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;

/**
 * Reads the particulars. They are mandatory, so exporters fill those that they lack with NaN or 0.
 */
record ShipFacts(Map<String, Node> facts, Quantities quantities) {
  void fill(Ship ship, Consumer<Finding> notes) {
    String name =
        attribute("ShipDesignation", "shipName").isEmpty()
            ? attribute("Vessel", "name")
            : attribute("ShipDesignation", "shipName");
    if (!name.isEmpty() && name.length() <= Limits.TEXT_CHARACTERS) {
      ship.setName(name);
    }
    Particulars particulars = ShipFactory.eINSTANCE.createParticulars();
    lengthM("RuleLength").ifPresent(particulars::setRuleLengthM);
    lengthM("MouldedBreadth").ifPresent(particulars::setBreadthM);
    lengthM("MouldedDepth").ifPresent(particulars::setDepthM);
    lengthM("ScantlingDraught").ifPresent(particulars::setScantlingDraughtM);
    blockCoefficient().ifPresent(particulars::setBlockCoefficient);
    lengthM("FreeboardLength").ifPresent(particulars::setFreeboardLengthM);
    lengthM("NormalBallastDraught").ifPresent(particulars::setNormalBallastDraughtM);
    lengthM("HeavyBallastDraught").ifPresent(particulars::setHeavyBallastDraughtM);
    String type = attribute("ShipDesignation", "shipType").toLowerCase(Locale.ROOT);
    particulars.setShipType(
        type.contains("bulk")
            ? ShipType.BULK_CARRIER
            : type.matches(".*(oil|crude|vlcc).*|tanker") ? ShipType.OIL_TANKER : ShipType.OTHER);
    ship.setParticulars(particulars);
    for (Problem fault : faults(ship)) {
      EStructuralFeature value = fault.feature();
      if (value != null && !value.isRequired() && particulars.eIsSet(value)) {
        particulars.eUnset(value);
        notes.accept(
            Finding.note("ocx-particulars", "Not taken from the file: " + fault.cause() + "."));
      }
    }
    List<String> faults = faults(ship).stream().map(Problem::cause).toList();
    if (faults.isEmpty()) {
      notes.accept(
          Finding.note(
                  "ocx-particulars",
                  "The particulars are the file's, and the ship type is "
                      + Labels.words(particulars.getShipType().getLiteral())
                      + ".")
              .withRemedy("Check the type, and add the notation and the still-water limits."));
      return;
    }
    ship.setParticulars(null);
    String given =
        particulars.eClass().getEAllAttributes().stream()
            .filter(value -> value.isRequired() && particulars.eIsSet(value))
            .map(
                value ->
                    Labels.ofValue(value)
                        + " as "
                        + Numbers.rounded((Double) particulars.eGet(value)))
            .collect(Collectors.joining(", "));
    notes.accept(
        Finding.note(
            "ocx-particulars",
            "The ship has no particulars, since in the file "
                + String.join(", ", faults)
                + "."
                + (given.isEmpty() ? "" : " It gives " + given + ".")));
  }

  private static List<Problem> faults(Ship ship) {
    return ShipValidator.validateWithoutSections(ship).stream()
        .filter(problem -> problem.isError() && problem.element() == ship.getParticulars())
        .toList();
  }

  /** The rule length is measured aft from the fore perpendicular. */
  Optional<Finding> placement() {
    double aftEndM =
        lengthM("FP_Pos").orElse(Double.NaN) - lengthM("RuleLength").orElse(Double.NaN);
    return Math.abs(aftEndM) > 0.05
        ? Optional.of(
            Finding.warning(
                    "ocx-origin",
                    "x is the file's, in which the rule length starts at x = "
                        + Numbers.trimmed(aftEndM, 2)
                        + " m. The rule loads count x from there.")
                .withRemedy("Away from amidships, take that much off the section's x."))
        : Optional.empty();
  }

  private String attribute(String element, String key) {
    return Optional.ofNullable(facts.get(element)).map(node -> node.attribute(key)).orElse("");
  }

  private OptionalDouble lengthM(String child) {
    return Optional.ofNullable(facts.get("PrincipalParticulars")).stream()
        .flatMapToDouble(
            node -> quantities.check(node, child, Quantities.Dimension.LENGTH).stream())
        .filter(valueM -> Math.abs(valueM) < 1e6)
        .map(valueM -> Math.round(valueM * 1e6) / 1e6)
        .findFirst();
  }

  private OptionalDouble blockCoefficient() {
    return Optional.ofNullable(facts.get("PrincipalParticulars"))
        .flatMap(node -> Quantities.given(node, "BlockCoefficient"))
        .filter(
            node -> node.attribute("numericvalue").matches("\\d{0,3}\\.?\\d+([eE][-+]?\\d{1,2})?"))
        .stream()
        .mapToDouble(node -> node.number("numericvalue"))
        .findFirst();
  }
}
