package org.hogsag.rules;

import static org.hogsag.core.units.Numbers.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.services.Services;
import org.hogsag.idealisation.IdealisationRules;
import org.hogsag.model.ship.Edition;
import org.hogsag.model.ship.Particulars;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipType;
import org.hogsag.model.ship.StillWaterLimits;
import org.hogsag.model.ship.TorsionalFormChoice;
import org.hogsag.rules.RuleSet.Application;
import org.hogsag.smith.SmithSettings;
import org.hogsag.smith.TorsionalForm;

/** Finds the registered rule sets. */
public final class RuleSets {
  private static final List<RuleSet> ALL = Services.all(RuleSet.class);

  private RuleSets() {}

  public static List<RuleSet> all() {
    return ALL;
  }

  /** The registered rule sets' players of a role, in their order. */
  public static <T> List<T> playing(Class<T> role) {
    return ALL.stream().flatMap(rules -> rules.role(role).stream()).distinct().toList();
  }

  /** The formulas of every rule set. */
  public static List<Formula> formulas() {
    return ALL.stream().flatMap(rules -> rules.formulas().stream()).distinct().toList();
  }

  public static RuleSet of(Ship ship) {
    return byId(String.valueOf(ship.getRuleSet()));
  }

  /** Throws {@link InputException} for an unknown id. */
  public static RuleSet byId(String id) {
    for (RuleSet rules : ALL) {
      if (key(rules.id()).equals(key(id))) {
        return rules;
      }
    }
    String known = ALL.stream().map(RuleSet::id).collect(Collectors.joining(", "));
    throw new InputException("rule set: '" + id + "' is not one of " + known);
  }

  /** So that "UR S11A", "ur-s11a" and "S11A" are one. */
  private static String key(String id) {
    return id.strip().toUpperCase(Locale.ROOT).replaceFirst("^UR[ -]?", "");
  }

  /** What the ship's rule set and edition decide about the idealisation and Smith's method. */
  public static IdealisationRules idealisation(Ship ship) {
    IdealisationRules rules = of(ship).idealisation(ship);
    Edition edition = ship.getEdition();
    SmithSettings settings =
        switch (edition == null ? TorsionalFormChoice.RULE_DEFAULT : edition.getTorsionalForm()) {
          case RULE_DEFAULT -> rules.smith();
          case A -> rules.smith().with(TorsionalForm.A);
          case B -> rules.smith().with(TorsionalForm.B);
        };
    return new IdealisationRules(
        settings, rules.hardCorner(), rules.corrosion(), rules.formulas(), rules.restated());
  }

  private static Optional<String> inventedLimits(Ship ship) {
    String conditions =
        ship.getStillWaterLimits().stream()
            .filter(StillWaterLimits::isInvented)
            .map(limits -> Condition.of(limits.getCondition()).label())
            .collect(Collectors.joining(", "));
    return conditions.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "A template invented these still-water limits: "
                + conditions
                + ". Replace them, and its loading conditions, with those of the loading manual.");
  }

  /** Where the ship lies outside what its rule set was written for, or its loads are made up. */
  public static List<Finding> findings(Ship ship) {
    List<Finding> findings = new ArrayList<>();
    RuleSet rules = of(ship);
    Edition edition = ship.getEdition();
    Double heading = edition == null ? null : edition.getHeadingFactor();
    boolean hasHeading = rules.headingFactor().isPresent();
    if (heading != null && !hasHeading) {
      findings.add(
          Finding.warning(
              "heading-factor",
              rules.id() + " has no heading factor f_beta, so the edition setting is not used."));
    }
    if (heading != null && (heading < 1 || heading > 1.05)) {
      String message =
          "The heading factor is " + number(heading) + ", but the known editions have 1.0 or 1.05.";
      findings.add(
          heading < 1 && hasHeading
              ? Finding.unsafe("heading-factor", message)
              : Finding.warning("heading-factor", message));
    }
    inventedLimits(ship)
        .ifPresent(message -> findings.add(Finding.warning("invented-limits", message)));
    Particulars particulars = ship.getParticulars();
    if (particulars != null) {
      findings.addAll(application(rules, particulars));
    }
    return findings;
  }

  private static List<Finding> application(RuleSet rules, Particulars particulars) {
    List<Finding> findings = new ArrayList<>();
    List<Application> fitting =
        rules.applications().stream()
            .filter(each -> each.type() == particulars.getShipType())
            .toList();
    if (fitting.isEmpty()) {
      String message =
          rules.id()
              + " ("
              + rules.title()
              + ") was not written for the ship type '"
              + particulars.getShipType()
              + "'.";
      // A ship of no stated type is checked as whichever type asks more.
      findings.add(
          particulars.getShipType() == ShipType.OTHER
              ? Finding.warning("ship-type", message)
              : Finding.unsafe("ship-type", message));
    }
    Application range = (fitting.isEmpty() ? rules.applications() : fitting).get(0);
    double lengthM = particulars.getRuleLengthM();
    if (lengthM < range.shortestM() || lengthM > range.longestM()) {
      findings.add(
          Finding.warning(
              "outside-rule-range",
              "The rule length of "
                  + number(lengthM)
                  + " m is outside the range of "
                  + rules.id()
                  + ", "
                  + number(range.shortestM())
                  + " to "
                  + number(range.longestM())
                  + " m. Its formulas are extrapolated."));
    }
    if (rules.waves().floorsBlockCoefficient()
        && particulars.getBlockCoefficient() < MainDimensions.LEAST_BLOCK_COEFFICIENT) {
      findings.add(
          Finding.warning(
              "block-coefficient",
              "The block coefficient is below 0.6. The loads use 0.6, as UR S11 does."));
    }
    return findings;
  }
}
