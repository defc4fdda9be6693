package org.hogsag.rulesets.csrh.members;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.members.Extremes;
import org.hogsag.analysis.members.GirderState;
import org.hogsag.analysis.members.GirderStress;
import org.hogsag.analysis.members.Judge;
import org.hogsag.analysis.members.MemberLoad;
import org.hogsag.analysis.members.NetPanels;
import org.hogsag.analysis.members.Rating;
import org.hogsag.analysis.members.Surcharge;
import org.hogsag.analysis.panel.BucklingFormula;
import org.hogsag.buckling.Allowable;
import org.hogsag.buckling.StiffenedPanel;
import org.hogsag.buckling.StiffenerMethod;
import org.hogsag.buckling.StiffenerResult;
import org.hogsag.buckling.Stresses;
import org.hogsag.idealisation.panels.PlateField;
import org.hogsag.idealisation.panels.Stiffening;
import org.hogsag.idealisation.topology.Longitudinal;
import org.hogsag.model.profile.Profile;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;
import org.hogsag.smith.Plating;
import org.hogsag.smith.Stiffener;

/** Every check of one longitudinal. Pressure is positive on the side of the plating without it. */
final class LongitudinalJudge implements Judge<Profile> {
  private static final double CARGO_FLOOR_FACTOR = 0.9;

  private final Stiffening member;
  private final Longitudinal longitudinal;
  private final Surroundings around;
  private final GirderStress.Unit point;
  private final Proportions proportions;
  private final double spacingMm;
  private final double spanM;
  private final Extremes pressedOnPlate = new Extremes();
  private final Extremes pressedOnOwnSide = new Extremes();
  private final Extremes onPlateSide = new Extremes();
  private final Extremes onOwnSide = new Extremes();

  LongitudinalJudge(
      Stiffening member, PointLoads loads, GirderStress stress, Proportions proportions) {
    this.member = member;
    this.proportions = proportions;
    longitudinal = member.longitudinal();
    around = loads.around();
    spacingMm = 500 * (plating(member.one()).breadthM() + plating(member.other()).breadthM());
    spanM = member.segment().spanM();
    point = stress.at(member.segment(), longitudinal.root().alongM());
    for (int index = 0; index < loads.loads().size(); index++) {
      MemberLoad load = loads.loads().get(index);
      double kPa = (longitudinal.root().onLeft() ? -1 : 1) * loads.pressuresKPa()[index];
      for (Sense still : HarmonisedMembers.SENSES) {
        double mpa = point.normalMpa(load.girder(), still, Surcharge.NONE);
        if (kPa != 0 && load.use() != MemberLoad.Use.BUCKLING_ONLY) {
          (kPa > 0 ? pressedOnPlate : pressedOnOwnSide)
              .offer(load, still, kPa, -Math.signum(kPa) * mpa, Math.abs(kPa), 0);
        }
        if (member.segment().effective() && mpa < 0) {
          onPlateSide.offer(load, still, kPa, -mpa, kPa, load.girder().shearKN());
          onOwnSide.offer(load, still, kPa, -mpa, -kPa, load.girder().shearKN());
        }
      }
    }
  }

  @Override
  public double requiredModulusCm3() {
    return modulus(Surcharge.NONE).map(Extremes.Worst::value).orElse(0.0);
  }

  @Override
  @NonNullByDefault({})
  public List<Rating> rate(Profile gross, Surcharge more) {
    List<Rating> ratings = local(gross, more);
    Stiffener bar = NetPanels.net(longitudinal, gross);
    StiffenedPanel panel =
        new StiffenedPanel(
            plating(member.one()),
            plating(member.other()),
            bar,
            spanM,
            longitudinal.trippingSpanM(),
            NetPanels.ends(longitudinal),
            StiffenerMethod.S35);
    for (Extremes cases : List.of(onPlateSide, onOwnSide)) {
      cases
          .worst(
              more,
              each -> utilisation(panel, each, more) / Workings.allowedUtilisation(each.girder()))
          .ifPresent(worst -> ratings.add(buckling(panel, worst)));
    }
    return ratings;
  }

