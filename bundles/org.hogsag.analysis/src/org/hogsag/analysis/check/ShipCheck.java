package org.hogsag.analysis.check;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.model.Labels;
import org.hogsag.rules.RuleSet;

/**
 * Every check of every section of a ship.
 *
 * @param sections those that could be checked
 * @param uncovered the criteria that lack a section
 * @param holdsWithoutSection their names
 * @param inputFindings what was found in reading and validating the ship
 */
public record ShipCheck(
    String name,
    RuleSet rules,
    List<SectionCheck> sections,
    List<BrokenSection> broken,
    List<NotChecked> uncovered,
    List<String> holdsWithoutSection,
    List<Finding> inputFindings)
    implements Outcome {
  /** This check, with more that was found in reading the ship. That can lower the verdict. */
  public ShipCheck withInputFindings(List<Finding> found) {
    return new ShipCheck(
        name,
        rules,
        sections,
        broken,
        uncovered,
        holdsWithoutSection,
        Stream.concat(found.stream(), inputFindings.stream()).distinct().toList());
  }

  /** What the verdict is true for, from aft. */
  public List<Coverage> coverage() {
    return sections.stream()
        .flatMap(
            section ->
                section.plan().covered().stream()
                    .map(stretch -> new Coverage(section.name(), stretch)))
        .sorted(Comparator.comparingDouble(each -> each.stretch().fromXM()))
        .toList();
  }

  @Override
  public List<Check> all() {
    return sections.stream().flatMap(section -> section.all().stream()).toList();
  }

  @Override
  public List<NotChecked> notChecked() {
    return Stream.concat(
            uncovered.stream(), sections.stream().flatMap(section -> section.notChecked().stream()))
        .toList();
  }

  /** A finding that only some of the sections have is placed in each of those. */
  @Override
  public List<Finding> findings() {
    Set<Finding> all = new LinkedHashSet<>(inputFindings);
    broken.forEach(each -> all.add(each.finding()));
    for (SectionCheck section : sections) {
      for (Finding finding : section.findings()) {
        boolean common = sections.stream().allMatch(other -> other.findings().contains(finding));
        all.add(common ? finding : finding.within("Section " + Labels.quoted(section.name())));
      }
    }
    return List.copyOf(all);
  }

  public Set<Formula> formulas() {
    Set<Formula> used = new HashSet<>();
    sections.forEach(section -> used.addAll(section.formulas()));
    return used;
  }
}
