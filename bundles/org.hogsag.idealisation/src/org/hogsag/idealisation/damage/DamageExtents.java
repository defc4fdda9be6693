package org.hogsag.idealisation.damage;

import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.layout.Edge;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.layout.Node;
import org.hogsag.idealisation.layout.Outline;
import org.hogsag.idealisation.layout.Root;

/**
 * The sizes of the rule's damages, from the moulded lines (CSR-H Ch 5 Sec 3).
 *
 * @param deckZM the freeboard deck at side, from which a collision runs down
 */
public record DamageExtents(
    double deckZM,
    double collisionHeightM,
    double collisionDepthM,
    double groundingHeightM,
    double groundingBreadthM) {
  /**
   * An inner hull or inner bottom survives unless the damage reaches further than it, so a box
   * stops this far short.
   */
  private static final double SHORT_M = 1e-4;

  /** Takes a box clear of the shell. */
  private static final double OUTSIDE_SHARE = 0.015;

  /** Fills the gaps between the positions at which a member is just lost. */
  private static final int EVEN_STEPS = 10;

  public DamageShape collision(Layout layout, boolean port) {
    Bounds hull = layout.mouldedBounds();
    Bounds all = layout.bounds();
    double outsideM = OUTSIDE_SHARE * hull.breadthM();
    double depthM = collisionDepthM - SHORT_M;
    double footZM = deckZM - collisionHeightM + SHORT_M;
    double topZM = Math.max(deckZM, all.maxZM()) + outsideM;
    return port
        ? new DamageShape(
            "Collision, port",
            Outline.box(hull.maxYM() - depthM, footZM, all.maxYM() + outsideM, topZM))
        : new DamageShape(
            "Collision, starboard",
            Outline.box(all.minYM() - outsideM, footZM, hull.minYM() + depthM, topZM));
  }

  public DamageShape grounding(Layout layout, double centreYM) {
    Bounds hull = layout.mouldedBounds();
    return new DamageShape(
        String.format(Locale.ROOT, "Grounding, centred at y = %.2f m", centreYM),
        Outline.box(
            centreYM - groundingBreadthM / 2,
            layout.bounds().minZM() - OUTSIDE_SHARE * hull.breadthM(),
            centreYM + groundingBreadthM / 2,
            hull.minZM() + groundingHeightM - SHORT_M));
  }

  /**
   * The centres among which the worst grounding lies. Strength drops in a step wherever an edge of
   * the damage just takes a longitudinal or a girder, and changes evenly in between. A mirrored
   * section needs only its port side.
   */
  public List<Double> groundingCentresYM(Layout layout) {
    Bounds hull = layout.mouldedBounds();
    double middleM = (hull.minYM() + hull.maxYM()) / 2;
    double playM = Math.max(0, hull.breadthM() - groundingBreadthM) / 2;
    double leastM = layout.edges().stream().anyMatch(Edge::mirrored) ? middleM : middleM - playM;
    DoubleStream members =
        Stream.concat(
                layout.roots().stream().map(Root::point), layout.nodes().stream().map(Node::point))
            .filter(point -> point.zM() < hull.minZM() + groundingHeightM)
            .flatMapToDouble(
                point ->
                    DoubleStream.of(
                        point.yM() - groundingBreadthM / 2, point.yM() + groundingBreadthM / 2));
    DoubleStream even =
        IntStream.rangeClosed(0, EVEN_STEPS)
            .mapToDouble(step -> middleM + playM * (2.0 * step / EVEN_STEPS - 1));
    return DoubleStream.concat(members, even)
        .filter(yM -> yM >= leastM - 1e-9 && yM <= middleM + playM + 1e-9)
        .map(yM -> Math.rint(yM * 1e7) / 1e7 + 0.0)
        .sorted()
        .distinct()
        .boxed()
        .toList();
  }
}
