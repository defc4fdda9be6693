package org.hogsag.rulesets.s11;

import static org.hogsag.rulesets.s11.S11Formula.BUCKLING_S11;

import java.util.ArrayList;
import java.util.List;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.PlanStation;
import org.hogsag.analysis.check.SectionRun;
import org.hogsag.analysis.check.Tally;
import org.hogsag.analysis.members.GirderStress;
import org.hogsag.analysis.members.Judge;
import org.hogsag.analysis.members.MemberRules;
import org.hogsag.analysis.members.NetPanels;
import org.hogsag.analysis.members.Rating;
import org.hogsag.buckling.Critical;
import org.hogsag.buckling.PlateMethod;
import org.hogsag.buckling.PlatePanel;
import org.hogsag.buckling.S11Buckling;
import org.hogsag.buckling.Stresses;
import org.hogsag.idealisation.panels.Framing;
import org.hogsag.idealisation.panels.Patch;
import org.hogsag.idealisation.panels.PlateField;
import org.hogsag.idealisation.panels.Stiffening;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.idealisation.topology.Segment;
import org.hogsag.model.profile.Profile;
import org.hogsag.rules.Figure;
import org.hogsag.rules.MaterialFactor;
import org.hogsag.rulesets.ur.SeaCases;
import org.hogsag.rulesets.ur.SeaCases.Figures;
import org.hogsag.rulesets.ur.SeaCases.Mode;
import org.hogsag.smith.Plating;
import org.hogsag.smith.Stiffener;

/** The buckling of plates and longitudinals by UR S11.5, under compression and shear apart. */
final class CriticalStresses implements MemberRules {
  private static final String CLAUSE = BUCKLING_S11.clause();
  private static final double LEAST_STRESS_MPA = 30;
  private static final double STIFFENER_MARGIN = 1.1;

  @Override
  public boolean complete() {
    return false;
  }

  @Override
  public Loaded load(SectionRun run, List<PlanStation> stations, Framing drawn, Tally tally) {
    Judging judging =
        new Judging(
            new SeaCases(run, stations, CLAUSE, tally),
            new StandardDeductions(run.idealisation().cells()),
            run.own().xM());
    return (framing, stress) ->
        new Judges(
            framing.patches().stream().map(patch -> judging.plate(patch, stress)).toList(),
            framing.stiffenings().stream().map(bar -> judging.longitudinal(bar, stress)).toList());
  }

  private record Judging(SeaCases cases, StandardDeductions deductions, double xM) {
    Judge<Double> plate(Patch patch, GirderStress stress) {
      PlateField field = patch.field();
      Segment segment = patch.segment();
      GirderStress.Unit from = stress.at(field.from().at(), field.middle());
      GirderStress.Unit to = stress.at(field.to().at(), field.middle());
      // Frames between the primary members are taken as the kind that restrains least.
      double framing =
          field.lengthM() < segment.spanM() ? S11Buckling.FLAT_BAR_FRAMES : S11Buckling.FLOORS;
      return (grossMm, more) -> {
        Plating plating =
            new Plating(field.widthM(), deductions.netMm(segment, grossMm), field.leastYieldMpa());
        return !segment.effective()
            ? List.of()
            : cases.rate(
                more,
                CLAUSE,
                loaded -> {
                  double oneMpa =
                      working(SeaCases.compressionMpa(from, loaded, more), plating.yieldMPa());
                  double otherMpa =
                      working(SeaCases.compressionMpa(to, loaded, more), plating.yieldMPa());
                  Stresses stresses =
                      Stresses.ofEdges(
                          oneMpa,
                          otherMpa,
                          NetPanels.shearShare(patch, grossMm)
                              * from.shearMpa(loaded.girder(), more));
                  return field.bend() || field.outstand()
                      ? otherPlate(field, plating, stresses, oneMpa >= otherMpa)
                      : List.of(
                          mode(
                              "sigma",
                              stresses.xMPa(),
                              1,
                              S11Buckling.plate(plating, field.lengthM(), stresses.psiX(), framing),
                              "plate in compression",
                              plating.thicknessMm()),
                          mode(
                              "tau",
                              stresses.shearMPa(),
                              1,
                              S11Buckling.shear(plating, field.lengthM()),
                              "plate in shear",
                              plating.thicknessMm()));
                });
      };
    }

