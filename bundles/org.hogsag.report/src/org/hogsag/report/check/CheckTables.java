package org.hogsag.report.check;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.hogsag.analysis.check.BulkheadShear;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Coverage;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.NotChecked;
import org.hogsag.analysis.check.Outcome;
import org.hogsag.analysis.check.Permissible;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.check.SimplifiedRoute;
import org.hogsag.analysis.check.Stretch;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.core.units.Numbers;
import org.hogsag.report.Status;
import org.hogsag.report.Table;
import org.hogsag.rules.Figure;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.Sense;
import org.hogsag.rules.StillWater;
import org.hogsag.smith.SmithResult;

/** The tables of the checks. */
public final class CheckTables {
  private static final String NOT_CHECKED = "not checked";

  private CheckTables() {}

  /** One row for each file. */
  public static Table files(Map<Path, ShipCheck> results) {
    Table table =
        new Table()
            .text("File")
            .text("Rules")
            .text("Verdict")
            .utilisation("Utilisation")
            .number("Not checked", "", 0)
            .text("Governing")
            .text("Covers");
    results.forEach(
        (file, ship) ->
            table.row(
                file.toString(),
                ship.rules().id(),
                ship.verdict().name(),
                ship.governing().map(Check::utilisation),
                ship.notChecked().size(),
                ship.governing()
                    .map(check -> check.criterion().section() + ": " + check.criterion().label()),
                Verdicts.stretches(
                    Stretch.joined(ship.coverage().stream().map(Coverage::stretch).toList()))));
    return table;
  }

  /** A section's criteria, short enough for a terminal. */
  static Table summary(SectionCheck section) {
    Table table =
        new Table()
            .text("Check")
            .text("Condition")
            .text("Direction")
            .number("At x", "m", 1)
            .number("Demand", "")
            .number("Capacity", "")
            .symbols("Unit")
            .utilisation("Utilisation")
            .text("Result");
    Optional<Check> governing = section.governing();
    for (Check check : section.checks()) {
      Criterion criterion = check.criterion();
      boolean governs = governing.isPresent() && governing.get() == check;
      table.markedRow(
          !check.passed() ? Status.FAIL : governs ? Status.KEY : Status.PLAIN,
          criterion.kind().id(),
          criterion.condition() + (check.usesDefault() ? " *" : ""),
          criterion.direction(),
          check.xM(),
          amount(check.demand()),
          amount(check.capacity()),
          check.capacity().unit(),
          check.utilisation(),
          Verdicts.result(check) + (governs ? ", governs" : ""));
    }
    for (NotChecked missing : section.notChecked()) {
      Criterion criterion = missing.criterion();
      table.markedRow(
          Status.WARNING,
          criterion.kind().id(),
          criterion.condition(),
          criterion.direction(),
          Table.NONE,
          Table.NONE,
          Table.NONE,
          "",
          Table.NONE,
          NOT_CHECKED);
    }
    return table;
  }

  /** With as many decimals as its unit deserves. */
  static String amount(Figure figure) {
    int decimals =
        switch (figure.unit()) {
          case "kNm", "kN", "t" -> 0;
          case "m3", "mm" -> 2;
          case "" -> 3;
          default -> 1;
        };
    return figure.magnitude() < 1
        ? Numbers.auto(figure.value())
        : Numbers.grouped(figure.value(), decimals);
  }

  /** What the star in {@link #summary} means; empty if there is none. */
  static Optional<String> defaultsNote(Outcome outcome) {
    return outcome.checks().stream().anyMatch(Check::usesDefault)
        ? Optional.of(
            "* With the rule's default still-water load, because the ship gives none there.")
        : Optional.empty();
  }

  /** Every criterion with its clause, for a spreadsheet. */
  static Table full(Outcome outcome) {
    Table table =
        new Table()
            .text("section")
            .text("kind")
            .text("condition")
            .text("direction")
            .number("demand", "")
            .number("capacity", "")
            .text("unit")
            .number("utilisation", "")
            .text("result")
            .text("clause")
            .text("place")
            .text("note")
            .number("x", "m");
    for (Check check : outcome.listed()) {
      Criterion criterion = check.criterion();
      table.row(
          criterion.section(),
          criterion.kind().id(),
          criterion.condition(),
          criterion.direction(),
          check.demand().value(),
          check.capacity().value(),
          check.capacity().unit(),
          check.utilisation(),
          check.passed() ? "pass" : "fail",
          criterion.clause(),
          check.place(),
          check.usesDefault() ? "default still-water load" : "",
          check.xM());
    }
    for (NotChecked missing : outcome.notChecked()) {
      Criterion criterion = missing.criterion();
      table.row(
          criterion.section(),
          criterion.kind().id(),
          criterion.condition(),
          criterion.direction(),
          Table.NONE,
          Table.NONE,
          "",
          Table.NONE,
          NOT_CHECKED,
          criterion.clause(),
          "",
          missing.reason(),
          Table.NONE);
    }
    return table;
  }

