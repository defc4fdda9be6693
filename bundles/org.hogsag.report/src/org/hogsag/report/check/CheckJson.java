package org.hogsag.report.check;

import java.util.Optional;
import org.hogsag.analysis.check.BulkheadShear;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Coverage;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.Permissible;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.check.SingleStep;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.members.MemberResult;
import org.hogsag.report.Json;
import org.hogsag.rules.Figure;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;
import org.hogsag.smith.SmithResult;

/** A check as JSON. The manual lists the keys, which are frozen. */
public final class CheckJson {
  private CheckJson() {}

  public static Json of(ShipCheck ship) {
    return new Json()
        .put("ship", ship.name())
        .put("rule_set", ship.rules().id())
        .put("verdict", Verdicts.id(ship.verdict()))
        .put("scope", Verdicts.withMembers(ship) ? "all" : "girder")
        .put("governing", ship.governing().map(CheckJson::brief))
        .put("coverage", ship.coverage().stream().map(CheckJson::of).toList())
        .put("holds_without_section", ship.holdsWithoutSection())
        .put(
            "checks",
            ship.checks().stream()
                .filter(check -> check.criterion().kind() != Kind.HOLD_MASS)
                .map(CheckJson::worked)
                .toList())
        .put(
            "member_checks",
            ship.sections().stream()
                .flatMap(section -> section.members().stream())
                .flatMap(member -> member.checks().stream().map(check -> of(member, check)))
                .toList())
        .put(
            "loading_checks",
            ship.about(Kind.Subject.LOADING).stream().map(CheckJson::worked).toList())
        .put(
            "not_checked",
            ship.notChecked().stream()
                .map(
                    missing ->
                        of(missing.criterion())
                            .put("status", "not checked")
                            .put("reason", missing.reason()))
                .toList())
        .put("sections", ship.sections().stream().map(CheckJson::of).toList())
        .findings(ship.findings())
        .unconfirmed(ship.formulas());
  }

  private static Json of(MemberResult member, Check check) {
    Optional<Double> required = member.required().map(Figure::value);
    return worked(check)
        .put("member", member.part().name())
        .put("load_case", check.criterion().condition())
        .put("governs", check == member.governing())
        .put(member.part().isStrake() ? "required_thickness_mm" : "required_modulus_cm3", required);
  }

  private static Json of(Coverage coverage) {
    return new Json()
        .put("from_x_m", coverage.stretch().fromXM())
        .put("to_x_m", coverage.stretch().toXM())
        .put("section", coverage.section());
  }

  private static Json of(Criterion criterion) {
    return new Json()
        .put("section", criterion.section())
        .put("kind", criterion.kind().id())
        .put("condition", criterion.condition())
        .put("direction", criterion.direction())
        .put("clause", criterion.clause());
  }

  private static Json brief(Check check) {
    return of(check.criterion())
        .put("x_m", check.xM())
        .put("demand", check.demand().value())
        .put("capacity", check.capacity().value())
        .put("unit", check.capacity().unit())
        .put("utilisation", check.utilisation())
        .put("status", check.passed() ? "pass" : "fail");
  }

  private static Json worked(Check check) {
    return brief(check)
        .put("place", check.place())
        .put("default_still_water", check.usesDefault())
        .put("demand_formula", check.demand().source())
        .put("capacity_formula", check.capacity().source())
        .put("inputs", check.inputs().stream().map(CheckJson::of).toList());
  }

  private static Json of(Figure figure) {
    return new Json()
        .put("symbol", figure.symbol())
        .put("value", figure.value())
        .put("unit", figure.unit())
        .put("source", figure.source());
  }

  private static Json of(SectionCheck section) {
    return new Json()
        .put("name", section.name())
        .put("x_m", section.xM())
        .put("verdict", Verdicts.id(section.verdict()))
        .put("not_required", section.notRequired())
        .put("permissible_still_water", section.permissible().stream().map(CheckJson::of).toList())
        .put("residual", section.ruleDamages().stream().map(CheckJson::of).toList())
        .put("bulkhead_shear", section.bulkheads().stream().map(CheckJson::of).toList())
        .put(
            "single_step",
            section
                .singleStep()
                .map(
                    step ->
                        new Json()
                            .put("sagging_moment_kNm", step.saggingMomentKNm())
                            .put("note", SingleStep.CAVEAT)));
  }

  private static Json of(Permissible value) {
    return new Json()
        .put("load", value.shear() ? "shear" : "moment")
        .put("condition", value.condition().label())
        .put("direction", value.direction())
        .put("design", value.design().map(StillWater::value))
        .put("design_from", value.design().map(CheckTables::origin))
        .put("allowed", value.allowed())
        .put("unit", value.unit())
        .put("x_m", value.xM())
        .put("limited_by", value.limitedBy().id());
  }

  private static Json of(ResidualCase damage) {
    return new Json()
        .put("condition", damage.kind().label())
        .put("damage", damage.section().shape().name())
        .put("direction", Sense.of(damage.direction().sign()).ofMoment())
        .put("lost_area_m2", damage.section().lostAreaM2())
        .put("fixed_axis_moment_kNm", damage.fixedAxis().ultimateMomentKNm())
        .put("free_axis_moment_kNm", damage.freeAxis().map(SmithResult::ultimateMomentKNm))
        .put(
            "free_axis_angle_deg",
            damage.freeAxis().map(result -> result.peak().neutralAxis().angleDeg()));
  }

  private static Json of(BulkheadShear shear) {
    return new Json()
        .put("loading", shear.loading())
        .put("hold", shear.hold())
        .put("end", shear.foreEnd() ? "fore" : "aft")
        .put("x_m", shear.xM())
        .put("uncorrected_kN", shear.uncorrectedKN())
        .put("corrected_kN", shear.corrected().value())
        .put("limit_kN", shear.limitKN())
        .put("correction", shear.corrected().source());
  }
}
