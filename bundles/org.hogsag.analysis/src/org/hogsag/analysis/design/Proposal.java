package org.hogsag.analysis.design;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;

/**
 * The lightest scantlings found that pass a section's checks. Whatever the ship's scope, nothing is
 * thinned below a member check, and no steel is removed while a criterion is unchecked.
 *
 * @param changes empty if nothing needs to change, and if no design within the bounds was found to
 *     pass
 * @param after the checks with the changes; if no design passes, those of the one that came nearest
 * @param found whether a design meets those checks that were made and that steel can cure
 * @param trials how many designs were checked
 */
public record Proposal(
    ThicknessBounds bounds,
    SectionCheck before,
    SectionCheck after,
    boolean found,
    List<Change> changes,
    int trials,
    List<Finding> findings)
    implements Reported {

  /** Goes with every proposal. */
  public static final String LIMITS =
      "Nothing is thinned below the checks of its plates and longitudinals, and no steel is removed while a criterion is unchecked."
          + " Fatigue, impact loads and the strength of the double bottom and the frames are not checked.";

  /**
   * A new gross thickness for a strake, or a new profile for a row of longitudinals.
   *
   * @param thicknessMm of the web for longitudinals
   * @param addedTPerM for each metre of the ship's length; negative if steel is saved
   */
  public record Change(
      Part part, double thicknessMm, Optional<Profile> profile, double addedTPerM) {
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
    return new Optimiser(section, bounds, progress).run();
  }

  public Verdict verdict() {
    return Verdict.of(
        !found || !after.failed().isEmpty(), after.verdict() == Verdict.PASS, findings);
  }

  /** Whether every criterion was checked on the proposed section, and is met. */
  public boolean passes() {
    return verdict() == Verdict.PASS;
  }

  /** The failed checks that no thickness changes, worst first. */
  public List<Check> beyondSteel() {
    return after.failed().stream()
        .filter(check -> !check.criterion().kind().curedBySteel())
        .toList();
  }

  public double addedTPerM() {
    return changes.stream().mapToDouble(Change::addedTPerM).sum();
  }

  /** Makes the changes in the section that was optimised, or in a copy of it. */
  public void applyTo(Section section) {
    for (Change change : changes) {
      if (change.part().in(section) instanceof StiffenerRow row) {
        row.setProfile(change.profile().orElseThrow());
      } else {
        ((Strake) change.part().in(section)).setThicknessMm(change.thicknessMm());
      }
    }
  }

  public MemberMap map() {
    return new MemberMap(
        "Change of thickness",
        "mm",
        1,
        before.huls().idealisation().topology(),
        changes.stream()
            .filter(change -> change.part().isStrake())
            .collect(Collectors.toMap(change -> change.part().member(), Change::addedMm)));
  }

  public Set<Formula> formulas() {
    Set<Formula> used = new HashSet<>(before.formulas());
    used.addAll(after.formulas());
    return used;
  }
}
