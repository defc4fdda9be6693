package org.hogsag.analysis.check;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.hogsag.core.formula.Formula;
import org.hogsag.rules.RuleSet;

/**
 * Every check of every section of a ship.
 *
 * @param shipWarnings those that concern no one section
 */
public record ShipCheck(
    String name, RuleSet rules, List<SectionCheck> sections, List<String> shipWarnings)
    implements Outcome {
  @Override
  public List<Check> checks() {
    return sections.stream().flatMap(section -> section.checks().stream()).toList();
  }

  @Override
  public List<NotChecked> notChecked() {
    return sections.stream().flatMap(section -> section.notChecked().stream()).toList();
  }

  /** Those of the ship and of its sections. */
  public List<String> warnings() {
    Set<String> all = new LinkedHashSet<>(shipWarnings);
    for (SectionCheck section : sections) {
      String lead = sections.size() > 1 ? section.name() + ": " : "";
      section
          .warnings()
          .forEach(warning -> all.add(warning.contains(section.name()) ? warning : lead + warning));
    }
    return List.copyOf(all);
  }

  public Set<Formula> formulas() {
    Set<Formula> used = new HashSet<>();
    sections.forEach(section -> used.addAll(section.formulas()));
    return used;
  }
}
