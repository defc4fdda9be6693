package org.hogsag.idealisation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hogsag.core.InputException;
import org.hogsag.idealisation.corrosion.Corrosion;
import org.hogsag.idealisation.layout.Bounds;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.idealisation.shear.ShearFlow;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.SectionProperties;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.geometry.Point;

/**
 * The table of section properties, for gross or for net scantlings.
 *
 * @param deckZM the height that the deck's modulus is taken at: the deck at side
 * @param shearCentre empty if excluded plating parts the section
 * @param weightTPerM of all the steel that is drawn, also what is sniped, excluded or cut by
 *     openings
 */
public record GirderProperties(
    SectionProperties elastic,
    double deckZM,
    double keelZM,
    Optional<Point> shearCentre,
    double weightTPerM) {
  private static final double STEEL_TM3 = 7.85;

  public static GirderProperties net(Topology topology) {
    Layout layout = topology.layout();
    Bounds bounds = layout.bounds();
    double deckZM = layout.deckAtSideZM();
    // On a tube or with tumblehome the outermost plating ends far below the deck.
    boolean isDeck = deckZM > bounds.minZM() + 0.75 * bounds.heightM();
    double steelM2 =
        topology.segments().stream()
                .mapToDouble(segment -> segment.lengthM() * segment.netThicknessMm() / 1e3)
                .sum()
            + topology.longitudinals().stream().mapToDouble(one -> one.net().areaMm2() / 1e6).sum();
    return new GirderProperties(
        SectionProperties.of(topology),
        isDeck ? deckZM : bounds.maxZM(),
        bounds.minZM(),
        shearCentre(topology),
        STEEL_TM3 * steelM2);
  }

  /** As built: with every corrosion addition and voluntary addition. */
  public static GirderProperties gross(Topology net) {
    Corrosion none = new Corrosion(0, "gross");
    List<Segment> segments =
        net.segments().stream()
            .map(
                each ->
                    new Segment(
                        each.edge(),
                        each.name(),
                        each.grossThicknessMm(),
                        0,
                        none,
                        each.yieldMpa(),
                        each.spanM(),
                        each.frameSpacingM(),
                        each.override(),
                        each.gaps()))
            .toList();
    List<Longitudinal> longitudinals =
        net.longitudinals().stream()
            .map(
                one ->
                    new Longitudinal(
                        one.id(),
                        one.root(),
                        one.name(),
                        segments.get(one.segment().id()),
                        one.profile(),
                        none,
                        Longitudinal.net(one.profile(), 0, one.net().yieldMPa()),
                        one.sniped(),
                        one.trippingSpanM(),
                        one.override()))
            .toList();
    return net(
        new Topology(net.layout(), net.cells(), segments, longitudinals, List.of(), Set.of()));
  }

  public double deckModulusM3() {
    return elastic.inertiaM4() / (deckZM - elastic.neutralAxisZM());
  }

  public double keelModulusM3() {
    return elastic.inertiaM4() / (elastic.neutralAxisZM() - keelZM);
  }

  private static Optional<Point> shearCentre(Topology topology) {
    try {
      return Optional.of(ShearFlow.centre(topology))
          .filter(at -> Double.isFinite(at.yM() + at.zM()));
    } catch (InputException parted) {
      return Optional.empty();
    }
  }
}
