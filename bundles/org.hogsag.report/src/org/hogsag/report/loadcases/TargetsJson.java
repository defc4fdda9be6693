package org.hogsag.report.loadcases;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hogsag.loadcases.apply.CaseResult;
import org.hogsag.loadcases.girder.Goal;
import org.hogsag.loadcases.girder.Goal.Quantity;
import org.hogsag.loadcases.girder.Reached;
import org.hogsag.loadcases.girder.Target;
import org.hogsag.report.Json;

/**
 * The targets of one case in {@code loadcases.json}. The first of each kind has keys of its own,
 * and the rest stand in {@code other_targets}.
 */
final class TargetsJson {
  private TargetsJson() {}

  static void write(Json json, CaseResult result) {
    Optional<Reached> shear = result.target(Quantity.SHEAR);
    Optional<Reached> torque = result.target(Quantity.TORQUE);
    List<Reached> others = new ArrayList<>(result.targets());
    Stream.of(Quantity.values())
        .forEach(quantity -> result.target(quantity).ifPresent(others::remove));
    Target.Scales scales = result.loadCase().target().scales();
    json.put(
            "horizontal_x_m", result.target(Quantity.HORIZONTAL_MOMENT).map(met -> met.goal().xM()))
        .put("target_shear_kN", shear.map(met -> met.goal().value()))
        .put("shear_x_m", shear.map(met -> met.goal().xM()))
        .put("reference_shear_kN", scales.shearKN());
    torque.ifPresent(
        met ->
            json.put("achieved_torque_kNm", met.achieved())
                .put("torque_x_m", met.goal().xM())
                .put("shear_centre_m", met.goal().axisZM())
                .put("reference_torque_kNm", scales.torqueKNm()));
    json.put(
            "other_targets",
            others.stream()
                .map(
                    met ->
                        new Json()
                            .put("quantity", met.goal().quantity().id())
                            .put("x_m", met.goal().xM())
                            .put("target", met.goal().value())
                            .put("limit", met.goal().limit())
                            .put("achieved", met.achieved()))
                .toList())
        .put("adjustment", result.steps());
  }

  /** The vertical moment comes first. */
  static List<Goal> read(JsonNode node, double axisZM) {
    double xM = node.number("x_m");
    double momentKNm = node.optional("reference_moment_kNm").orElse(0);
    double shearKN = node.optional("reference_shear_kN").orElse(0);
    List<Goal> goals =
        new ArrayList<>(
            List.of(
                new Goal(
                    Quantity.MOMENT,
                    xM,
                    axisZM,
                    node.number("target_moment_kNm"),
                    false,
                    momentKNm)));
    node.optional("target_horizontal_moment_kNm")
        .ifPresent(
            value ->
                goals.add(
                    new Goal(
                        Quantity.HORIZONTAL_MOMENT,
                        node.optional("horizontal_x_m").orElse(xM),
                        axisZM,
                        value,
                        false,
                        momentKNm)));
    // The files of release 1.0 give no scale for a shear force of 0.
    node.optional("target_shear_kN").stream()
        .filter(value -> value != 0 || shearKN != 0)
        .forEach(
            value ->
                goals.add(
                    new Goal(
                        Quantity.SHEAR,
                        node.optional("shear_x_m").orElse(xM),
                        axisZM,
                        value,
                        false,
                        shearKN)));
    node.optional("target_torque_kNm")
        .ifPresent(
            value ->
                goals.add(
                    new Goal(
                        Quantity.TORQUE,
                        node.number("torque_x_m"),
                        node.number("shear_centre_m"),
                        value,
                        false,
                        node.number("reference_torque_kNm"))));
    for (JsonNode other :
        node.find("other_targets").isEmpty() ? List.<JsonNode>of() : node.list("other_targets")) {
      Quantity quantity =
          Stream.of(Quantity.MOMENT, Quantity.HORIZONTAL_MOMENT, Quantity.SHEAR)
              .filter(known -> known.id().equals(other.text("quantity")))
              .findAny()
              .orElseThrow(
                  () ->
                      other.error(
                          "quantity", "is not known to this version; write the decks again"));
      goals.add(
          new Goal(
              quantity,
              other.number("x_m"),
              axisZM,
              other.number("target"),
              other.text("limit").equals("true"),
              quantity == Quantity.SHEAR ? shearKN : momentKNm));
    }
    return goals;
  }
}
