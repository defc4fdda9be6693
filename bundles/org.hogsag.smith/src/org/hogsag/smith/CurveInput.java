package org.hogsag.smith;

import java.util.List;

/**
 * What an element's load-end shortening curves depend on. Elements with equal inputs share one
 * curve.
 */
public sealed interface CurveInput {

  /**
   * A curve in compression that was computed elsewhere. In tension it is elasto-plastic.
   *
   * @param strains over the yield strain, rising from 0
   * @param stresses over the yield stress
   */
  record Computed(double yieldMPa, List<Double> strains, List<Double> stresses)
      implements CurveInput {
    public Computed {
      Require.positive("The yield stress of a panel", yieldMPa);
      strains = List.copyOf(strains);
      stresses = List.copyOf(stresses);
    }
  }

  /** Plating that cannot buckle. */
  record HardCorner(double yieldMPa) implements CurveInput {
    public HardCorner {
      Require.positive("The yield stress of a hard corner", yieldMPa);
    }
  }

  /**
   * A stiffener with its attached plating.
   *
   * @param spanM spacing of the primary supporting members; brackets on one side do not shorten it
   *     (KC 521)
   * @param sniped the stiffener shapes the curve but carries no force, so the element's area and
   *     centroid must be those of the plating alone (KC 520)
   * @param trippingSpanM the length for torsional buckling: the largest gap between supports and
   *     tripping brackets
   */
  record StiffenerElement(
      Plating plating, Stiffener stiffener, double spanM, boolean sniped, double trippingSpanM)
      implements CurveInput {
    public StiffenerElement {
      Require.positive("The span", spanM);
      Require.positive("The gap between tripping brackets", trippingSpanM);
    }

    /** Without tripping brackets. */
    public StiffenerElement(Plating plating, Stiffener stiffener, double spanM, boolean sniped) {
      this(plating, stiffener, spanM, sniped, spanM);
    }

    /** The area that carries force, before any opening is deducted. */
    public double loadedAreaM2() {
      return (plating.areaMm2() + (sniped ? 0 : stiffener.areaMm2())) * 1e-6;
    }
  }

  /**
   * Transversely stiffened plating. The sides are those of the whole panel, however little of it
   * the element covers.
   *
   * @param spacingM s, the spacing of the transverse stiffeners (KC 428)
   * @param longSideM l, the longer side of the panel (KC 428)
   */
  record PlateElement(double spacingM, double longSideM, double thicknessMm, double yieldMPa)
      implements CurveInput {
    public PlateElement {
      Require.positive("The stiffener spacing", spacingM);
      Require.positive("The long side of a panel", longSideM);
      Require.positive("The net thickness of a panel", thicknessMm);
      Require.positive("The yield stress of a panel", yieldMPa);
      if (spacingM > longSideM) {
        throw new IllegalArgumentException(
            "The long side of a panel, "
                + longSideM
                + " m, is less than its spacing, "
                + spacingM
                + " m");
      }
    }

    /** A panel with these two sides, in either order. */
    public static PlateElement ofSides(
        double oneSideM, double otherSideM, double thicknessMm, double yieldMPa) {
      return new PlateElement(
          Math.min(oneSideM, otherSideM), Math.max(oneSideM, otherSideM), thicknessMm, yieldMPa);
    }

    /**
     * Whether the panel is so nearly square that Hogsag's guard changes the rule's curve at small
     * strain.
     */
    public boolean needsNearSquareGuard() {
      return PlateCurve.dips(spacingM / longSideM);
    }
  }
}
