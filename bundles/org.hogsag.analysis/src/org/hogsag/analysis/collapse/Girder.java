package org.hogsag.analysis.collapse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.analysis.collapse.DamageChoice.Own;
import org.hogsag.analysis.damage.DamageStudy;
import org.hogsag.analysis.damage.Residual;
import org.hogsag.analysis.damage.ResidualCase;
import org.hogsag.analysis.damage.UserDamage;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.idealisation.damage.DamageShape;
import org.hogsag.idealisation.damage.DamagedSection;
import org.hogsag.idealisation.elements.Element;
import org.hogsag.idealisation.topology.AreaSum;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;
import org.hogsag.smith.Direction;

/**
 * A section, intact or damaged, with the rule's result that nonlinear FE is set beside.
 *
 * @param smith after a damage, of what is left and with a free neutral axis. Its topology is always
 *     the intact section's
 * @param directions those that are asked for
 */
public record Girder(HulsResult smith, Optional<Own> damage, List<Direction> directions) {
  /** One girder; or one for each direction, if the worst groundings differ. */
  public static List<Girder> of(
      Section section, DamageChoice damage, Collection<Direction> directions) {
    List<Direction> asked = directions.stream().distinct().sorted().toList();
    if (asked.isEmpty()) {
      throw new InputException("There is no direction to analyse");
    }
    if (damage instanceof DamageChoice.Rule rule) {
      return byRule(section, rule, asked);
    }
    HulsResult intact = Huls.run(section, Progress.NONE);
    return List.of(
        damage instanceof Own own
            ? damaged(intact, own, asked, Set.of())
            : new Girder(intact, Optional.empty(), asked));
  }

  private static List<Girder> byRule(
      Section section, DamageChoice.Rule rule, List<Direction> directions) {
    DamageStudy study = DamageStudy.run(section, List.of(), true, Progress.NONE);
    Map<DamageShape, List<Direction>> shapes = new LinkedHashMap<>();
    for (ResidualCase each : study.ruleCases()) {
      if (each.kind() == rule.kind() && directions.contains(each.direction())) {
        shapes
            .computeIfAbsent(each.section().shape(), any -> new ArrayList<>())
            .add(each.direction());
      }
    }
    if (shapes.isEmpty()) {
      throw new InputException(
          "The rules give this ship no "
              + rule.kind().label()
              + ". "
              + study.notes().stream().map(Finding::sentence).collect(Collectors.joining(" ")));
    }
    List<Girder> girders = new ArrayList<>();
    shapes.forEach(
        (shape, ways) ->
            girders.add(damaged(study.intact(), new Own(shape, 0), ways, study.formulas())));
    return girders;
  }

  private static Girder damaged(
      HulsResult intact, Own damage, List<Direction> directions, Set<Formula> ofExtent) {
    Idealisation whole = intact.idealisation();
    UserDamage runs = Residual.userDamage(whole, damage.shape(), damage.heelDeg(), Progress.NONE);
    DamagedSection left = runs.hogging().section();
    if (left.lostAreaM2() == 0) {
      throw new InputException(
          "Damage " + Labels.quoted(damage.name()) + " removes no steel from " + intact.place());
    }
    AreaSum steel = new AreaSum();
    for (Element element : left.elements()) {
      element.plating().forEach(steel::add);
      element.longitudinal().ifPresent(steel::add);
    }
    Set<Formula> formulas = new HashSet<>(whole.formulas());
    formulas.addAll(ofExtent);
    formulas.addAll(runs.hogging().formulas());
    return new Girder(
        new HulsResult(
            intact.ruleSet(),
            new Idealisation(
                whole.name(),
                whole.topology(),
                steel.properties(),
                left.elements(),
                left.smith(),
                whole.findings(),
                formulas),
            runs.hogging().freeAxis().orElseThrow(),
            runs.sagging().freeAxis().orElseThrow()),
        Optional.of(damage),
        directions);
  }

  /** The section's name, with the damage's. */
  public String title() {
    return smith.name()
        + damage.map(own -> " after damage " + Labels.quoted(own.name())).orElse("");
  }
}
