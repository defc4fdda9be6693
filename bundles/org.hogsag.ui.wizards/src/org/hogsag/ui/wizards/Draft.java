package org.hogsag.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.importers.ImportOptions;
import org.hogsag.importers.ShipInput;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.templates.Dimensions;
import org.hogsag.templates.Template;
import org.hogsag.ui.kit.Remarks;

/**
 * The ship that the wizard would write. Nothing changes it, so any thread may read it.
 *
 * @param rough whether it is a template's sketch, which is still to be {@link #sized}
 */
record Draft(Ship ship, List<String> warnings, boolean rough) {
  Draft(Ship ship, List<String> warnings) {
    this(ship, warnings, false);
  }

  static Draft of(Template template, Dimensions size, String ruleSet) {
    Ship ship = template.sketch(template.title(), size);
    ship.setRuleSet(ruleSet);
    return new Draft(ship, List.of(), true);
  }

  Draft sized(Progress progress) {
    Ship copy = EcoreUtil.copy(ship);
    Template.size(copy, progress);
    return new Draft(copy, warnings);
  }

  /** From a section table, or from an OCX model that is cut at x. */
  static Draft of(
      Path table,
      boolean half,
      OptionalDouble xM,
      OptionalDouble spanM,
      String ruleSet,
      Progress progress) {
    List<Finding> findings = new ArrayList<>();
    Ship ship =
        ShipInput.importFile(
            table, new ImportOptions(half, xM, spanM, TableOptions.of(findings::add), progress));
    ship.setRuleSet(ruleSet);
    return new Draft(
        ship,
        Finding.gravestFirst(findings).stream()
            .map(finding -> withoutFolder(finding.sentence(), table))
            .toList());
  }

  /** Particulars of any size, and a section amidships with nothing in it. */
  static Draft blank(Dimensions size, String ruleSet) {
    Ship ship = ShipFactory.eINSTANCE.createShip();
    ship.setRuleSet(ruleSet);
    ship.setParticulars(size.toParticulars());
    Section section = ShipFactory.eINSTANCE.createSection();
    section.setName("midship");
    section.setSymmetric(true);
    section.setXM(size.lengthM() / 2);
    ship.getSections().add(section);
    List<Problem> problems = ShipValidator.validateWithoutSections(ship);
    problems.stream()
        .filter(Problem::isError)
        .findFirst()
        .ifPresent(
            problem -> {
              throw new InputException(problem.message());
            });
    return new Draft(ship, problems.stream().map(Problem::message).toList());
  }

  /** A dialog's message line has no room for a whole path. */
  static String withoutFolder(String message, Path file) {
    return message.replace(file.toString(), String.valueOf(file.getFileName()));
  }

  /** The ultimate moments and, for a whole ship, its governing check. */
  Remarks strength(Progress progress) {
    if (ship.getSections().get(0).getPlates().isEmpty()) {
      return new Remarks(
          List.of(
              "Draw one half of the section with the Plate tool, or paste a table into Plates."),
          List.of());
    }
    HulsResult huls = Huls.run(ship.getSections().get(0), progress);
    String moments =
        "Ultimate moments: hogging %s kNm, sagging %s kNm."
            .formatted(
                Numbers.moment(huls.hogging().ultimateMomentKNm()),
                Numbers.moment(huls.sagging().ultimateMomentKNm()));
    List<String> lines = new ArrayList<>(List.of(moments));
    Set<Formula> used = new LinkedHashSet<>(huls.formulas());
    if (ship.getParticulars() == null) {
      lines.add("To check the rules, fill in the Particulars page afterwards.");
      lines.addAll(huls.warnings());
    } else {
      ShipCheck result = Checks.run(ship, Checks.Detail.CRITERIA, progress);
      result.governing().map(Draft::governing).ifPresent(lines::add);
      if (!result.notChecked().isEmpty()) {
        lines.add(result.notChecked().size() + " criteria are not checked.");
      }
      lines.addAll(result.warnings());
      used.addAll(result.formulas());
    }
    // The first warning is in the page's message line.
    warnings.stream().skip(1).forEach(lines::add);
    return new Remarks(lines, used);
  }

  private static String governing(Check check) {
    return "Governing utilisation %s%s: %s."
        .formatted(
            Numbers.utilisation(check.utilisation()),
            check.passed() ? "" : ", which fails",
            check.criterion().label());
  }
}
