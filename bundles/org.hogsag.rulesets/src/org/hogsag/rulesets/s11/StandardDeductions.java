package org.hogsag.rulesets.s11;

import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.members.NetPanels;
import org.hogsag.idealisation.cells.Cell;
import org.hogsag.idealisation.cells.Cells;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.geometry.Point;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.CompartmentKind;
import org.hogsag.smith.Stiffener;

/**
 * What UR S11.5.2.1 takes off a thickness for buckling. A greater typed addition is taken instead.
 */
record StandardDeductions(Cells cells) {
  private static final double FLAT = Math.cos(Math.toRadians(25));

  double netMm(Segment segment) {
    return netMm(segment, segment.grossThicknessMm());
  }

  double netMm(Segment segment, double grossMm) {
    List<Optional<Cell>> sides =
        List.of(cells.beside(segment.id(), true), cells.beside(segment.id(), false));
    Point along = segment.path().tangentAt(segment.lengthM() / 2);
    return net(grossMm - segment.voluntaryMm(), sides, along, segment.corrosion().additionMm());
  }

  Stiffener net(Longitudinal one, Profile gross) {
    Optional<Cell> around = cells.beside(one.segment().id(), one.root().onLeft());
    List<Optional<Cell>> sides = List.of(around, around);
    double typedMm = one.corrosion().additionMm();
    Profile net =
        new Profile(
            gross.shape(),
            gross.heightMm(),
            net(gross.webThicknessMm(), sides, one.direction(), typedMm),
            gross.flangeBreadthMm(),
            gross.shape().flanged()
                ? net(gross.flangeThicknessMm(), sides, one.direction().left(), typedMm)
                : 0);
    return Longitudinal.net(net, 0, one.net().yieldMPa());
  }

  /**
   * @param wetSides those exposed to ballast or liquid cargo
   * @param flat within 25 degrees of the horizontal
   */
  static double deductionMm(double thicknessMm, int wetSides, boolean flat, boolean inHold) {
    int row = wetSides == 0 ? inHold ? 1 : 0 : wetSides + (flat ? 1 : 0);
    double[] leastMm = {0, 0.5, 2, 2};
    double[] mostMm = {0, 1, 3, 4};
    return Math.max(leastMm[row], Math.min(mostMm[row], 0.05 * row * thicknessMm));
  }

  private double net(double thicknessMm, List<Optional<Cell>> sides, Point along, double typedMm) {
    List<CompartmentKind> kinds =
        sides.stream().flatMap(Optional::stream).map(cells::kindOf).toList();
    int wet = (int) kinds.stream().filter(StandardDeductions::isWet).count();
    double standardMm =
        deductionMm(
            thicknessMm, wet, Math.abs(along.yM()) >= FLAT, kinds.contains(CompartmentKind.HOLD));
    return Math.max(NetPanels.LEAST_NET_MM, thicknessMm - Math.max(typedMm, standardMm));
  }

  private static boolean isWet(CompartmentKind kind) {
    return kind == CompartmentKind.BALLAST
        || kind == CompartmentKind.CARGO_OIL
        || kind == CompartmentKind.UNSPECIFIED;
  }
}