  /** Buckling takes far longer than the rest. */
  @Override
  @NonNullByDefault({})
  public double utilisation(Profile gross, double limit) {
    double local =
        local(gross, Surcharge.NONE).stream().mapToDouble(Rating::utilisation).max().orElse(0);
    return local > limit ? local : Judge.super.utilisation(gross, limit);
  }

  private List<Rating> local(Profile gross, Surcharge more) {
    Stiffener bar = NetPanels.net(longitudinal, gross);
    List<Rating> ratings = more.any() ? new ArrayList<>() : proportions.rate(bar, gross);
    double plateMm = NetPanels.netMm(member.segment());
    double offeredCm3 = NetSection.of(bar, Math.min(spacingMm, 200 * spanM), plateMm).modulusCm3();
    modulus(more)
        .ifPresent(
            worst ->
                ratings.add(rating(worst, offeredCm3, () -> modulusWorking(worst, offeredCm3))));
    if (!more.any()) {
      double depthMm = bar.heightMm() + plateMm;
      underPressure(
              more,
              each ->
                  LocalFormulas.webMm(
                      each.pressureKPa(),
                      spacingMm,
                      shearSpanM(),
                      depthMm,
                      chi(each) * shearCoefficient(each) * bar.yieldMPa()))
          .ifPresent(
              worst ->
                  ratings.add(
                      rating(worst, bar.webThicknessMm(), () -> webWorking(worst, bar, depthMm))));
    }
    return ratings;
  }

  private double utilisation(StiffenedPanel panel, Extremes.Case loaded, Surcharge more) {
    double worst = 0;
    for (double[] shares : NetPanels.COMBINATIONS) {
      worst = Math.max(worst, NetPanels.utilisation(buckled(panel, loaded, more, shares)));
    }
    return worst;
  }

  private static Rating rating(
      Extremes.Worst worst, double offered, Supplier<Rating.Working> working) {
    return new Rating(
        Kind.STIFFENER, worst.value() / offered, worst.loaded().girder().xM(), working);
  }

  private Optional<Extremes.Worst> underPressure(
      Surcharge more, ToDoubleFunction<Extremes.Case> measure) {
    return Stream.of(pressedOnPlate, pressedOnOwnSide)
        .flatMap(cases -> cases.worst(more, measure).stream())
        .max(Comparator.comparingDouble(Extremes.Worst::value));
  }

  private Optional<Extremes.Worst> modulus(Surcharge more) {
    return underPressure(
        more,
        each ->
            LocalFormulas.modulusCm3(
                each.pressureKPa(),
                spacingMm,
                spanM,
                endFactor(),
                chi(each) * coefficient(each, more) * yieldMpa()));
  }

  private double coefficient(Extremes.Case loaded, Surcharge more) {
    double mpa =
        longitudinal.effective() ? point.normalMpa(loaded.girder(), loaded.still(), more) : 0;
    return LocalFormulas.stiffenerCoefficient(
        loaded.girder().dynamic(), loaded.pressureKPa(), mpa / yieldMpa());
  }

  private static double shearCoefficient(Extremes.Case loaded) {
    return loaded.girder().dynamic() ? 0.9 : 0.75;
  }

  private double chi(Extremes.Case loaded) {
    return Workings.chi(loaded.load(), around, CARGO_FLOOR_FACTOR);
  }

  private double yieldMpa() {
    return longitudinal.net().yieldMPa();
  }

  private double endFactor() {
    return longitudinal.sniped() ? 8 : 12;
  }

  private double shearSpanM() {
    return Math.max(spanM / 2, spanM - spacingMm / 2000);
  }

  private double safety() {
    return around.holdBoundary() ? Allowable.HOLD_BOUNDARY_SAFETY : 1;
  }

  private Plating plating(PlateField field) {
    return NetPanels.plating(member, field, NetPanels::netMm);
  }

  private StiffenerResult buckled(
      StiffenedPanel panel, Extremes.Case loaded, Surcharge more, double[] shares) {
    GirderState load = loaded.girder();
    return panel.check(
        Stresses.of(
            -shares[0] * point.normalMpa(load, loaded.still(), more),
            0,
            shares[1] * point.shearMpa(load, more)),
        loaded.pressureKPa(),
        safety());
  }

