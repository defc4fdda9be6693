package org.hogsag.idealisation.elements;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.idealisation.topology.AreaSum;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.ship.Member;
import org.hogsag.smith.CurveInput;
import org.hogsag.smith.SmithElement;

/**
 * One Smith element, with the steel that it stands for.
 *
 * @param plating its exact extents; empty for a longitudinal alone
 * @param panel of an element without a stiffener, if it is of a flat panel that may buckle
 * @param smith its area, centroid and the inputs of its curves
 */
public record Element(
    MeshingRule rule,
    List<Extent> plating,
    Optional<Longitudinal> longitudinal,
    Optional<PlatePanel> panel,
    SmithElement smith) {
  private static final double NO_AREA_M2 = 1e-12;

  public Element {
    plating = List.copyOf(plating);
  }

  /** Works out the area and centroid. There must be some plating or a longitudinal. */
  public static Element of(
      MeshingRule rule,
      List<Extent> plating,
      Optional<Longitudinal> longitudinal,
      CurveInput input) {
    AreaSum sum = new AreaSum();
    plating.forEach(sum::add);
    longitudinal.ifPresent(sum::add);
    boolean empty = sum.areaM2() < NO_AREA_M2;
    Point centre =
        empty
            ? longitudinal.map(Longitudinal::point).orElseGet(() -> plating.get(0).path().start())
            : sum.properties().centroid();
    // Rounding puts mirror images at exactly one height, so that the solver can merge them.
    double zM = Math.rint(centre.zM() * 1e9) / 1e9;
    return new Element(
        rule,
        plating,
        longitudinal,
        Optional.empty(),
        new SmithElement(centre.yM(), zM, empty ? 0 : sum.areaM2(), input));
  }

  /** This element, as a strip of a panel. */
  public Element in(Optional<PlatePanel> whole) {
    return new Element(rule, plating, longitudinal, whole, smith);
  }

  public ElementKind kind() {
    return rule.kind();
  }

  public double areaM2() {
    return smith.areaM2();
  }

  public Point centroid() {
    return new Point(smith.yM(), smith.zM());
  }

  /** The name of its longitudinal, or else of its widest plating. */
  public String name() {
    return longitudinal
        .map(Longitudinal::name)
        .orElseGet(
            () ->
                Collections.max(plating, Comparator.comparingDouble(Extent::lengthM))
                    .segment()
                    .name());
  }

  /** The row and the strakes that it came from. */
  public List<Member> members() {
    Set<Member> members = new LinkedHashSet<>();
    longitudinal.ifPresent(one -> members.add(one.row()));
    plating.forEach(extent -> members.add(extent.segment().strake()));
    return List.copyOf(members);
  }
}
