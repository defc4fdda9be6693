package org.hogsag.idealisation.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hogsag.idealisation.cells.Faces.Link;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.layout.Node;
import org.hogsag.model.geometry.PlatePath;
import org.hogsag.model.geometry.Point;

/** Finds hatch openings: where, seen from above, the section drops deeply between two rims. */
final class Hatches {
  /**
   * A drop of this share of the section's height is a hold; a smaller one is a well in the deck.
   */
  private static final double DEEP_SHARE = 0.25;

  /** Nodes this close in y are one above the other. */
  private static final double COLUMN_M = 1e-6;

  private static final double LEDGE_M = 0.5;

  private final Layout layout;

  /** The highest node at each y. */
  private final List<Node> tops = new ArrayList<>();

  /** The highest plating between each top and the next. */
  private final double[] skyline;

  private Hatches(Layout layout) {
    this.layout = layout;
    List<Node> across = new ArrayList<>(layout.nodes());
    across.sort(Comparator.comparingDouble(node -> node.point().yM()));
    int[] column = new int[across.size()];
    for (Node node : across) {
      int last = tops.size() - 1;
      if (last < 0 || node.point().yM() - tops.get(last).point().yM() > COLUMN_M) {
        tops.add(node);
      } else if (node.point().zM() > topZM(last)) {
        tops.set(last, node);
      }
      column[node.id()] = tops.size() - 1;
    }
    skyline = new double[tops.size() - 1];
    Arrays.fill(skyline, Double.NEGATIVE_INFINITY);
    for (Edge edge : layout.edges()) {
      Point a = layout.nodes().get(edge.from()).point();
      Point b = layout.nodes().get(edge.to()).point();
      int end = Math.max(column[edge.from()], column[edge.to()]);
      for (int gap = Math.min(column[edge.from()], column[edge.to()]); gap < end; gap++) {
        double yM = (tops.get(gap).point().yM() + tops.get(gap + 1).point().yM()) / 2;
        skyline[gap] =
            Math.max(skyline[gap], a.zM() + (b.zM() - a.zM()) * (yM - a.yM()) / (b.yM() - a.yM()));
      }
    }
  }

  /** A lid for each opening, from starboard to port. */
  static List<Link> lids(Layout layout) {
    return new Hatches(layout).lids();
  }

  private List<Link> lids() {
    double[] portRim = new double[tops.size() + 1];
    portRim[tops.size()] = Double.NEGATIVE_INFINITY;
    for (int top = tops.size() - 1; top >= 0; top--) {
      portRim[top] = Math.max(portRim[top + 1], topZM(top));
    }
    double dropM = DEEP_SHARE * layout.bounds().heightM();
    List<Link> lids = new ArrayList<>();
    double starboardRim = Double.NEGATIVE_INFINITY;
    int from = -1;
    for (int gap = 0; gap < skyline.length; gap++) {
      starboardRim = Math.max(starboardRim, topZM(gap));
      double deepZM = Math.min(starboardRim, portRim[gap + 1]) - dropM;
      boolean deep = skyline[gap] < deepZM;
      if (deep && from < 0) {
        from = gap;
      }
      if (from >= 0 && (!deep || topZM(gap + 1) >= deepZM)) {
        Node starboard = rim(tops.get(from));
        Node port = rim(tops.get(topZM(gap + 1) >= deepZM ? gap + 1 : gap));
        if (starboard.id() != port.id()) {
          lids.add(
              new Link(
                  starboard.id(), port.id(), new PlatePath(starboard.point(), port.point(), 0)));
        }
        from = -1;
      }
    }
    return lids;
  }

  /** The top of the coaming, even where the deck stands a little proud of it. */
  private Node rim(Node edge) {
    Node top = climb(edge);
    if (top == edge && edge.edges().size() == 1) {
      Node behind =
          layout.nodes().get(layout.edges().get(edge.edges().get(0)).otherNode(edge.id()));
      if (behind.point().distanceM(edge.point()) <= LEDGE_M
          && climb(behind).point().zM() > edge.point().zM() + layout.toleranceM()) {
        return climb(behind);
      }
    }
    return top;
  }

  /** Follows steep plating upwards, to the top of a coaming that leans outboard. */
  private Node climb(Node foot) {
    Node top = foot;
    for (Node below = null; below != top; ) {
      below = top;
      for (int edge : below.edges()) {
        Node other = layout.nodes().get(layout.edges().get(edge).otherNode(below.id()));
        Point step = other.point().minus(below.point());
        if (step.zM() > Math.abs(step.yM())) {
          top = other;
        }
      }
    }
    return top;
  }

  private double topZM(int top) {
    return tops.get(top).point().zM();
  }
}
