package org.hogsag.rulesets.csrh.members;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.members.Extremes;
import org.hogsag.analysis.members.GirderState;
import org.hogsag.analysis.members.GirderStress;
import org.hogsag.analysis.members.MemberLoad;
import org.hogsag.analysis.members.Rating;
import org.hogsag.analysis.members.Surcharge;
import org.hogsag.analysis.panel.BucklingFormula;
import org.hogsag.buckling.Allowable;
import org.hogsag.core.units.Numbers;
import org.hogsag.rules.Figure;

/** What the judges of plates and of longitudinals share. */
final class Workings {

  private Workings() {}

  static double allowedUtilisation(GirderState load) {
    return load.dynamic() ? Allowable.STATIC_AND_DYNAMIC : Allowable.STATIC;
  }

  static double chi(MemberLoad load, Surroundings around, double onCargoFloor) {
    return load.use() == MemberLoad.Use.FLOODING ? 1.15 : around.cargoFloor() ? onCargoFloor : 1;
  }

  static Figure chi(double value) {
    Figure figure =
        Figure.factor(
            "chi",
            value,
            value > 1 ? "under flood water" : value < 1 ? "on a bulk hold's floor" : "intact");
    return value == 1
        ? figure
        : figure.using(
            List.of(value > 1 ? MemberFormula.FLOODING_FACTOR : MemberFormula.CARGO_FLOOR_FACTOR));
  }

  static Figure coefficient(String symbol, double value, GirderState load) {
    return Figure.factor(
        symbol,
        value,
        value <= LocalFormulas.LEAST_COEFFICIENT
            ? "the hull girder stress leaves nothing for the pressure"
            : "what the hull girder leaves, by " + (load.dynamic() ? "AC-SD" : "AC-S"));
  }

  /**
   * The hull girder loads of a case and their stress at a point, in a list that may be added to.
   */
  static List<Figure> girder(Extremes.Case loaded, GirderStress.Unit point) {
    GirderState load = loaded.girder();
    List<Figure> inputs = new ArrayList<>();
    inputs.add(
        Figure.of(
            "M_sw",
            load.stillKNm(loaded.still()),
            "kNm",
            load.condition().label() + " still-water moment"));
    if (load.dynamic()) {
      inputs.add(Figure.of("M_wv", load.waveKNm(), "kNm", "vertical wave moment of the load case"));
      inputs.add(
          Figure.of(
              "M_wh", load.horizontalKNm(), "kNm", "horizontal wave moment of the load case"));
    }
    inputs.add(
        Figure.of(
            "sigma_hg",
            point.normalMpa(load, loaded.still(), Surcharge.NONE),
            "N/mm2",
            "((M_sw + M_wv) (z - z_n)/I_y - M_wh y/I_z) / 1000 at y = "
                + Numbers.plain(point.at().yM(), 2)
                + ", z = "
                + Numbers.plain(point.at().zM(), 2)
                + " m; tension is positive",
            MemberFormula.MEMBER_GIRDER_STRESS));
    return inputs;
  }

  static List<Figure> shear(GirderState load, double stressMpa, double[] shares) {
    return List.of(
        Figure.of("Q", load.shearKN(), "kN", "|Q_sw + Q_wv| of the load case"),
        Figure.of("tau_hg", stressMpa, "N/mm2", "1000 Q q_v / t_n50"),
        Figure.factor(
            "f_sigma",
            shares[0],
            "the share of sigma_hg that acts",
            MemberFormula.MEMBER_BUCKLING_STRESSES),
        Figure.factor("f_tau", shares[1], "the share of tau_hg that acts"));
  }

  static Rating buckling(Extremes.Worst worst, Supplier<List<Figure>> inputs, String mode) {
    GirderState load = worst.loaded().girder();
    double allowed = allowedUtilisation(load);
    return new Rating(
        Kind.BUCKLING,
        worst.value(),
        load.xM(),
        () ->
            new Rating.Working(
                worst.loaded().label(),
                BucklingFormula.BUCKLING_AS_S35.clause(),
                inputs.get(),
                Figure.factor(
                    "eta", worst.value() * allowed, mode, BucklingFormula.BUCKLING_AS_S35),
                Figure.factor(
                    "eta_all",
                    allowed,
                    load.dynamic() ? "under static and dynamic loads" : "under static loads",
                    BucklingFormula.BUCKLING_ALLOWABLE)));
  }

  /** A requirement that no load case bears on. */
  static Rating limit(
      Kind kind, double xM, String what, Figure demand, Figure capacity, Figure... inputs) {
    return new Rating(
        kind,
        demand.value() / capacity.value(),
        xM,
        () ->
            new Rating.Working(
                what,
                demand.formulas().iterator().next().clause(),
                List.of(inputs),
                demand,
                capacity));
  }

  static Figure yieldStress(double yieldMpa) {
    return Figure.of("R_eH", yieldMpa, "N/mm2", "yield stress");
  }
}
