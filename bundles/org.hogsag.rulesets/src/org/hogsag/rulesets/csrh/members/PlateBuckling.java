package org.hogsag.rulesets.csrh.members;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.analysis.members.Extremes;
import org.hogsag.analysis.members.GirderState;
import org.hogsag.analysis.members.GirderStress;
import org.hogsag.analysis.members.MemberLoad;
import org.hogsag.analysis.members.NetPanels;
import org.hogsag.analysis.members.Rating;
import org.hogsag.analysis.members.Surcharge;
import org.hogsag.buckling.Edges;
import org.hogsag.buckling.PlatePanel;
import org.hogsag.buckling.PlateResult;
import org.hogsag.buckling.Stresses;
import org.hogsag.idealisation.panels.Patch;
import org.hogsag.idealisation.panels.PlateField;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;

/** A plate panel under the hull girder's stresses (Ch 8 Sec 3). Tension counts as no stress. */
final class PlateBuckling {
  /** F_tran of a single side whose frames have no tripping brackets. */
  private static final double SINGLE_SIDE_FACTOR = 1.15;

  private final Patch patch;
  private final PlateField field;
  private final boolean singleSide;
  private final GirderStress.Unit from;
  private final GirderStress.Unit to;
  private final Extremes cases = new Extremes();

  PlateBuckling(Patch patch, PointLoads loads, GirderStress stress) {
    this.patch = patch;
    field = patch.field();
    singleSide =
        field.transverselyFramed()
            && loads.around().shell()
            && loads.around().holdBoundary()
            && !field.bend();
    from = stress.at(field.from().at(), field.middle());
    to = stress.at(field.to().at(), field.middle());
    for (MemberLoad load : patch.segment().effective() ? loads.loads() : List.<MemberLoad>of()) {
      GirderState girder = load.girder();
      for (Sense still : HarmonisedMembers.SENSES) {
        offer(
            cases,
            load,
            still,
            -from.normalMpa(girder, still, Surcharge.NONE),
            -to.normalMpa(girder, still, Surcharge.NONE));
      }
    }
  }

  /**
   * With the compression at each edge. Tension at one edge relieves the panel, so a case with less
   * of it may govern though its other edge has less compression.
   */
  static void offer(Extremes cases, MemberLoad load, Sense still, double oneMpa, double otherMpa) {
    boolean slack = Math.max(oneMpa, otherMpa) <= 0;
    cases.offer(load, still, 0, slack ? 0 : oneMpa, slack ? 0 : otherMpa, load.girder().shearKN());
  }

  Optional<Rating> rate(double grossMm, Surcharge more) {
    Segment segment = patch.segment();
    double netMm = NetPanels.netMm(segment, grossMm);
    double shearShare = NetPanels.shearShare(patch, grossMm);
    PlatePanel panel = panel(netMm);
    return cases
        .worst(
            more,
            each -> {
              double worst = 0;
              for (double[] shares : NetPanels.COMBINATIONS) {
                worst = Math.max(worst, utilisation(panel, each, more, shares, shearShare));
              }
              return worst / Workings.allowedUtilisation(each.girder());
            })
        .map(
            worst ->
                Workings.buckling(worst, () -> inputs(panel, worst.loaded(), shearShare), mode()));
  }

  private double utilisation(
      PlatePanel panel, Extremes.Case loaded, Surcharge more, double[] shares, double shearShare) {
    return NetPanels.utilisation(
        field, supported(panel, loaded), stresses(loaded, more, shares, shearShare));
  }

  private PlatePanel supported(PlatePanel panel, Extremes.Case loaded) {
    return NetPanels.supported(field, panel, loaded.first() >= loaded.second());
  }

  private Stresses stresses(
      Extremes.Case loaded, Surcharge more, double[] shares, double shearShare) {
    double oneMpa = -shares[0] * from.normalMpa(loaded.girder(), loaded.still(), more);
    double otherMpa = -shares[0] * to.normalMpa(loaded.girder(), loaded.still(), more);
    double shearMpa = shares[1] * shearShare * from.shearMpa(loaded.girder(), more);
    if (singleSide || Math.max(oneMpa, otherMpa) <= 0) {
      return Stresses.of(Math.max(0, (oneMpa + otherMpa) / 2), 0, shearMpa);
    }
    return Stresses.ofEdges(oneMpa, otherMpa, shearMpa);
  }

  private PlatePanel panel(double netMm) {
    PlatePanel panel = NetPanels.panel(patch, netMm);
    return singleSide
        ? panel.with(Edges.SHORT_CLAMPED).withTransverseFactor(SINGLE_SIDE_FACTOR)
        : panel;
  }

  private String mode() {
    if (field.bend()) {
      return "curved plate";
    }
    return singleSide
        ? "plate of a single side, clamped at the tanks, under its mean stress"
        : field.outstand() ? "plate with a free edge" : "plate, Method A";
  }

  private List<Figure> inputs(PlatePanel panel, Extremes.Case loaded, double shearShare) {
    double[] shares =
        Collections.max(
            NetPanels.COMBINATIONS,
            Comparator.comparingDouble(
                each -> utilisation(panel, loaded, Surcharge.NONE, each, shearShare)));
    Stresses stresses = stresses(loaded, Surcharge.NONE, shares, shearShare);
    List<Figure> inputs = Workings.girder(loaded, loaded.first() >= loaded.second() ? from : to);
    inputs.addAll(
        Workings.shear(
            loaded.girder(), shearShare * from.shearMpa(loaded.girder(), Surcharge.NONE), shares));
    inputs.add(Figure.of("sigma", stresses.xMPa(), "N/mm2", "compression along the ship"));
    inputs.add(Figure.of("a", 1000 * panel.lengthM(), "mm", "side along the ship"));
    inputs.add(Figure.of("b", 1000 * panel.breadthM(), "mm", "side along the girth"));
    inputs.add(Figure.of("t", panel.thicknessMm(), "mm", "net thickness, with all of t_c off"));
    inputs.add(Workings.yieldStress(panel.yieldMPa()));
    if (field.bend()) {
      inputs.add(
          Figure.of("R", 1000 * field.radiusM(), "mm", "radius, with half the flats beside it"));
    } else {
      PlateResult result = supported(panel, loaded).check(stresses, 1);
      inputs.add(Figure.factor("psi", stresses.psiX(), "edge stress ratio"));
      inputs.add(Figure.factor("K", result.x().bucklingFactor(), "buckling factor in compression"));
      inputs.add(Figure.factor("C", result.x().factor(), "reduction factor in compression"));
      inputs.add(Figure.factor("C_tau", result.shear().factor(), "reduction factor in shear"));
    }
    return inputs;
  }
}
