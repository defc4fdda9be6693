package org.hogsag.analysis.loadcases;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hogsag.core.InputException;
import org.hogsag.loadcases.LoadRules;
import org.hogsag.loadcases.cases.OwnCase;
import org.hogsag.loadcases.waves.CalmSea;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.FeLoads;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.RuleSets;

/**
 * Which cases a plan has.
 *
 * @param loads the id of the rule set whose loads are wanted; empty for those that the ship file
 *     names
 * @param own the user's cases, which follow the rule's
 * @param combinations the user's table, in place of the built-in one
 */
public record PlanOptions(Optional<String> loads, List<OwnCase> own, Optional<Path> combinations) {
  public static final PlanOptions DEFAULT =
      new PlanOptions(Optional.empty(), List.of(), Optional.empty());

  public PlanOptions withLoads(String id) {
    return new PlanOptions(Optional.of(id), own, combinations);
  }

  public PlanOptions withOwn(List<OwnCase> cases) {
    return new PlanOptions(loads, cases, combinations);
  }

  /** The loads of every rule set that has some. */
  public static List<LoadRules> allLoads() {
    return RuleSets.playing(LoadRules.class);
  }

  /**
   * The loads that are asked for; else those whose waves the user's cases name; else the ship's.
   * Throws {@link InputException} if there are none.
   */
  public LoadRules rules(Ship ship) {
    if (loads.isPresent()) {
      return byId(loads.get());
    }
    Optional<LoadRules> usual =
        ship.getFeLoads() == FeLoads.RULE_DEFAULT
            ? RuleSets.of(ship).role(LoadRules.class)
            : Optional.of(byId(ship.getFeLoads().getLiteral()));
    Optional<LoadRules> named =
        usual
            .filter(this::hasOwnWaves)
            .or(
                () ->
                    allLoads().stream()
                        .filter(rules -> !ownWaves().isEmpty() && hasOwnWaves(rules))
                        .findFirst());
    return named
        .or(() -> usual)
        .orElseThrow(
            () ->
                new InputException(
                    "the rule set "
                        + RuleSets.of(ship).id()
                        + " has no FE load cases; those that have are "
                        + known()));
  }

  private List<String> ownWaves() {
    return own.stream()
        .map(OwnCase::wave)
        .filter(wave -> !wave.equalsIgnoreCase(CalmSea.NAME))
        .toList();
  }

  private boolean hasOwnWaves(LoadRules rules) {
    return ownWaves().stream()
        .limit(1)
        .allMatch(
            wave ->
                rules.waves().cases().stream()
                    .anyMatch(known -> known.name().equalsIgnoreCase(wave)));
  }

  private static LoadRules byId(String id) {
    return allLoads().stream()
        .filter(rules -> rules.id().equalsIgnoreCase(id.strip()))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "the loads " + Labels.quoted(id) + " are not one of " + known()));
  }

  private static String known() {
    return allLoads().stream().map(LoadRules::id).collect(Collectors.joining(", "));
  }
}
