package org.hogsag.idealisation.damage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.elements.Curves;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.elements.ElementKind;
import org.hogsag.idealisation.elements.MeshingRule;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.topology.AreaSum;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.model.Labels;
import org.hogsag.model.geometry.Point;
import org.hogsag.smith.SmithSection;

/**
 * A section less what a damage takes (CSR-H Ch 5 Sec 3). Plating is cut at the outline, and a
 * longitudinal is lost only if its joint to the plating is. What survives keeps its intact curve.
 *
 * @param elements those left, in the order of the solver's elements
 */
public record DamagedSection(
    DamageShape shape,
    List<Element> elements,
    SmithSection smith,
    List<Extent> lostPlating,
    List<Longitudinal> lostLongitudinals,
    double lostAreaM2) {

  public DamagedSection {
    elements = List.copyOf(elements);
    lostPlating = List.copyOf(lostPlating);
    lostLongitudinals = List.copyOf(lostLongitudinals);
  }

  public static DamagedSection of(Idealisation intact, DamageShape shape) {
    List<Element> left = new ArrayList<>();
    List<Extent> lostPlating = new ArrayList<>();
    List<Longitudinal> lostLongitudinals = new ArrayList<>();
    Bounds reach = shape.outline().bounds();
    for (Element element : intact.elements()) {
      if (isClear(element, reach)) {
        left.add(element);
        continue;
      }
      int lostBefore = lostPlating.size();
      List<Extent> kept = new ArrayList<>();
      for (Extent extent : element.plating()) {
        for (Extent part : shape.cut(extent)) {
          (shape.takes(middle(part)) ? lostPlating : kept).add(part);
        }
      }
      Optional<Longitudinal> lost = element.longitudinal().filter(one -> shape.takes(one.point()));
      lost.ifPresent(lostLongitudinals::add);
      if (lost.isEmpty() && lostPlating.size() == lostBefore) {
        left.add(element);
      } else {
        remnant(element, kept, lost.isPresent()).ifPresent(left::add);
      }
    }
    SmithSection smith =
        intact
            .smithSection(left)
            .orElseThrow(
                () ->
                    new InputException(
                        "Damage "
                            + Labels.quoted(shape.name())
                            + " leaves nothing of section "
                            + Labels.quoted(intact.name())
                            + " that can take a moment"));
    AreaSum lost = new AreaSum();
    lostPlating.forEach(lost::add);
    lostLongitudinals.forEach(lost::add);
    return new DamagedSection(shape, left, smith, lostPlating, lostLongitudinals, lost.areaM2());
  }

  private static Optional<Element> remnant(
      Element element, List<Extent> kept, boolean longitudinalLost) {
    Optional<Longitudinal> longitudinal =
        longitudinalLost ? Optional.empty() : element.longitudinal();
    if (kept.isEmpty() && longitudinal.isEmpty()) {
      return Optional.empty();
    }
    if (longitudinalLost && element.kind() == ElementKind.STIFFENER) {
      // The next longitudinal holds this plating, a whole spacing from where it is now free.
      return Optional.of(
          Element.of(
                  MeshingRule.DAMAGE_EDGE,
                  kept,
                  longitudinal,
                  Curves.freeEdgePanel(element.plating()))
              .in(Curves.panel(element.plating(), true)));
    }
    return Optional.of(
        Element.of(element.rule(), kept, longitudinal, element.smith().input())
            .in(element.panel()));
  }

  /** A quick test that spares most elements the cutting. */
  private static boolean isClear(Element element, Bounds damage) {
    for (Extent extent : element.plating()) {
      if (isNear(middle(extent), extent.lengthM(), damage)) {
        return false;
      }
    }
    return element.longitudinal().filter(one -> isNear(one.point(), 0.001, damage)).isEmpty();
  }

  private static boolean isNear(Point point, double marginM, Bounds damage) {
    return new Bounds(
            damage.minYM() - marginM,
            damage.minZM() - marginM,
            damage.maxYM() + marginM,
            damage.maxZM() + marginM)
        .contains(point);
  }

  private static Point middle(Extent extent) {
    return extent.segment().path().pointAt((extent.fromM() + extent.toM()) / 2);
  }
}
