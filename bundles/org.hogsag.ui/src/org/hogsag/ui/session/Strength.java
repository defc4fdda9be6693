package org.hogsag.ui.session;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.analysis.check.Criterion;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.damage.UserDamage;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.model.Labels;
import org.hogsag.smith.InteractionPoint;
import org.hogsag.smith.SmithResult;
import org.hogsag.ui.kit.Snapshot;

/**
 * The curves on show: those of the intact section, or of one damage.
 *
 * @param damaged hogging, then sagging; empty for the intact section
 * @param interaction intact, then damaged; empty unless the damage is the user's own
 * @param snapshot the ship that the elements refer to
 */
public record Strength(
    String title,
    List<Element> elements,
    SmithResult hogging,
    SmithResult sagging,
    HulsResult intact,
    List<ResidualCase> damaged,
    List<List<InteractionPoint>> interaction,
    Snapshot snapshot)
    implements Reported {
  static Strength of(HulsResult huls, Snapshot snapshot) {
    return new Strength(
        "intact",
        huls.idealisation().elements(),
        huls.hogging(),
        huls.sagging(),
        huls,
        List.of(),
        List.of(),
        snapshot);
  }

  /** After a real accident the neutral axis is free. */
  static Strength of(
      HulsResult huls,
      UserDamage damage,
      List<InteractionPoint> intactInteraction,
      Snapshot snapshot) {
    ResidualCase hogging = damage.hogging();
    return new Strength(
        Labels.quoted(hogging.section().shape().name())
            + ", heel "
            + Numbers.rounded(hogging.heelDeg())
            + "\u00b0, free axis",
        hogging.section().elements(),
        hogging.freeAxis().orElseThrow(),
        damage.sagging().freeAxis().orElseThrow(),
        huls,
        damage.results(),
        List.of(intactInteraction, damage.interaction()),
        snapshot);
  }

  /** The rule's damage of one check. The worst grounding may differ between the directions. */
  static Optional<Strength> of(SectionCheck section, Criterion criterion, Snapshot snapshot) {
    return section.ruleDamages().stream()
        .filter(each -> each.kind().label().equals(criterion.condition()))
        .filter(each -> Huls.word(each.direction()).equals(criterion.direction()))
        .findFirst()
        .map(
            each ->
                new Strength(
                    criterion.condition() + ", fixed axis",
                    each.section().elements(),
                    each.fixedAxis(),
                    each.fixedAxis(),
                    section.huls(),
                    List.of(each),
                    List.of(),
                    snapshot));
  }

  /** One curve for a rule's damage, and otherwise two. */
  public List<SmithResult> curves() {
    return hogging == sagging ? List.of(hogging) : List.of(hogging, sagging);
  }

  @Override
  public List<Finding> findings() {
    return Stream.concat(
            intact.findings().stream(), damaged.stream().flatMap(each -> each.findings().stream()))
        .distinct()
        .toList();
  }

  public Set<Formula> formulas() {
    Set<Formula> used = new HashSet<>(intact.formulas());
    damaged.forEach(each -> used.addAll(each.formulas()));
    return used;
  }
}
