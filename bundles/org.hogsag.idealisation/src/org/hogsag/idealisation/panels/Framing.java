package org.hogsag.idealisation.panels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Topology;

/**
 * The plate panels and longitudinals of a section, without the mirror images of a symmetric one.
 * Sections that differ only in scantlings have the same ones in the same order.
 */
public record Framing(List<Patch> patches, List<Stiffening> stiffenings) {
  public static Framing of(Topology topology) {
    List<PlateField> fields = new FieldFinder(topology).fields();
    List<Patch> patches = new ArrayList<>();
    for (PlateField field : fields) {
      field.plating().stream()
          .filter(extent -> !extent.segment().edge().mirrored())
          .forEach(extent -> patches.add(new Patch(patches.size(), field, extent)));
    }
    Map<Integer, List<Patch>> bySegment =
        patches.stream().collect(Collectors.groupingBy(patch -> patch.segment().id()));
    List<Stiffening> stiffenings = new ArrayList<>();
    double reachM = 2 * topology.layout().toleranceM();
    for (Longitudinal one : topology.longitudinals()) {
      if (!one.segment().edge().mirrored()) {
        List<PlateField> beside =
            beside(one, fields, bySegment.getOrDefault(one.segment().id(), patches), reachM);
        stiffenings.add(
            new Stiffening(stiffenings.size(), one, beside.get(0), beside.get(beside.size() - 1)));
      }
    }
    return new Framing(List.copyOf(patches), List.copyOf(stiffenings));
  }

  /** One that stands on a junction has only the panel of its own plate. */
  private static List<PlateField> beside(
      Longitudinal one, List<PlateField> fields, List<Patch> own, double reachM) {
    List<PlateField> held =
        fields.stream()
            .filter(field -> holds(field.from(), one, reachM) || holds(field.to(), one, reachM))
            .toList();
    return held.isEmpty()
        ? List.of(
            Collections.min(
                    own, Comparator.comparingDouble(patch -> patch.middle().distanceM(one.point())))
                .field())
        : held;
  }

  private static boolean holds(PlateField.Support support, Longitudinal one, double reachM) {
    return support.holder() == PlateField.Holder.LONGITUDINAL
        && support.at().distanceM(one.point()) <= reachM;
  }
}
