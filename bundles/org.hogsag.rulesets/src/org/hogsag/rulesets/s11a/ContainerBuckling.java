package org.hogsag.rulesets.s11a;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.analysis.members.GirderStress;
import org.hogsag.analysis.members.Judge;
import org.hogsag.analysis.members.MemberRules;
import org.hogsag.analysis.members.NetPanels;
import org.hogsag.analysis.panel.BucklingFormula;
import org.hogsag.buckling.PlateMethod;
import org.hogsag.buckling.PlatePanel;
import org.hogsag.buckling.PlateResult;
import org.hogsag.buckling.StiffenedPanel;
import org.hogsag.buckling.StiffenerMethod;
import org.hogsag.buckling.StiffenerResult;
import org.hogsag.buckling.Stresses;
import org.hogsag.idealisation.panels.Framing;
import org.hogsag.idealisation.panels.Patch;
import org.hogsag.idealisation.panels.PlateField;
import org.hogsag.idealisation.panels.Stiffening;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.model.profile.Profile;
import org.hogsag.rules.Figure;
import org.hogsag.rulesets.ur.SeaCases;
import org.hogsag.rulesets.ur.SeaCases.Figures;
import org.hogsag.rulesets.ur.SeaCases.Mode;

/** The buckling of plates and longitudinals under the hull girder's stresses, UR S11A.4. */
final class ContainerBuckling implements MemberRules {
  private static final String CLAUSE = S11aFormula.BUCKLING_CRITERION_S11A.clause();

  @Override
  public boolean complete() {
    return false;
  }

  @Override
  public Loaded load(SectionRun run, List<PlanStation> stations, Framing drawn, Tally tally) {
    SeaCases cases = new SeaCases(run, stations, CLAUSE, tally);
    StaticPressures pressures =
        new StaticPressures(
            run.idealisation().cells(), run.ship().getParticulars().getScantlingDraughtM());
    return (framing, stress) ->
        new Judges(
            framing.patches().stream().map(patch -> plate(patch, stress, cases)).toList(),
            framing.stiffenings().stream()
                .map(bar -> longitudinal(bar, stress, pressures.onKPa(bar.longitudinal()), cases))
                .toList());
  }

  private static Judge<Double> plate(Patch patch, GirderStress stress, SeaCases cases) {
    PlateField field = patch.field();
    GirderStress.Unit from = stress.at(field.from().at(), field.middle());
    GirderStress.Unit to = stress.at(field.to().at(), field.middle());
    return (grossMm, more) -> {
      if (!patch.segment().effective()) {
        return List.of();
      }
      // The rule's one curve for a free edge is that of Method B.
      PlatePanel plain =
          NetPanels.panel(patch, NetPanels.netMm(patch.segment(), grossMm))
              .with(field.outstand() ? PlateMethod.B : PlateMethod.A);
      return cases.rate(
          more,
          CLAUSE,
          loaded -> {
            double oneMpa = -from.normalMpa(loaded.girder(), loaded.still(), more);
            double otherMpa = -to.normalMpa(loaded.girder(), loaded.still(), more);
            double shearMpa =
                NetPanels.shearShare(patch, grossMm) * from.shearMpa(loaded.girder(), more);
            PlatePanel panel = NetPanels.supported(field, plain, oneMpa >= otherMpa);
            return NetPanels.COMBINATIONS.stream()
                .map(
                    shares ->
                        Math.max(oneMpa, otherMpa) > 0
                            ? Stresses.ofEdges(
                                shares[0] * oneMpa, shares[0] * otherMpa, shares[1] * shearMpa)
                            : Stresses.of(0, 0, shares[1] * shearMpa))
                .map(stresses -> plateMode(field, panel, stresses))
                .toList();
          });
    };
  }

