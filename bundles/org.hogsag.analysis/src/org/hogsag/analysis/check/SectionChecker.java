package org.hogsag.analysis.check;

import static org.hogsag.core.units.Numbers.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.hogsag.analysis.check.Checks.Detail;
import org.hogsag.analysis.damage.Residual;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.damage.RuleDamage;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.formula.GirderFormula;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.damage.DamageExtents;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Section;
import org.hogsag.rules.GirderLoads;
import org.hogsag.rules.ResidualRule;
import org.hogsag.rules.RuleSet;
import org.hogsag.rules.Scope;
import org.hogsag.rules.Sense;
import org.hogsag.rules.Station;
import org.hogsag.rules.YieldCase;

/** One run of every check on one section. */
final class SectionChecker {

  private final Section section;
  private final Progress progress;
  private final GirderLoads loads;
  private final RuleSet rules;
  private final Station station;
  private final Findings findings = new Findings();
  private final List<String> notRequired = new ArrayList<>();

  SectionChecker(Section section, Progress progress) {
    this.section = section;
    this.progress = progress;
    loads = GirderLoads.of(section.getShip());
    rules = loads.rules();
    Particulars particulars = section.getShip().getParticulars();
    double xM = Checks.positionM(section);
    if (!(xM >= 0 && xM <= particulars.getRuleLengthM())) {
      throw new InputException(
          "Section '"
              + section.getName()
              + "': x = "
              + number(xM)
              + " m is outside the rule length of "
              + number(particulars.getRuleLengthM())
              + " m");
    }
    station =
        new Station(
            loads.dimensions(),
            particulars.getShipType(),
            particulars.isDoubleSide(),
            xM,
            EmptyHolds.contain(section));
  }

  SectionCheck run(Detail detail) {
    HulsResult huls = Huls.run(section, progress.part(0, 0.2));
    Idealisation idealisation = huls.idealisation();
    huls.warnings().forEach(findings::warn);
    Departures.of(section, idealisation).forEach(findings::warn);
    findings.used(huls.formulas());
    if (section.getXM() == null) {
      findings.warn("The section has no position x, so it is checked amidships.");
    }
    double deckZM = RuleDamage.deckZM(idealisation.topology().layout(), station.ship().depthM());
    CollapseChecks collapse =
        new CollapseChecks(idealisation.name(), station.xM(), loads, findings);
    cases(rules.ultimateCases(station)).forEach(rule -> collapse.ultimate(rule, huls));
    List<ResidualCase> damages = residual(collapse, idealisation, deckZM, detail);
    List<BulkheadShear> bulkheads = BulkheadShears.of(section, idealisation, loads);
    elastic(idealisation, deckZM, bulkheads);

    Optional<SingleStep> singleStep =
        rules.singleStep() ? SingleStep.of(idealisation, deckZM) : Optional.empty();
    singleStep.ifPresent(used -> findings.used(Set.of(GirderFormula.SINGLE_STEP_OT)));
    Optional<SimplifiedRoute> simplified =
        rules.simplifiedShear()
            ? SimplifiedRoute.of(idealisation, station.doubleSide())
            : Optional.empty();
    simplified.ifPresent(used -> findings.used(Set.of(GirderFormula.SIMPLIFIED_SHEAR_BC)));
    findings.used(rules.permissibleShearFormulas());
    return new SectionCheck(
        idealisation.name(),
        station.xM(),
        huls,
        findings.checks(),
        findings.notChecked(),
        List.copyOf(notRequired),
        findings.permissible(),
        damages,
        List.copyOf(bulkheads),
        simplified,
        singleStep,
        findings.warnings(),
        findings.formulas());
  }

