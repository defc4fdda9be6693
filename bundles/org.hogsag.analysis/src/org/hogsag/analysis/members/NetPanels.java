package org.hogsag.analysis.members;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hogsag.buckling.CurvedPanel;
import org.hogsag.buckling.Ends;
import org.hogsag.buckling.PlatePanel;
import org.hogsag.buckling.StiffenerResult;
import org.hogsag.buckling.Stresses;
import org.hogsag.idealisation.panels.Patch;
import org.hogsag.idealisation.panels.PlateField;
import org.hogsag.idealisation.panels.Stiffening;
import org.hogsag.idealisation.topology.Extent;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.profile.Profile;
import org.hogsag.smith.Plating;
import org.hogsag.smith.Stiffener;

/** The panels and longitudinals of a section as the buckling formulas take them. */
public final class NetPanels {
  /** Leaves a member that corrosion would take whole a thickness to fail with. */
  public static final double LEAST_NET_MM = 0.1;

  /** The shares of the normal and of the shear stress in the rules' two combinations. */
  public static final List<double[]> COMBINATIONS =
      List.of(new double[] {1, 0.7}, new double[] {0.7, 1});

  private NetPanels() {}

  /** With the whole corrosion addition and the owner's extra off. */
  public static double netMm(Segment segment, double grossMm) {
    return Math.max(
        LEAST_NET_MM, grossMm - segment.voluntaryMm() - segment.corrosion().additionMm());
  }

  public static double netMm(Segment segment) {
    return netMm(segment, segment.grossThicknessMm());
  }

  /** With the whole corrosion addition off. */
  public static Stiffener net(Longitudinal one, Profile gross) {
    double thinnestMm =
        gross.shape().flanged()
            ? Math.min(gross.webThicknessMm(), gross.flangeThicknessMm())
            : gross.webThicknessMm();
    return Longitudinal.net(
        gross,
        Math.min(one.corrosion().additionMm(), thinnestMm - LEAST_NET_MM),
        one.net().yieldMPa());
  }

  public static Ends ends(Longitudinal one) {
    return one.sniped() ? Ends.BOTH_SNIPED : Ends.CONTINUOUS;
  }

  /**
   * The shear flow stays when a patch gets another thickness, so its stress is this much of what it
   * was.
   */
  public static double shearShare(Patch patch, double grossMm) {
    Segment segment = patch.segment();
    return patch.field().middle().segment().netThicknessMm()
        / Math.max(LEAST_NET_MM, segment.netThicknessMm() + grossMm - segment.grossThicknessMm());
  }

  /** Thicker strakes in a longitudinally framed panel count as a lesser breadth of this one. */
  public static PlatePanel panel(Patch patch, double netMm) {
    PlateField field = patch.field();
    double breadthM = 0;
    for (Extent extent : field.plating()) {
      boolean same =
          field.transverselyFramed()
              || field.bend()
              || extent.segment().strake() == patch.segment().strake();
      breadthM +=
          extent.lengthM()
              * (same ? 1 : Math.min(1, Math.pow(netMm / netMm(extent.segment()), 1.5)));
    }
    PlatePanel panel = PlatePanel.of(field.lengthM(), breadthM, netMm, field.leastYieldMpa());
    boolean stiffened =
        field.from().longitudinal().isPresent() || field.to().longitudinal().isPresent();
    return stiffened && !field.outstand()
        ? panel.withLongFactor(
            (longFactor(field.from(), netMm) + longFactor(field.to(), netMm)) / 2)
        : panel;
  }

  /** With its free edge, if it has one. */
  public static PlatePanel supported(PlateField field, PlatePanel panel, boolean greatestAtFrom) {
    boolean fromFree = field.from().holder() == PlateField.Holder.FREE;
    return field.outstand() ? panel.withFreeSide(fromFree == greatestAtFrom) : panel;
  }

  /** Of the field's {@link #supported} panel, or of a curved one if the field is a bend. */
  public static double utilisation(PlateField field, PlatePanel supported, Stresses stresses) {
    return field.bend()
        ? new CurvedPanel(
                field.radiusM(),
                supported.lengthM(),
                field.widthM(),
                supported.thicknessMm(),
                supported.yieldMPa(),
                true)
            .check(Stresses.of(stresses.xMPa(), 0, stresses.shearMPa()), 1)
            .utilisation()
        : supported.check(stresses, 1).utilisation();
  }

  /** Beyond 1 eta soon has no bound, so there the stress over its limit says how far it is. */
  public static double utilisation(StiffenerResult result) {
    double ratio =
        Math.max(result.stiffenerInduced().stressRatio(), result.plateInduced().stressRatio());
    return ratio > 1 ? Math.min(ratio, result.utilisation()) : result.utilisation();
  }

  /**
   * Beside a bilge or a framed side, a longitudinal takes plating no wider than on its other side.
   */
  public static Plating plating(
      Stiffening member, PlateField field, ToDoubleFunction<Segment> netMm) {
    double widthM =
        field.bend() || field.transverselyFramed()
            ? Math.min(member.one().widthM(), member.other().widthM())
            : field.widthM();
    double thinnestMm =
        field.plating().stream().map(Extent::segment).mapToDouble(netMm).min().orElseThrow();
    return new Plating(widthM, thinnestMm, field.leastYieldMpa());
  }

  private static double longFactor(PlateField.Support edge, double netMm) {
    if (edge.longitudinal().isEmpty()) {
      return edge.holder() == PlateField.Holder.CORNER ? PlatePanel.GIRDER_LONG_FACTOR : 1;
    }
    Longitudinal one = edge.longitudinal().get();
    return PlatePanel.longFactor(net(one, one.profile()), ends(one), netMm);
  }
}
