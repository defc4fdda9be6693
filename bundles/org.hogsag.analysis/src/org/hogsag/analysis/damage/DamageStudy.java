package org.hogsag.analysis.damage;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.damage.DamagedSection;
import org.hogsag.idealisation.layout.Layout;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.MainDimensions;
import org.hogsag.rules.ResidualRule;
import org.hogsag.rules.RuleSets;
import org.hogsag.rules.Scope;
import org.hogsag.rules.Station;
import org.hogsag.smith.InteractionPoint;

/**
 * A section's strength intact and after each damage, with fixed and free neutral axis.
 *
 * @param intactInteraction empty unless there is a damage of the user's to set beside it
 * @param notes why a rule damage is left out, or whose it is
 */
public record DamageStudy(
    HulsResult intact,
    List<ResidualCase> ruleCases,
    List<UserDamage> userDamages,
    List<InteractionPoint> intactInteraction,
    List<Finding> notes,
    Set<Formula> formulas)
    implements Reported {

  /** The only rule set that has damages. */
  private static final String DAMAGE_RULES = "CSR-H";

  public DamageStudy {
    ruleCases = List.copyOf(ruleCases);
    userDamages = List.copyOf(userDamages);
    intactInteraction = List.copyOf(intactInteraction);
    notes = List.copyOf(notes);
    formulas = Set.copyOf(formulas);
  }

  /** The given damages and, if asked for, the rule's collisions and worst grounding. */
  public static DamageStudy run(
      Section section, List<Damage> damages, boolean ruleDamages, Progress progress) {
    HulsResult intact = Huls.run(section, progress.part(0, 0.1));
    Idealisation idealisation = intact.idealisation();
    List<Finding> notes = new ArrayList<>();
    Set<Formula> formulas = new HashSet<>(intact.formulas());
    List<ResidualCase> ruleCases = List.of();
    List<ResidualRule> accidents =
        ruleDamages ? accidents(section, idealisation.topology().layout(), notes) : List.of();
    if (!accidents.isEmpty()) {
      double deckZM =
          RuleDamage.deckZM(
              idealisation.topology().layout(), section.getShip().getParticulars().getDepthM());
      ruleCases =
          Residual.ruleCases(
              idealisation, RuleDamage.extents(accidents, deckZM), true, progress.part(0.1, 0.6));
      accidents.forEach(accident -> formulas.addAll(accident.height().formulas()));
    }
    List<UserDamage> own = new ArrayList<>();
    for (Damage damage : damages) {
      progress.report(Labels.of(damage), 0.6 + 0.4 * own.size() / damages.size());
      own.add(Residual.userDamage(idealisation, damage, progress));
    }
    ruleCases.forEach(each -> formulas.addAll(each.formulas()));
    own.forEach(each -> formulas.addAll(each.hogging().formulas()));
    return new DamageStudy(
        intact,
        ruleCases,
        own,
        own.isEmpty() ? List.of() : Residual.interaction(idealisation.smith(), progress),
        notes,
        formulas);
  }

  /** The rule's, then the user's. */
  public List<ResidualCase> cases() {
    return Stream.concat(
            ruleCases.stream(), userDamages.stream().flatMap(damage -> damage.results().stream()))
        .toList();
  }

  /** The damaged sections, each once. */
  public List<DamagedSection> sections() {
    return cases().stream().map(ResidualCase::section).distinct().toList();
  }

  @Override
  public List<Finding> findings() {
    Set<Finding> findings = new LinkedHashSet<>(intact.findings());
    ruleCases.forEach(each -> findings.addAll(each.findings()));
    userDamages.forEach(each -> findings.addAll(each.findings()));
    cases().forEach(each -> each.whyNoLoss(intact).ifPresent(findings::add));
    findings.addAll(notes);
    return List.copyOf(findings);
  }

  private static List<ResidualRule> accidents(Section section, Layout layout, List<Finding> notes) {
    Ship ship = section.getShip();
    if (ship == null || ship.getParticulars() == null) {
      notes.add(
          Finding.note(
              "no-particulars", "The rule's collision and grounding need the ship's particulars."));
      return List.of();
    }
    Particulars particulars = ship.getParticulars();
    MainDimensions dimensions = MainDimensions.of(particulars);
    Station station =
        new Station(
            dimensions,
            particulars.getShipType(),
            particulars.isDoubleSide(),
            dimensions.lengthM() / 2,
            false);
    Scope<ResidualRule> scope =
        RuleDamage.accidents(RuleSets.of(ship), station, layout, notes::add);
    if (scope.cases().isEmpty()) {
      scope = RuleDamage.accidents(RuleSets.byId(DAMAGE_RULES), station, layout, notes::add);
      if (!scope.cases().isEmpty()) {
        notes.add(
            Finding.note(
                "damages-borrowed",
                RuleSets.of(ship).id()
                    + " asks for no residual strength; the collision and grounding are those of "
                    + DAMAGE_RULES
                    + "."));
      }
    }
    scope.notRequired().forEach(why -> notes.add(Finding.note("not-required", why)));
    return scope.cases();
  }
}