  private List<ResidualCase> residual(
      CollapseChecks collapse, Idealisation idealisation, double deckZM, Detail detail) {
    List<ResidualRule> accidents =
        cases(
            RuleDamage.accidents(
                rules,
                station,
                idealisation.topology().layout(),
                found -> findings.warn(found.sentence())));
    if (accidents.isEmpty()) {
      return List.of();
    }
    ResidualRule collision = RuleDamage.find(accidents, ResidualRule.Accident.COLLISION);
    ResidualRule grounding = RuleDamage.find(accidents, ResidualRule.Accident.GROUNDING);
    DamageExtents extents = RuleDamage.extents(accidents, deckZM);
    List<ResidualCase> damages = damage(idealisation, extents, detail);
    for (ResidualCase damaged : damages) {
      collapse.residual(
          damaged.kind() == ResidualCase.Kind.GROUNDING ? grounding : collision, damaged);
      findings.used(damaged.formulas());
      damaged.warnings().forEach(findings::warn);
    }
    return damages;
  }

  /** The free axis is no criterion, so the verdict must not depend on its converging. */
  private List<ResidualCase> damage(
      Idealisation idealisation, DamageExtents extents, Detail detail) {
    Progress part = progress.part(0.2, 1);
    if (detail == Detail.FULL) {
      try {
        return Residual.ruleCases(idealisation, extents, true, part);
      } catch (ComputationException e) {
        findings.warn("The results with a free neutral axis are left out. " + e.getMessage() + ".");
      }
    }
    return Residual.ruleCases(idealisation, extents, false, part);
  }

  private void elastic(Idealisation idealisation, double deckZM, List<BulkheadShear> bulkheads) {
    List<YieldCase> cases = cases(rules.yieldCases(station));
    BendingChecks bending = new BendingChecks(idealisation, deckZM, loads, findings);
    for (YieldCase stresses : cases) {
      for (Sense sense : Sense.values()) {
        bending.stress(stresses, station.xM(), sense);
      }
    }
    // Shear is checked along the whole length (KC 977).
    ShearChecks shear = new ShearChecks(idealisation, loads, findings);
    for (YieldCase stresses : cases) {
      for (Sense sense : Sense.values()) {
        shear.envelope(stresses, station.xM(), sense);
      }
    }
    loadingConditions(shear, cases, bulkheads);
    shear.warnOfBulkheadReserve();
    if (station.ship().amidships(station.xM())) {
      bending.minima();
    } else {
      notRequired.add(
          "Minimum modulus and inertia: the rules ask for them within 0.4 L amidships.");
    }
  }

  /**
   * Keeps the worst bulkhead of each loading condition and sign. The limit is listed only where it
   * is exceeded: it is drawn round the loading conditions, so it would always seem to govern.
   */
  private void loadingConditions(
      ShearChecks shear, List<YieldCase> cases, List<BulkheadShear> bulkheads) {
    Map<Criterion, Check> worst = new LinkedHashMap<>();
    Map<Criterion, String> unchecked = new LinkedHashMap<>();
    Consumer<Check> keep =
        check ->
            worst.merge(
                check.criterion(), check, (a, b) -> a.utilisation() >= b.utilisation() ? a : b);
    for (BulkheadShear bulkhead : bulkheads) {
      findings.used(bulkhead.corrected().formulas());
      Optional<YieldCase> stresses =
          cases.stream().filter(each -> each.condition() == bulkhead.condition()).findFirst();
      if (bulkhead.exceedsLimit()) {
        keep.accept(shear.againstLimit(bulkhead, bulkhead.limit().orElseThrow()));
      }
      if (stresses.isPresent() && bulkhead.stressChecked()) {
        keep.accept(shear.atBulkhead(stresses.get(), bulkhead));
      } else if (stresses.isPresent() && bulkhead.limit().isEmpty()) {
        unchecked.putIfAbsent(
            shear.limitCriterion(bulkhead),
            loads.whyNoShear(
                bulkhead.condition(), bulkhead.xM(), Sense.of(bulkhead.corrected().value())));
      }
    }
    worst.values().forEach(findings::add);
    unchecked.forEach(findings::skip);
  }

  private <T> List<T> cases(Scope<T> scope) {
    notRequired.addAll(scope.notRequired());
    return scope.cases();
  }
}
