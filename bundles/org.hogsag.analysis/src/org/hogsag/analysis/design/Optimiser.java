package org.hogsag.analysis.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.members.Members;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Labels;
import org.hogsag.model.profile.Profile;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Section;

/** One search for a {@link Proposal}: a sizing for a start, then a search over the thicknesses. */
final class Optimiser {
  private final Section section;
  private final ThicknessBounds bounds;
  private final Progress progress;
  private final SectionCheck before;
  private final List<Finding> findings;
  private final List<ThicknessBounds.Steps> steps;
  private final ProfileChoice profiles;
  private final boolean withMembers;
  private final Trials trials;

  Optimiser(Section section, ThicknessBounds bounds, Progress progress) {
    this.section = section;
    this.bounds = bounds;
    this.progress = progress;
    before = check(section);
    if (before.checks().isEmpty()) {
      throw new InputException(
          "there are no checks to pass: none could be made on section "
              + Labels.quoted(before.name()));
    }
    findings = new ArrayList<>(Checks.inputFindings(section));
    List<ThicknessBounds.Steps> wanted =
        bounds.steps(section, Part.all(section, before.huls().idealisation().topology()));
    boolean removing = wanted.stream().anyMatch(each -> each.least() < 0);
    boolean inAnyCase =
        section.getShip().getCheckScope() == CheckScope.ALL
            || bounds.profiles(false) != ProfileChoice.NONE;
    Trials full = new Trials(section, inAnyCase || removing, progress);
    boolean sound =
        before.notChecked().isEmpty()
            && !before.unsafe()
            && findings.stream().noneMatch(Finding::lowersVerdict);
    boolean barred = removing && !(sound && full.membersComplete());
    if (barred) {
      findings.add(
          Finding.warning(
              "removal-barred",
              "No steel is removed, because "
                  + (sound
                      ? "the plates and longitudinals cannot be checked in full."
                      : "a criterion is unchecked, or the section may seem stronger than it is.")));
    }
    withMembers = inAnyCase || removing && !barred;
    trials = barred && !withMembers ? new Trials(section, false, progress) : full;
    steps = barred ? wanted.stream().map(ThicknessBounds.Steps::withoutRemoval).toList() : wanted;
    profiles = bounds.profiles(!barred);
  }

  Proposal run() {
    boolean settled =
        steps.stream().allMatch(each -> each.least() == 0)
            && before.failed().stream().noneMatch(check -> check.criterion().kind().curedBySteel())
            && (!withMembers || !before.members().isEmpty());
    if (settled) {
      findings.addAll(before.findings());
      return new Proposal(bounds, before, before, true, List.of(), 1, findings);
    }
    Scantlings design =
        withMembers
            ? new Sizing(trials, steps, profiles, 1).run(progress.part(0, 0.2))
            : trials.asItIs();
    Margins margins = margins();
    design = search(margins, design);
    if (trials.widenIfNeeded(design, 1)) {
      margins = margins();
      design = search(margins, design);
    }
    Section proposed = trials.copy(design);
    boolean found = Arrays.stream(margins.of(design)).allMatch(margin -> margin >= 0);
    if (!found && withMembers) {
      // What stands in the way may be a member.
      proposed.getShip().setCheckScope(CheckScope.ALL);
    }
    SectionCheck after = check(proposed);
    found &= after.failed().stream().noneMatch(check -> check.criterion().kind().curedBySteel());
    findings.addAll(after.findings());
    if (found && withMembers && after.members().isEmpty()) {
      reportMembers(design);
    }
    return new Proposal(
        bounds,
        before,
        after,
        found,
        found ? changes(design) : List.of(),
        trials.count(),
        findings);
  }

  /**
   * In the scope of the hull girder, a member that the bounds cannot cure must only get no worse.
   */
  private Margins margins() {
    boolean all = section.getShip().getCheckScope() == CheckScope.ALL;
    return new Margins(trials, part -> all || curable(part));
  }

  private boolean curable(Part part) {
    return part.isStrake()
        ? steps.get(trials.strakes.indexOf(part)).greatest() > 0
        : profiles != ProfileChoice.NONE;
  }

  private Scantlings search(Margins margins, Scantlings start) {
    int[] from = start.steps();
    UnaryOperator<int[]> absolute =
        relative -> IntStream.range(0, from.length).map(i -> from[i] + relative[i]).toArray();
    StepSearch search =
        new StepSearch(
            trials.weights,
            IntStream.range(0, from.length).map(i -> steps.get(i).least() - from[i]).toArray(),
            IntStream.range(0, from.length).map(i -> steps.get(i).greatest() - from[i]).toArray(),
            relative -> margins.of(start.with(absolute.apply(relative))),
            progress.part(0.2, 1));
    return start.with(absolute.apply(search.run()));
  }

  private void reportMembers(Scantlings design) {
    Trials.Trial trial = trials.of(design);
    Members judged = trial.members().orElseThrow();
    String failing =
        Stream.concat(trials.strakes.stream(), trials.rows.stream())
            .filter(
                part ->
                    judged.utilisations(trial.member(part)).values().stream()
                        .anyMatch(utilisation -> utilisation > 1))
            .map(part -> Labels.quoted(part.name()))
            .collect(Collectors.joining(", "));
    if (!failing.isEmpty()) {
      findings.add(
          Finding.warning(
                  "members-fail",
                  "These fail a member check as they did before, and are no worse: "
                      + failing
                      + ".")
              .withRemedy(
                  "Check with --scope all, and let the optimiser choose profiles with --profiles."));
    }
  }

  private List<Proposal.Change> changes(Scantlings design) {
    List<Proposal.Change> changes = new ArrayList<>();
    for (int i = 0; i < trials.strakes.size(); i++) {
      Part part = trials.strakes.get(i);
      int added = design.steps()[i];
      if (added != 0) {
        changes.add(
            new Proposal.Change(
                part,
                Part.sum(part.thicknessMm(), ThicknessBounds.STEP_MM * added),
                Optional.empty(),
                trials.weights[i] * added));
      }
    }
    for (int i = 0; i < trials.rows.size(); i++) {
      Part row = trials.rows.get(i);
      Profile profile = design.profiles().get(i);
      double addedMm2 =
          ProfileChoice.areaMm2(profile) - ProfileChoice.areaMm2(row.profile().orElseThrow());
      if (!row.profile().equals(Optional.of(profile))) {
        changes.add(
            new Proposal.Change(
                row,
                profile.webThicknessMm(),
                Optional.of(profile),
                addedMm2 * Variants.tPerMPerMm2(trials.idealisation().topology(), row)));
      }
    }
    return changes;
  }

  private SectionCheck check(Section design) {
    return Checks.run(design, Checks.Detail.CRITERIA, progress::isCancelled);
  }
}
