package org.hogsag.analysis.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Strake;

/**
 * The lightest plating found that passes a section's hull girder checks.
 *
 * @param changes empty if nothing needs to change, and if no design within the bounds was found to
 *     pass
 * @param after the checks with the changes; if no design passes, those of the one that came nearest
 * @param trials how many designs were checked
 */
public record Proposal(
    ThicknessBounds bounds,
    SectionCheck before,
    SectionCheck after,
    List<Change> changes,
    int trials,
    List<Finding> findings)
    implements Reported {

  /** Goes with every proposal. */
  public static final String LOCAL_STRENGTH =
      "Only the hull girder is checked. Local strength, panel buckling, minimum thickness and fatigue are not,"
          + " which is why steel is only added unless you allow its removal.";

  /**
   * A new gross thickness for a strake.
   *
   * @param addedTPerM for each metre of the ship's length; negative if steel is saved
   */
  public record Change(Part part, double thicknessMm, double addedTPerM) {
    public double addedMm() {
      return Part.sum(thicknessMm, -part.thicknessMm());
    }
  }

  public Proposal {
    changes = List.copyOf(changes);
    findings = List.copyOf(findings);
  }

  /** Searches on all cores. It only reads the model. */
  public static Proposal find(Section section, ThicknessBounds bounds, Progress progress) {
    if (section.getShip() == null || section.getShip().getParticulars() == null) {
      throw new InputException(
          "there are no checks to pass: the rule loads need the ship's particulars");
    }
    SectionCheck before = check(section, progress);
    Topology topology = before.huls().idealisation().topology();
    List<Part> parts = Part.all(section, topology);
    List<Part> strakes = parts.stream().filter(Part::isStrake).toList();
    List<ThicknessBounds.Steps> steps = bounds.steps(section, parts);
    if (before.checks().isEmpty()) {
      throw new InputException(
          "there are no checks to pass: none could be made on section "
              + Labels.quoted(before.name()));
    }
    double[] weights =
        strakes.stream()
            .mapToDouble(part -> ThicknessBounds.STEP_MM * Variants.tPerMPerMm(topology, part))
            .toArray();
    StepSearch search =
        new StepSearch(
            weights,
            steps.stream().mapToInt(ThicknessBounds.Steps::least).toArray(),
            steps.stream().mapToInt(ThicknessBounds.Steps::greatest).toArray(),
            design -> {
              Section variant = variant(section, strakes, design);
              return Margins.of(check(variant, progress), variant);
            },
            progress);
    int[] design = search.run();
    SectionCheck after = check(variant(section, strakes, design), progress);
    List<Change> changes = new ArrayList<>();
    for (int i = 0; i < design.length; i++) {
      if (design[i] != 0 && isEnough(after)) {
        Part part = strakes.get(i);
        changes.add(
            new Change(
                part,
                Part.sum(part.thicknessMm(), ThicknessBounds.STEP_MM * design[i]),
                weights[i] * design[i]));
      }
    }
    List<Finding> findings = new ArrayList<>(Checks.inputFindings(section));
    findings.addAll(after.findings());
    if (removesSteel(changes)) {
      findings.add(
          Finding.warning("steel-removed", "This proposal takes steel away.")
              .withRemedy("Check the local strength of every thinned strake before you use it."));
    }
    return new Proposal(bounds, before, after, changes, search.trials(), findings);
  }

  /** Whether every criterion was checked on the proposed section, and is met. */
  public boolean passes() {
    return after.verdict() == Verdict.PASS;
  }

  /** Whether a design was found that meets those checks that were made and that steel can cure. */
  public boolean found() {
    return isEnough(after);
  }

  /** The failed checks that no thickness changes, worst first. */
  public List<Check> beyondSteel() {
    return after.failed().stream()
        .filter(check -> !check.criterion().kind().curedBySteel())
        .toList();
  }

  /** Whether any strake gets thinner. */
  public boolean removesSteel() {
    return removesSteel(changes);
  }

  public double addedTPerM() {
    return changes.stream().mapToDouble(Change::addedTPerM).sum();
  }

  /** Makes the changes in the section that was optimised, or in a copy of it. */
  public void applyTo(Section section) {
    changes.forEach(
        change -> ((Strake) change.part().in(section)).setThicknessMm(change.thicknessMm()));
  }

  public MemberMap map() {
    return new MemberMap(
        "Change of thickness",
        "mm",
        1,
        before.huls().idealisation().topology(),
        changes.stream()
            .collect(Collectors.toMap(change -> change.part().member(), Change::addedMm)));
  }

  public Set<Formula> formulas() {
    Set<Formula> used = new HashSet<>(before.formulas());
    used.addAll(after.formulas());
    return used;
  }

  private static boolean isEnough(SectionCheck design) {
    return design.failed().stream().noneMatch(check -> check.criterion().kind().curedBySteel());
  }

  private static boolean removesSteel(List<Change> changes) {
    return changes.stream().anyMatch(change -> change.addedMm() < 0);
  }

  private static SectionCheck check(Section section, Progress progress) {
    return Checks.run(section, Checks.Detail.CRITERIA, progress::isCancelled);
  }

  private static Section variant(Section section, List<Part> strakes, int[] design) {
    Section copy = Variants.copy(section);
    for (int i = 0; i < design.length; i++) {
      strakes.get(i).thicken(copy, ThicknessBounds.STEP_MM * design[i], 0);
    }
    return copy;
  }
}
