package org.hogsag.idealisation.panels;

import java.util.List;
import java.util.Optional;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/**
 * An elementary plate panel: the plating between two longitudinal supports and two frames.
 *
 * @param plating in order across the panel
 * @param bend whether it is curved so far that it is a shell, as a bilge is
 * @param flatsM of a bend, the flat widths from its ends to the next supports
 */
public record PlateField(
    List<Extent> plating, Support from, Support to, boolean bend, double flatsM) {

  /** What holds an edge. */
  public enum Holder {
    FREE,
    LONGITUDINAL,
    /** A junction or knuckle. */
    CORNER,
    /** Where a bend begins. */
    TANGENT,
    /** The tip of a web that ends here. */
    WEB_TIP
  }

  /** One edge; {@code longitudinal} is there if one stands on it. */
  public record Support(Point at, Holder holder, Optional<Longitudinal> longitudinal) {}

  /** Along the girth. */
  public double widthM() {
    return plating.stream().mapToDouble(Extent::lengthM).sum();
  }

  /** Along the ship. */
  public double lengthM() {
    return plating.stream().mapToDouble(each -> each.segment().frameSpacingM()).max().orElseThrow();
  }

  public boolean transverselyFramed() {
    return widthM() > lengthM() + 1e-6;
  }

  public boolean outstand() {
    return from.holder() == Holder.FREE || to.holder() == Holder.FREE;
  }

  /** Of a bend: its greatest radius, and half of the flats between it and the supports. */
  public double radiusM() {
    double curvature =
        plating.stream()
            .mapToDouble(each -> Math.abs(each.segment().path().curvaturePerM()))
            .filter(each -> each > 0)
            .min()
            .orElseThrow();
    return 1 / curvature + flatsM / 2;
  }

  public double leastYieldMpa() {
    return plating.stream().mapToDouble(each -> each.segment().yieldMpa()).min().orElseThrow();
  }

  /** The piece at the middle of its width, and how far along that piece's segment the middle is. */
  public Extent middle() {
    double leftM = widthM() / 2;
    for (Extent extent : plating) {
      if (leftM <= extent.lengthM()) {
        boolean forward = plating.size() == 1 || leadsForward(extent);
        double atM = forward ? extent.fromM() + leftM : extent.toM() - leftM;
        return new Extent(extent.segment(), atM, atM);
      }
      leftM -= extent.lengthM();
    }
    return plating.get(0);
  }

  private boolean leadsForward(Extent extent) {
    PlatePath path = extent.path();
    return path.start().distanceM(from.at()) <= path.end().distanceM(from.at());
  }
}
