package org.hogsag.idealisation.cells;

import java.util.HashSet;
import java.util.Set;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.model.geometry.Point;

/**
 * The measures of a hold's cross-section that the rules use. Heights are above the inner bottom.
 *
 * @param innerBottomZM h_DB, above the baseline
 * @param innerBottomBreadthM b_IB
 * @param breadthM B_H, the mean between the hoppers and the topside tanks
 * @param hopperHeightM h_HPL; 0 without hoppers
 * @param topsideFootHeightM h_HPU; the height of the deck at side without topside tanks
 * @param deckHeightM of the deck at the hatch side, or at its highest without a hatch
 * @param upperAreaM2 S_0, between the foot of the topside tanks and the deck
 * @param areaM2 up to the deck, so without the hatch coaming
 * @param hatchBreadthM 0 without a hatch
 * @param coamingHeightM of the coaming that the section shows, above the deck
 */
public record HoldShape(
    double innerBottomZM,
    double innerBottomBreadthM,
    double breadthM,
    double hopperHeightM,
    double topsideFootHeightM,
    double deckHeightM,
    double upperAreaM2,
    double areaM2,
    double hatchBreadthM,
    double coamingHeightM) {

  /**
   * The sine of 10 degrees: flatter plating is inner bottom, and plating this near upright is side.
   */
  private static final double FLAT = 0.1736;

  /** The shape of one cell. Port and starboard are averaged where they differ. */
  public static HoldShape of(Cell hold, Cells cells) {
    Outline outline = hold.outline();
    Bounds bounds = outline.bounds();
    int lowest = 0;
    for (int i = 0; i < outline.corners().size(); i++) {
      lowest = outline.corner(i).zM() < outline.corner(lowest).zM() ? i : lowest;
    }
    Wall port = Wall.of(outline, lowest, 1);
    Wall starboard = Wall.of(outline, lowest, -1);
    double bottomZM = bounds.minZM();
    double deckZM = deckZM(hold, cells);
    double hopperZM = Math.min(deckZM, Math.max(port.hopperTopZM(), starboard.hopperTopZM()));
    double footZM = Math.max(hopperZM, Math.min(deckZM, Math.min(port.topZM(), starboard.topZM())));
    double areaM2 = outline.areaBelowM2(deckZM);
    double breadthM =
        footZM - hopperZM > 1e-6
            ? (outline.areaBelowM2(footZM) - outline.areaBelowM2(hopperZM)) / (footZM - hopperZM)
            : bounds.breadthM();
    return new HoldShape(
        bottomZM,
        port.knuckle().yM() - starboard.knuckle().yM(),
        breadthM,
        hopperZM - bottomZM,
        footZM - bottomZM,
        deckZM - bottomZM,
        areaM2 - outline.areaBelowM2(footZM),
        areaM2,
        hold.hatch().map(lid -> lid.end().yM() - lid.start().yM()).orElse(0.0),
        bounds.maxZM() - deckZM);
  }

  /** The highest corner under the hatch that the hold shares with a tank is the deck's edge. */
  private static double deckZM(Cell hold, Cells cells) {
    Bounds bounds = hold.outline().bounds();
    if (hold.hatch().isEmpty()) {
      return bounds.maxZM();
    }
    Set<Point> own = new HashSet<>(hold.outline().corners());
    double sharedZM =
        cells.all().stream()
            .filter(cell -> cell.hatch().isEmpty())
            .flatMap(cell -> cell.outline().corners().stream())
            .filter(own::contains)
            .mapToDouble(Point::zM)
            .max()
            .orElse(bounds.minZM());
    double overhangZM = bounds.minZM();
    for (int i = 0; i < hold.outline().corners().size(); i++) {
      Point from = hold.outline().corner(i);
      Point to = hold.outline().corner(i + 1);
      boolean lid = to.equals(hold.hatch().get().start());
      if (!lid && from.yM() - to.yM() > Math.abs(to.zM() - from.zM())) {
        overhangZM = Math.max(overhangZM, Math.max(from.zM(), to.zM()));
      }
    }
    double deckZM = Math.max(sharedZM, overhangZM);
    return deckZM > bounds.minZM() + 0.75 * bounds.heightM() ? deckZM : bounds.maxZM();
  }

  /** One side of the hold, walked up from the inner bottom. */
  private record Wall(Point knuckle, double hopperTopZM, double topZM) {
    static Wall of(Outline outline, int lowest, int outboard) {
      int at = lowest;
      while (outward(outline, at, outboard) > 0 && rise(outline, at, outboard) < FLAT) {
        at += outboard;
      }
      Point knuckle = outline.corner(at);
      while (outward(outline, at, outboard) > FLAT) {
        at += outboard;
      }
      double hopperTopZM = outline.corner(at).zM();
      while (rise(outline, at, outboard) > 0 && outward(outline, at, outboard) > -FLAT) {
        at += outboard;
      }
      return new Wall(knuckle, hopperTopZM, outline.corner(at).zM());
    }

    private static double outward(Outline outline, int at, int outboard) {
      Point step = outline.corner(at + outboard).minus(outline.corner(at));
      return outboard * step.yM() / step.lengthM();
    }

    private static double rise(Outline outline, int at, int outboard) {
      Point step = outline.corner(at + outboard).minus(outline.corner(at));
      return step.zM() / step.lengthM();
    }
  }
}