    Judge<Profile> longitudinal(Stiffening member, GirderStress stress) {
      Longitudinal one = member.longitudinal();
      GirderStress.Unit point = stress.at(member.segment(), one.root().alongM());
      Plating left = NetPanels.plating(member, member.one(), deductions::netMm);
      Plating right = NetPanels.plating(member, member.other(), deductions::netMm);
      Plating both = Plating.averaged(List.of(left, right));
      Plating plating =
          new Plating(
              both.breadthM() / 2, both.thicknessMm(), Math.min(left.yieldMPa(), right.yieldMPa()));
      double spanM = member.segment().spanM();
      return (gross, more) -> {
        if (!one.effective()) {
          return List.of();
        }
        Stiffener bar = deductions.net(one, gross);
        double webMm = bar.webThicknessMm();
        List<Rating> ratings =
            new ArrayList<>(
                cases.rate(
                    more,
                    CLAUSE,
                    loaded -> {
                      double mpa =
                          working(SeaCases.compressionMpa(point, loaded, more), bar.yieldMPa());
                      return List.of(
                          mode(
                              "sigma",
                              mpa,
                              STIFFENER_MARGIN,
                              S11Buckling.column(plating, bar, spanM),
                              "longitudinal as a column",
                              webMm),
                          mode(
                              "sigma",
                              mpa,
                              STIFFENER_MARGIN,
                              S11Buckling.torsional(plating, bar, spanM, mpa),
                              "longitudinal in torsion",
                              webMm),
                          mode(
                              "sigma",
                              mpa,
                              1,
                              S11Buckling.web(bar),
                              "web of a longitudinal",
                              webMm));
                    }));
        if (gross.shape().flanged() && !more.any()) {
          ratings.add(flange(gross));
        }
        return ratings;
      };
    }

    private Rating flange(Profile gross) {
      double ratio =
          gross.flangeBreadthMm()
              / (gross.shape() == Profile.Shape.TEE ? 2 : 1)
              / gross.flangeThicknessMm();
      return new Rating(
          Kind.SLENDERNESS,
          ratio / S11Buckling.FLANGE_SLENDERNESS,
          xM,
          () ->
              new Rating.Working(
                  "flange",
                  CLAUSE,
                  List.of(),
                  Figure.factor(
                      "b_f/t_f",
                      ratio,
                      "the flange's outstand over its thickness as built",
                      BUCKLING_S11),
                  Figure.factor("limit", S11Buckling.FLANGE_SLENDERNESS, "the greatest allowed")));
    }
  }

  private static double working(double compressionMpa, double yieldMpa) {
    return Math.max(LEAST_STRESS_MPA / MaterialFactor.of(yieldMpa), compressionMpa);
  }

  private static Mode mode(
      String symbol,
      double workingMpa,
      double margin,
      Critical critical,
      String what,
      double netMm) {
    return new Mode(
        margin * workingMpa,
        critical.criticalMPa(),
        () ->
            new Figures(
                List.of(
                    Figure.of(
                        symbol + "_a",
                        workingMpa,
                        "N/mm2",
                        "working stress; in compression at least 30/k"),
                    Figure.factor("beta", margin, "margin"),
                    Figure.of(
                        "t",
                        netMm,
                        "mm",
                        "thickness of the plate or web, less the standard deduction"),
                    Figure.of(
                        symbol + "_E", critical.elasticMPa(), "N/mm2", "elastic buckling stress")),
                Figure.of(symbol, margin * workingMpa, "N/mm2", "beta " + symbol + "_a"),
                Figure.of(
                    symbol + "_c",
                    critical.criticalMPa(),
                    "N/mm2",
                    "critical stress of the " + what,
                    BUCKLING_S11)));
  }

  private static List<Mode> otherPlate(
      PlateField field, Plating plating, Stresses stresses, boolean greatestAtFrom) {
    PlatePanel panel =
        NetPanels.supported(
            field,
            PlatePanel.of(
                    field.lengthM(), field.widthM(), plating.thicknessMm(), plating.yieldMPa())
                .with(PlateMethod.B),
            greatestAtFrom);
    double utilisation = NetPanels.utilisation(field, panel, stresses);
    return List.of(
        new Mode(
            utilisation,
            1,
            () ->
                new Figures(
                    List.of(
                        Figure.of(
                            "sigma_a", stresses.xMPa(), "N/mm2", "working stress, at least 30/k"),
                        Figure.of("tau_a", stresses.shearMPa(), "N/mm2", "shear stress"),
                        Figure.of(
                            "t",
                            plating.thicknessMm(),
                            "mm",
                            "thickness less the standard deduction")),
                    Figure.factor(
                        "eta",
                        utilisation,
                        field.bend() ? "curved plate" : "plate with a free edge",
                        S11Formula.OTHER_PLATES_S11),
                    Figure.factor("eta_all", 1, "allowable utilisation"))));
  }
}