  /** Each loading condition at the place where it comes nearest to what the ship permits. */
  static Table loadings(Outcome outcome) {
    Table table =
        new Table()
            .text("Check")
            .text("Condition")
            .text("Place")
            .number("Demand", "")
            .number("Permitted", "")
            .symbols("Unit")
            .utilisation("Utilisation");
    Map<String, Check> worst = new LinkedHashMap<>();
    for (Check check : outcome.about(Kind.Subject.LOADING)) {
      worst.merge(
          check.criterion().label(), check, (a, b) -> a.utilisation() >= b.utilisation() ? a : b);
    }
    for (Check check : worst.values()) {
      table.markedRow(
          check.passed() ? Status.PLAIN : Status.FAIL,
          check.criterion().kind().label(),
          check.criterion().condition() + ", " + check.criterion().direction(),
          check.place().isEmpty() ? "x = " + Numbers.rounded(check.xM()) + " m" : check.place(),
          amount(check.demand()),
          amount(check.capacity()),
          check.capacity().unit(),
          check.utilisation());
    }
    return table;
  }

  static Table permissible(SectionCheck section) {
    Table table =
        new Table()
            .text("Still-water load")
            .text("Condition")
            .number("Design value", "", 0)
            .text("From")
            .number("Greatest allowed", "", 0)
            .text("Unit")
            .text("Limited by")
            .number("At x", "m", 1);
    for (Permissible value : section.permissible()) {
      boolean exceeded =
          value
              .design()
              .filter(design -> design.figure().magnitude() > value.magnitude())
              .isPresent();
      table.markedRow(
          exceeded ? Status.FAIL : Status.PLAIN,
          value.direction() + (value.shear() ? " shear" : " moment"),
          value.condition().label(),
          value.design().map(StillWater::value),
          value.design().map(CheckTables::origin).orElse("not given"),
          value.allowed().<Object>map(allowed -> allowed).orElse("none"),
          value.unit(),
          value.limitedBy().id(),
          value.xM());
    }
    return table;
  }

  static String origin(StillWater load) {
    return switch (load.origin()) {
      case LIMITS -> "limits";
      case DEFAULT -> "default";
      case RULE_MINIMUM -> "rule minimum";
      case LOADING_CONDITION -> "loading";
    };
  }

  /** The rule's residual moments beside those with a free neutral axis. */
  static Table residual(SectionCheck section) {
    Table table =
        new Table()
            .text("Damage")
            .text("Direction")
            .number("Area lost", "m2", 3)
            .moment("M_UD")
            .number("Of intact", "%", 1)
            .moment("Free axis")
            .number("Loss", "%", 1)
            .number("Rotation", "deg", 1);
    for (ResidualCase damage : section.ruleDamages()) {
      Sense sense = Sense.of(damage.direction().sign());
      double fixedKNm = damage.fixedAxis().ultimateMomentKNm();
      Optional<SmithResult> free = damage.freeAxis();
      table.row(
          damage.kind().label(),
          sense.ofMoment(),
          damage.section().lostAreaM2(),
          fixedKNm,
          100 * fixedKNm / section.huls().curve(damage.direction()).ultimateMomentKNm(),
          free.map(SmithResult::ultimateMomentKNm),
          damage.rotationLoss().map(loss -> 100 * loss),
          free.map(result -> result.peak().neutralAxis().angleDeg()));
    }
    return table;
  }

  static Table bulkheads(SectionCheck section) {
    Table table =
        new Table()
            .text("Loading condition")
            .text("Place")
            .number("x", "m", 2)
            .number("Uncorrected", "kN", 0)
            .number("Corrected", "kN", 0)
            .number("Limit", "kN", 0)
            .text("Note");
    for (BulkheadShear shear : section.bulkheads()) {
      table.markedRow(
          shear.exceedsLimit() ? Status.FAIL : Status.PLAIN,
          shear.loading(),
          shear.place(),
          shear.xM(),
          shear.uncorrectedKN(),
          shear.corrected().value(),
          shear.limitKN(),
          (shear.exceedsLimit() ? "exceeds the limit. " : "")
              + (shear.inputs().isEmpty() ? shear.corrected().source() : ""));
    }
    return table;
  }

  static Table simplified(SectionCheck section, SimplifiedRoute route, GirderLoads loads) {
    Table table =
        new Table()
            .text("Loading condition")
            .text("Place")
            .number("Uncorrected", "kN", 0)
            .number("Positive Q_P", "kN", 0)
            .number("Negative Q_P", "kN", 0);
    for (BulkheadShear shear : section.bulkheads()) {
      if (shear.stressChecked()) {
        table.row(
            shear.loading(),
            shear.place(),
            shear.uncorrectedKN(),
            route.permissibleKN(loads, shear, Sense.POSITIVE),
            route.permissibleKN(loads, shear, Sense.NEGATIVE));
      }
    }
    return table;
  }
}
