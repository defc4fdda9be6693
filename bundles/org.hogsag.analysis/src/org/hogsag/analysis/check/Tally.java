package org.hogsag.analysis.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.rules.Condition;
import org.hogsag.rules.Scope;
import org.hogsag.rules.StillWater;

/** Gathers what the criteria find on one section, and keeps each one's worst station. */
public final class Tally {
  private final Map<Criterion, Check> covered = new LinkedHashMap<>();
  private final Map<Criterion, Check> tried = new LinkedHashMap<>();
  private final Map<Criterion, List<Course.Sample>> samples = new LinkedHashMap<>();
  private final Map<Criterion, NotChecked> notChecked = new LinkedHashMap<>();
  private final Set<String> notRequired = new LinkedHashSet<>();
  private final Map<List<Object>, Permissible> permissible = new LinkedHashMap<>();
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Set<Formula> formulas = new HashSet<>();
  private final List<Object> workings = new ArrayList<>();

  /** The cases that a rule asks for at a station. What it does not ask for is noted. */
  public <T> List<T> cases(PlanStation at, Scope<T> scope) {
    if (at.covered()) {
      notRequired.addAll(scope.notRequired());
    }
    return scope.cases();
  }

  public void add(PlanStation at, Check check) {
    add(at.covered(), check);
    samples
        .computeIfAbsent(check.criterion(), key -> new ArrayList<>())
        .add(
            new Course.Sample(
                at.xM(), check.demand().value(), check.capacity().value(), at.covered()));
  }

  /** A check that belongs to no station of the plan, and has no course. */
  public void add(boolean sectionStandsThere, Check check) {
    (sectionStandsThere ? covered : tried)
        .merge(check.criterion(), check, (a, b) -> a.utilisation() >= b.utilisation() ? a : b);
    if (sectionStandsThere) {
      formulas.addAll(check.formulas());
    }
  }

  /**
   * Records the check or why it is missing, and in both cases the still-water load that is allowed.
   * A loading condition is checked even where the limits are missing.
   */
  public void add(PlanStation at, Criterion criterion, Combination load, Resistance resistance) {
    Optional<StillWater> design = load.stillWater();
    if (at.covered()) {
      allow(
          new Permissible(
              load.shear(),
              load.condition(),
              load.sense(),
              at.xM(),
              design,
              load.allowedStillWater(resistance.greatestLoad()),
              criterion.kind()));
      Stream.concat(load.inputs().stream(), resistance.inputs().stream())
          .forEach(input -> formulas.addAll(input.formulas()));
      findings.addAll(load.findings());
    }
    if (design.isPresent()) {
      add(at, load.check(criterion, design.get(), resistance));
      return;
    }
    if (at.covered()) {
      skip(criterion, load.whyMissing());
    }
    load.loading()
        .ifPresent(
            loading ->
                add(
                    at,
                    load.check(
                        criterion.in(criterion.condition() + ", " + loading.figure().source()),
                        loading,
                        resistance)));
  }

  /** Lowers a permissible still-water load to what a criterion leaves (KC 788). */
  public void allow(Permissible value) {
    permissible.merge(
        List.of(value.shear(), value.condition(), value.sense()),
        value,
        (a, b) -> a.margin() <= b.margin() ? a : b);
  }

  /** Whether nothing so far was left unchecked or forbids a pass. */
  public boolean complete() {
    return notChecked.isEmpty() && findings.stream().noneMatch(Finding::lowersVerdict);
  }

  /** What the criteria so far allow. */
  public List<Permissible> permissible() {
    return List.copyOf(permissible.values());
  }

  /** A criterion that lacks an input. */
  public void skip(Criterion criterion, String reason) {
    notChecked.putIfAbsent(criterion, new NotChecked(criterion, reason));
  }

  public void notRequired(String sentence) {
    notRequired.add(sentence);
  }

  public void report(Finding finding) {
    findings.add(finding);
  }

  public void used(Collection<? extends Formula> more) {
    formulas.addAll(more);
  }

  /** Keeps an intermediate result for the report; see {@link SectionCheck#workings(Class)}. */
  public void keep(Object working) {
    workings.add(working);
  }

  /** The worst so far of each criterion, where the section stands. */
  public List<Check> checks() {
    return List.copyOf(covered.values());
  }

  /** Whether a criterion so far has used the still-water loads of this condition. */
  public boolean uses(Condition condition) {
    return permissible.values().stream().anyMatch(value -> value.condition() == condition);
  }

  SectionCheck result(SectionRun run) {
    List<Course> courses = new ArrayList<>();
    samples.forEach(
        (criterion, points) ->
            courses.add(
                new Course(
                    criterion,
                    covered.getOrDefault(criterion, tried.get(criterion)).capacity().unit(),
                    points.stream()
                        .sorted(Comparator.comparingDouble(Course.Sample::xM))
                        .toList())));
    return new SectionCheck(
        run.plan(),
        run.huls(),
        checks(),
        List.copyOf(notChecked.values()),
        List.copyOf(notRequired),
        List.copyOf(tried.values()),
        List.copyOf(courses),
        permissible(),
        List.copyOf(workings),
        List.copyOf(findings),
        Set.copyOf(formulas));
  }
}