  private Rating buckling(StiffenedPanel panel, Extremes.Worst worst) {
    Extremes.Case loaded = worst.loaded();
    return Workings.buckling(
        worst,
        () -> {
          double[] shares =
              Collections.max(
                  NetPanels.COMBINATIONS,
                  Comparator.comparingDouble(
                      each -> NetPanels.utilisation(buckled(panel, loaded, Surcharge.NONE, each))));
          StiffenerResult result = buckled(panel, loaded, Surcharge.NONE, shares);
          List<Figure> inputs = loading(loaded);
          inputs.addAll(
              Workings.shear(
                  loaded.girder(), point.shearMpa(loaded.girder(), Surcharge.NONE), shares));
          inputs.add(
              Figure.factor("S", safety(), "safety factor")
                  .using(safety() > 1 ? List.of(BucklingFormula.BUCKLING_HOLD_SAFETY) : List.of()));
          inputs.add(
              Figure.of(
                  "sigma_a", result.axialMPa(), "N/mm2", "axial stress on the effective section"));
          inputs.add(Figure.factor("eta_overall", result.overall(), "overall panel"));
          inputs.add(
              Figure.factor(
                  "eta_SI", result.stiffenerInduced().utilisation(), "stiffener induced"));
          inputs.add(Figure.factor("eta_PI", result.plateInduced().utilisation(), "plate induced"));
          return inputs;
        },
        "the greatest of the three modes; above 1, at most the stress over its limit");
  }

  private List<Figure> loading(Extremes.Case loaded) {
    List<Figure> inputs = Workings.girder(loaded, point);
    inputs.add(
        Figure.of(
            "P",
            loaded.pressureKPa(),
            "kN/m2",
            "pressure of the design load set, positive on the plate side"));
    inputs.add(Figure.of("s", spacingMm, "mm", "spacing"));
    inputs.add(
        Figure.of(
            "l", spanM, "m", "span, without credit for brackets", MemberFormula.STIFFENER_SPANS));
    inputs.add(Workings.yieldStress(yieldMpa()));
    return inputs;
  }

  private Rating.Working modulusWorking(Extremes.Worst worst, double offeredCm3) {
    Extremes.Case loaded = worst.loaded();
    List<Figure> inputs = loading(loaded);
    inputs.add(
        Figure.factor("f_bdg", endFactor(), longitudinal.sniped() ? "sniped ends" : "fixed ends"));
    inputs.add(Workings.coefficient("C_s", coefficient(loaded, Surcharge.NONE), loaded.girder()));
    inputs.add(Workings.chi(chi(loaded)));
    return new Rating.Working(
        loaded.label(),
        MemberFormula.STIFFENER_PRESSURE.clause(),
        inputs,
        Figure.of(
            "Z_req",
            worst.value(),
            "cm3",
            "|P| s l^2 / (f_bdg chi C_s R_eH)",
            MemberFormula.STIFFENER_PRESSURE),
        Figure.of("Z", offeredCm3, "cm3", "net, with plating min(s, 200 l) wide"));
  }

  private Rating.Working webWorking(Extremes.Worst worst, Stiffener bar, double depthMm) {
    Extremes.Case loaded = worst.loaded();
    List<Figure> inputs = loading(loaded);
    inputs.add(Figure.of("l_shr", shearSpanM(), "m", "l - s/2000"));
    inputs.add(Figure.of("d_shr", depthMm, "mm", "height with the plating"));
    inputs.add(
        Figure.factor(
            "C_t", shearCoefficient(loaded), "permissible share of the shear yield stress"));
    inputs.add(Workings.chi(chi(loaded)));
    return new Rating.Working(
        loaded.label(),
        MemberFormula.STIFFENER_PRESSURE.clause(),
        inputs,
        Figure.of(
            "t_req",
            worst.value(),
            "mm",
            "0.5 |P| s l_shr sqrt(3) / (d_shr chi C_t R_eH)",
            MemberFormula.STIFFENER_PRESSURE),
        Figure.of("t_w", bar.webThicknessMm(), "mm", "net web thickness"));
  }
}
