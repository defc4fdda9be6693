package org.hogsag.api;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.Progress;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.smith.SmithResult;

/**
 * The ultimate moments and the rule checks, as {@code huls} and {@code check} give them. Both only
 * read the model, which must not change meanwhile. They throw {@link
 * org.hogsag.core.ComputationException} if the solver finds no capacity.
 */
public final class HullGirder {
  private HullGirder() {}

  /** By the rule set of the section's ship. */
  public static UltimateStrength ultimateStrength(Section section, Progress progress) {
    Inputs.requireResolved(section);
    HulsResult result = Inputs.checked(() -> Huls.run(section, progress));
    var properties = result.idealisation().properties();
    return new UltimateStrength(
        result.ruleSet(),
        properties.areaM2(),
        properties.neutralAxisZM(),
        properties.inertiaM4(),
        curve(result.hogging()),
        curve(result.sagging()),
        Remark.of(
            Stream.concat(Checks.inputFindings(section).stream(), result.findings().stream())
                .toList()),
        Inputs.unconfirmed(result.formulas()));
  }

  /** A section that gives no result becomes a finding, as long as another gives one. */
  public static RuleCheck check(Ship ship, Progress progress) {
    Inputs.requireResolved(ship);
    ShipCheck result = Inputs.checked(() -> Checks.run(ship, Checks.Detail.CRITERIA, progress));
    return new RuleCheck(
        result.rules().id(),
        switch (result.verdict()) {
          case PASS -> RuleCheck.Verdict.PASS;
          case INCOMPLETE -> RuleCheck.Verdict.INCOMPLETE;
          case FAIL -> RuleCheck.Verdict.FAIL;
        },
        result.coverage().stream()
            .map(
                it ->
                    new RuleCheck.Stretch(it.section(), it.stretch().fromXM(), it.stretch().toXM()))
            .toList(),
        result.all().stream()
            .sorted(Comparator.comparingDouble(Check::utilisation).reversed())
            .map(HullGirder::worked)
            .toList(),
        result.notChecked().stream()
            .map(it -> new RuleCheck.NotChecked(criterion(it.criterion()), it.reason()))
            .toList(),
        Remark.of(result.findings()),
        Inputs.unconfirmed(result.formulas()));
  }

  private static UltimateStrength.Curve curve(SmithResult result) {
    List<UltimateStrength.Point> points =
        result.points().stream()
            .map(point -> new UltimateStrength.Point(point.curvaturePerM(), point.momentKNm()))
            .toList();
    return new UltimateStrength.Curve(result.ultimateMomentKNm(), points);
  }

  private static RuleCheck.Check worked(Check check) {
    return new RuleCheck.Check(
        criterion(check.criterion()),
        check.xM(),
        check.place(),
        check.demand().value(),
        check.capacity().value(),
        check.capacity().unit(),
        check.utilisation());
  }

  private static RuleCheck.Criterion criterion(Criterion criterion) {
    return new RuleCheck.Criterion(
        criterion.section(),
        criterion.kind().id(),
        criterion.condition(),
        criterion.direction(),
        criterion.clause());
  }
}
