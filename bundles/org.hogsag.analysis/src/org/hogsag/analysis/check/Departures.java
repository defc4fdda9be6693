package org.hogsag.analysis.check;

import static org.hogsag.core.units.Numbers.number;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.corrosion.CorrosionTable;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.MeshingRule;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.ShipFactory;

/** Names what the user typed that makes a section stronger than the rules would take it. */
public final class Departures {
  private Departures() {}

  public static List<String> of(Section section, Idealisation idealisation) {
    List<String> warnings = new ArrayList<>();
    List<String> bare = tooLittleCorrosion(idealisation.topology());
    if (!bare.isEmpty()) {
      warnings.add(
          "The corrosion addition typed for "
              + some(bare)
              + " is below any in the rules' table, so the checks use too thick a net scantling."
              + " An empty tc in a section table is a typed 0; remove it to get the rule's addition.");
    }
    List<String> forced =
        idealisation.elements().stream()
            .filter(element -> element.rule() == MeshingRule.FORCED_CORNER)
            .map(Element::name)
            .distinct()
            .toList();
    if (!forced.isEmpty()) {
      warnings.add(
          "An override makes a hard corner, which cannot buckle, of " + some(forced) + ".");
    }
    MeshingSettings own = Layout.meshing(section);
    MeshingSettings rule = ShipFactory.eINSTANCE.createMeshingSettings();
    if (own.getHardCornerThicknesses() > rule.getHardCornerThicknesses()) {
      warnings.add(
          "Hard corners reach "
              + number(own.getHardCornerThicknesses())
              + " t, but by the rule "
              + number(rule.getHardCornerThicknesses())
              + " t.");
    }
    if (own.getKnuckleAngleDeg() < rule.getKnuckleAngleDeg()) {
      warnings.add(
          "Knuckles over "
              + number(own.getKnuckleAngleDeg())
              + " degrees are hard corners, but by the rule only those over "
              + number(rule.getKnuckleAngleDeg())
              + ".");
    }
    return warnings;
  }

  private static List<String> tooLittleCorrosion(Topology topology) {
    return Stream.concat(
            topology.segments().stream()
                .filter(
                    one ->
                        one.effective()
                            && one.corrosion().additionMm() < CorrosionTable.LEAST_PLATING_MM)
                .map(Segment::name),
            topology.longitudinals().stream()
                .filter(
                    one ->
                        one.effective()
                            && one.corrosion().additionMm() < CorrosionTable.LEAST_STIFFENER_MM)
                .map(Longitudinal::name))
        .distinct()
        .toList();
  }

  private static String some(List<String> names) {
    return Labels.quoted(names.get(0))
        + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : "");
  }
}