  private static Mode plateMode(PlateField field, PlatePanel panel, Stresses stresses) {
    return mode(
        NetPanels.utilisation(field, panel, stresses),
        field.bend() ? "curved plate" : field.outstand() ? "plate with a free edge" : "plate",
        stresses,
        () -> {
          List<Figure> inputs = new ArrayList<>();
          inputs.add(Figure.of("a", 1000 * panel.lengthM(), "mm", "side along the ship"));
          inputs.add(Figure.of("b", 1000 * panel.breadthM(), "mm", "side along the girth"));
          inputs.add(
              Figure.of("t", panel.thicknessMm(), "mm", "net thickness, with all of t_c off"));
          inputs.add(Figure.of("R_eH", panel.yieldMPa(), "N/mm2", "yield stress"));
          if (field.bend()) {
            inputs.add(Figure.of("R", 1000 * field.radiusM(), "mm", "radius"));
          } else {
            PlateResult result = panel.check(stresses, 1);
            inputs.add(Figure.factor("psi", stresses.psiX(), "edge stress ratio"));
            inputs.add(Figure.factor("C", result.x().factor(), "reduction factor in compression"));
            inputs.add(
                Figure.factor("C_tau", result.shear().factor(), "reduction factor in shear"));
          }
          return inputs;
        });
  }

  private static Judge<Profile> longitudinal(
      Stiffening bar, GirderStress stress, List<Double> pressuresKPa, SeaCases cases) {
    Longitudinal one = bar.longitudinal();
    GirderStress.Unit point = stress.at(bar.segment(), one.root().alongM());
    double spanM = bar.segment().spanM();
    return (gross, more) -> {
      if (!bar.segment().effective()) {
        return List.of();
      }
      StiffenedPanel panel =
          new StiffenedPanel(
              NetPanels.plating(bar, bar.one(), NetPanels::netMm),
              NetPanels.plating(bar, bar.other(), NetPanels::netMm),
              NetPanels.net(one, gross),
              spanM,
              spanM,
              NetPanels.ends(one),
              StiffenerMethod.S11A);
      return cases.rate(
          more,
          CLAUSE,
          loaded -> {
            List<Mode> modes = new ArrayList<>();
            for (double[] shares : NetPanels.COMBINATIONS) {
              Stresses stresses =
                  Stresses.of(
                      shares[0] * SeaCases.compressionMpa(point, loaded, more),
                      0,
                      shares[1] * point.shearMpa(loaded.girder(), more));
              pressuresKPa.forEach(
                  kPa -> modes.add(stiffenerMode(panel.check(stresses, kPa, 1), stresses, kPa)));
            }
            return modes;
          });
    };
  }

  private static Mode stiffenerMode(StiffenerResult result, Stresses stresses, double kPa) {
    return mode(
        NetPanels.utilisation(result),
        "the greatest of the three modes; above 1, at most the stress over its limit",
        stresses,
        () ->
            List.of(
                Figure.of(
                    "P",
                    kPa,
                    "kN/m2",
                    "static pressure, positive on the plate side",
                    S11aFormula.STATIC_PRESSURE_S11A),
                Figure.of(
                    "sigma_a", result.axialMPa(), "N/mm2", "axial stress on the effective section"),
                Figure.factor("eta_overall", result.overall(), "overall panel"),
                Figure.factor(
                    "eta_SI", result.stiffenerInduced().utilisation(), "stiffener induced"),
                Figure.factor("eta_PI", result.plateInduced().utilisation(), "plate induced")));
  }

  private static Mode mode(
      double utilisation, String what, Stresses stresses, Supplier<List<Figure>> more) {
    return new Mode(
        utilisation,
        1,
        () -> {
          List<Figure> inputs = new ArrayList<>();
          inputs.add(
              Figure.of(
                  "sigma",
                  stresses.xMPa(),
                  "N/mm2",
                  "compression along the ship: sigma_HG, or 0.7 of it"));
          inputs.add(
              Figure.of("tau", stresses.shearMPa(), "N/mm2", "with it 0.7 tau_HG, or all of it"));
          inputs.addAll(more.get());
          return new Figures(
              inputs,
              Figure.factor("eta", utilisation, what, BucklingFormula.BUCKLING_S11A),
              Figure.factor(
                  "eta_all", 1, "allowable utilisation", S11aFormula.BUCKLING_CRITERION_S11A));
        });
  }
}
