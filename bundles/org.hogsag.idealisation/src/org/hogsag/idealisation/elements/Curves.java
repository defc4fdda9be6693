package org.hogsag.idealisation.elements;

import java.util.List;
import java.util.Optional;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.smith.CurveInput;
import org.hogsag.smith.Plating;

/** Makes the inputs of load-end shortening curves from extents of plating. */
public final class Curves {
  /**
   * A long plate with a free edge buckles at k = 0.425, a supported one at k = 4, so at the same
   * stress when the supported one is this many times as wide.
   */
  private static final double FREE_EDGE_WIDTHS = Math.sqrt(4 / 0.425);

  private Curves() {}

  /** For plating supported on both sides. A long panel buckles in square half waves. */
  static CurveInput supportedPanel(List<Extent> panel) {
    return plate(panel, 1);
  }

  public static CurveInput freeEdgePanel(List<Extent> panel) {
    return plate(panel, FREE_EDGE_WIDTHS);
  }

  static CurveInput stiffener(Longitudinal longitudinal, List<Extent> attached, double breadthM) {
    Plating mean = averaged(attached);
    return new CurveInput.StiffenerElement(
        new Plating(round(breadthM), mean.thicknessMm(), mean.yieldMPa()),
        longitudinal.net(),
        longitudinal.segment().spanM(),
        longitudinal.sniped(),
        longitudinal.trippingSpanM());
  }

  public static Optional<PlatePanel> panel(List<Extent> extents, boolean freeEdge) {
    if (extents.isEmpty()) {
      return Optional.empty();
    }
    Plating mean = averaged(extents);
    return Optional.of(
        new PlatePanel(
            round(mean.breadthM()),
            frameSpacingM(extents),
            mean.thicknessMm(),
            mean.yieldMPa(),
            freeEdge));
  }

  /** With the yield stress averaged by area. */
  public static CurveInput hardCorner(List<Extent> plating, Optional<Longitudinal> longitudinal) {
    double areaM2 =
        longitudinal
            .map(one -> one.areaM2() > 0 || !plating.isEmpty() ? one.areaM2() : 1)
            .orElse(0.0);
    double force = areaM2 * longitudinal.map(one -> one.net().yieldMPa()).orElse(0.0);
    for (Extent extent : plating) {
      double partM2 = extent.lengthM() * extent.segment().netThicknessMm() / 1000;
      areaM2 += partM2;
      force += partM2 * extent.segment().yieldMpa();
    }
    return new CurveInput.HardCorner(round(force / areaM2));
  }

  /** Where the frame spacing changes across a panel, the widest governs. */
  static double frameSpacingM(List<Extent> panel) {
    return panel.stream().mapToDouble(extent -> extent.segment().frameSpacingM()).max().orElse(0);
  }

  private static CurveInput plate(List<Extent> panel, double widths) {
    Plating mean = averaged(panel);
    double widthM = round(widths * mean.breadthM());
    return new CurveInput.PlateElement(
        Math.min(widthM, frameSpacingM(panel)), widthM, mean.thicknessMm(), mean.yieldMPa());
  }

  /** KC 519. */
  private static Plating averaged(List<Extent> extents) {
    Plating mean =
        Plating.averaged(
            extents.stream()
                .map(
                    extent ->
                        new Plating(
                            extent.lengthM(),
                            extent.segment().netThicknessMm(),
                            extent.segment().yieldMpa()))
                .toList());
    return new Plating(mean.breadthM(), round(mean.thicknessMm()), round(mean.yieldMPa()));
  }

  /** Rounding noise would keep like elements from sharing one curve. */
  private static double round(double value) {
    return Math.rint(value * 1e8) / 1e8;
  }
}
