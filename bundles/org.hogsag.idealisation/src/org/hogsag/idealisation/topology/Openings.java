package org.hogsag.idealisation.topology;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.ship.Opening;

/**
 * Decides how much of each opening is deducted (CSR-BC Ch 5 Sec 1). Small openings in the deck, and
 * those in the bottom, are free up to 0.06 (B - the large ones' breadth). All others go in full.
 */
final class Openings {
  private static final double FREE_SHARE = 0.06;
  private static final double SMALL_CIRCLE_M = 0.9;
  private static final double SMALL_ELLIPSE_BREADTH_M = 1.2;
  private static final double SMALL_ELLIPSE_LENGTH_M = 2.5;
  private static final double NEAR_HORIZONTAL = Math.cos(Math.toRadians(20));

  private enum Zone {
    DECK,
    BOTTOM,
    OTHER
  }

  private final Cells cells;
  private final Map<Zone, Double> smallShare = new EnumMap<>(Zone.class);

  Openings(Layout layout, Cells cells) {
    this.cells = cells;
    double[] smallM = new double[Zone.values().length];
    double[] largeM = new double[Zone.values().length];
    for (Edge edge : layout.edges()) {
      for (Gap gap : whole(edge)) {
        (isSmall(gap.opening()) ? smallM : largeM)[zone(edge).ordinal()] += gap.toM() - gap.fromM();
      }
    }
    for (Cell cell : cells.all()) {
      largeM[Zone.DECK.ordinal()] += cell.hatch().map(PlatePath::lengthM).orElse(0.0);
    }
    double breadthM = layout.mouldedBounds().breadthM();
    for (Zone zone : Zone.values()) {
      double freeM =
          zone == Zone.OTHER ? 0 : FREE_SHARE * Math.max(0, breadthM - largeM[zone.ordinal()]);
      double totalM = smallM[zone.ordinal()];
      smallShare.put(zone, totalM > freeM ? 1 - freeM / totalM : 0);
    }
  }

  List<Gap> gaps(Edge edge) {
    return whole(edge).stream()
        .map(
            gap ->
                isSmall(gap.opening())
                    ? new Gap(gap.opening(), gap.fromM(), gap.toM(), smallShare.get(zone(edge)))
                    : gap)
        .toList();
  }

  /** Where openings overlap, the steel is taken away once. */
  private static List<Gap> whole(Edge edge) {
    List<Opening> openings = new ArrayList<>(edge.strake().getPlate().getOpenings());
    openings.sort(
        Comparator.comparingDouble(opening -> opening.getCentreM() - opening.getBreadthM() / 2));
    List<Gap> gaps = new ArrayList<>();
    double reachedM = edge.plateFromM();
    for (Opening opening : openings) {
      double fromM = Math.max(reachedM, opening.getCentreM() - opening.getBreadthM() / 2);
      double toM = Math.min(edge.plateToM(), opening.getCentreM() + opening.getBreadthM() / 2);
      if (toM > fromM) {
        gaps.add(new Gap(opening, fromM - edge.plateFromM(), toM - edge.plateFromM(), 1));
        reachedM = toM;
      }
    }
    return gaps;
  }

  /** The rule knows no small rectangular opening, and an ellipse of unknown length may be long. */
  private static boolean isSmall(Opening opening) {
    return switch (opening.getShape()) {
      case CIRCULAR -> opening.getBreadthM() <= SMALL_CIRCLE_M;
      case ELLIPTICAL ->
          opening.getBreadthM() <= SMALL_ELLIPSE_BREADTH_M
              && opening.getLengthM() != null
              && opening.getLengthM() <= SMALL_ELLIPSE_LENGTH_M;
      case RECTANGULAR -> false;
    };
  }

  private Zone zone(Edge edge) {
    double rise = edge.path().tangentAt(edge.path().lengthM() / 2).left().zM();
    if (Math.abs(rise) < NEAR_HORIZONTAL) {
      return Zone.OTHER;
    }
    if (cells.beside(edge.id(), rise > 0).isEmpty()) {
      return Zone.DECK;
    }
    return cells.beside(edge.id(), rise < 0).isEmpty() ? Zone.BOTTOM : Zone.OTHER;
  }
}
