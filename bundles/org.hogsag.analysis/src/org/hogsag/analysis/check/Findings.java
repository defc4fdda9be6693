package org.hogsag.analysis.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import org.hogsag.core.formula.Formula;
import org.hogsag.rules.Figure;
import org.hogsag.rules.StillWater;

/** Gathers what the checks of one section find. */
final class Findings {
  private final List<Check> checks = new ArrayList<>();
  private final List<NotChecked> notChecked = new ArrayList<>();
  private final Map<List<Object>, Permissible> permissible = new LinkedHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<Formula> formulas = new HashSet<>();

  /**
   * The capacity side of a criterion on a combined load.
   *
   * @param greatestLoad the combined load that would just meet the criterion
   * @param demand gives the demand from the combined load
   */
  record Resistance(
      String place,
      List<Figure> inputs,
      Figure capacity,
      double greatestLoad,
      DoubleFunction<Figure> demand) {}

  void add(Check check) {
    checks.add(check);
    formulas.addAll(check.formulas());
  }

  /**
   * Records the check or why it is missing, and in both cases the still-water load that is allowed.
   */
  void add(Criterion criterion, Combination load, Resistance resistance) {
    Optional<StillWater> design = load.stillWater();
    allow(
        new Permissible(
            load.shear(),
            load.condition(),
            load.sense(),
            design,
            load.allowedStillWater(resistance.greatestLoad()),
            criterion.kind()));
    List<Figure> inputs = new ArrayList<>(load.inputs());
    inputs.addAll(resistance.inputs());
    inputs.forEach(input -> formulas.addAll(input.formulas()));
    if (design.isEmpty()) {
      skip(criterion, load.whyMissing());
      return;
    }
    Figure demand = resistance.demand().apply(load.total(design.get().value()));
    add(
        new Check(
            criterion,
            resistance.place(),
            inputs,
            demand,
            resistance.capacity(),
            design.get().isDefault()));
    load.warning().ifPresent(warnings::add);
    load.doubt().ifPresent(warnings::add);
  }

  void skip(Criterion criterion, String reason) {
    notChecked.add(new NotChecked(criterion, reason));
  }

  void warn(String warning) {
    warnings.add(warning);
  }

  void used(Set<? extends Formula> more) {
    formulas.addAll(more);
  }

  List<Check> checks() {
    return List.copyOf(checks);
  }

  List<NotChecked> notChecked() {
    return List.copyOf(notChecked);
  }

  List<Permissible> permissible() {
    return List.copyOf(permissible.values());
  }

  List<String> warnings() {
    return List.copyOf(warnings);
  }

  Set<Formula> formulas() {
    return Set.copyOf(formulas);
  }

  private void allow(Permissible value) {
    permissible.merge(
        List.of(value.shear(), value.condition(), value.sense()),
        value,
        (a, b) -> a.magnitude() <= b.magnitude() ? a : b);
  }
}
