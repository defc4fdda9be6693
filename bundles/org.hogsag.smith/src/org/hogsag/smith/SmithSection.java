package org.hogsag.smith;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * The elements of a whole section (both sides) with their curves. Immutable, so threads may share
 * it.
 */
public final class SmithSection {
  /** N/mm2 times m2 in kN. */
  static final double KN = 1000;

  private final List<SmithElement> elements;
  private final SmithSettings settings;
  private final OptionalDouble deckZM;
  private final ElementCurve[] curves;
  private final double areaM2;
  private final double centroidYM;
  private final double centroidZM;

  private SmithSection(List<SmithElement> elements, SmithSettings settings, OptionalDouble deckZM) {
    this.elements = List.copyOf(elements);
    this.settings = settings;
    this.deckZM = deckZM;
    curves = new ElementCurve[elements.size()];
    Map<CurveInput, ElementCurve> shared = new HashMap<>();
    double area = 0;
    double momentY = 0;
    double momentZ = 0;
    for (int i = 0; i < curves.length; i++) {
      SmithElement element = this.elements.get(i);
      curves[i] =
          shared.computeIfAbsent(element.input(), input -> ElementCurve.of(input, settings));
      area += element.areaM2();
      momentY += element.areaM2() * element.yM();
      momentZ += element.areaM2() * element.zM();
    }
    Require.positive("The area of the section", area);
    areaM2 = area;
    centroidYM = momentY / area;
    centroidZM = momentZ / area;
  }

  /** A section whose highest element stands for the strength deck. */
  public static SmithSection of(List<SmithElement> elements, SmithSettings settings) {
    return new SmithSection(elements, settings, OptionalDouble.empty());
  }

  /**
   * A section with its strength deck at side at this height. It sets the size of the steps and
   * nothing else.
   */
  public static SmithSection of(
      List<SmithElement> elements, SmithSettings settings, double deckAtSideZM) {
    Require.finite("The height of the deck", deckAtSideZM);
    return new SmithSection(elements, settings, OptionalDouble.of(deckAtSideZM));
  }

  /** The same section with other elements. */
  public SmithSection with(List<SmithElement> others) {
    return new SmithSection(others, settings, deckZM);
  }

  public List<SmithElement> elements() {
    return elements;
  }

  public SmithSettings settings() {
    return settings;
  }

  /**
   * The curves of the element with this index. Elements with equal inputs return the same object.
   */
  public ElementCurve curve(int element) {
    return curves[element];
  }

  /** Every curve that applies to some element. */
  public Set<FailureMode> modes() {
    Set<FailureMode> modes = EnumSet.noneOf(FailureMode.class);
    for (ElementCurve curve : curves) {
      modes.addAll(curve.modes());
    }
    return modes;
  }

  public double areaM2() {
    return areaM2;
  }

  public double centroidYM() {
    return centroidYM;
  }

  /** The height of the elastic neutral axis. */
  public double centroidZM() {
    return centroidZM;
  }

  /**
   * About the horizontal elastic neutral axis, without the elements' own inertia, as the method
   * sees it.
   */
  public double inertiaM4() {
    double inertia = 0;
    for (SmithElement element : elements) {
      inertia += element.areaM2() * (element.zM() - centroidZM) * (element.zM() - centroidZM);
    }
    return inertia;
  }

  /** The height of the horizontal axis that halves the yield force. */
  public double plasticAxisZM() {
    List<Integer> upwards = new ArrayList<>();
    double remaining = 0;
    for (int i = 0; i < curves.length; i++) {
      upwards.add(i);
      remaining += yieldForceKN(i) / 2;
    }
    upwards.sort(Comparator.comparingDouble(i -> elements.get(i).zM()));
    int reached = -1;
    while (remaining > 0) {
      reached++;
      remaining -= yieldForceKN(upwards.get(reached));
    }
    return elements.get(upwards.get(reached)).zM();
  }

  /** The vertical moment with every element at its yield stress, as a magnitude. */
  public double plasticMomentKNm() {
    double axis = plasticAxisZM();
    double moment = 0;
    for (int i = 0; i < curves.length; i++) {
      moment += yieldForceKN(i) * Math.abs(elements.get(i).zM() - axis);
    }
    return moment;
  }

  OptionalDouble deckZM() {
    return deckZM;
  }

  private double yieldForceKN(int element) {
    return KN * curves[element].yieldMPa() * elements.get(element).areaM2();
  }
}
