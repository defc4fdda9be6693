package org.hogsag.analysis.design;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Member;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.StiffenerRow;
import org.hogsag.model.ship.Strake;
import org.hogsag.smith.Direction;

/**
 * The strength that is left in a section with gauged thicknesses. A gauged member counts at its
 * mean reading on both sides of the ship, with nothing taken off. The others count at the rule's
 * net thickness.
 *
 * @param asBuilt with every member at its gross thickness
 * @param net with every member at the rule's net thickness, as it was designed
 * @param check the rule checks on the gauged section; empty if the ship has no particulars
 */
public record Gauge(
    List<Gauging> gaugings,
    List<Part> notGauged,
    HulsResult asBuilt,
    HulsResult net,
    HulsResult gauged,
    Optional<SectionCheck> check,
    List<Finding> findings)
    implements Reported {

  /** Rolling tolerance and paint can explain this much more than as built. */
  private static final double EXCESS_MM = 1;

  public Gauge {
    gaugings = List.copyOf(gaugings);
    notGauged = List.copyOf(notGauged);
    findings = List.copyOf(findings);
  }

  /** It only reads the model. */
  public static Gauge run(Section section, GaugingTable table, Progress progress) {
    HulsResult net = Huls.run(section, progress.part(0, 0.1));
    List<Part> parts = Part.all(section, net.idealisation().topology());
    List<Gauging> gaugings = table.gaugings(section, parts);
    Section asNew = Variants.copy(section);
    parts.forEach(part -> clearAdditions(part.in(asNew)));
    Section worn = Variants.copy(section);
    Set<Finding> findings = new LinkedHashSet<>(Checks.inputFindings(section));
    Set<Member> measured = new HashSet<>();
    List<Part> notGauged = new ArrayList<>(parts);
    for (Gauging gauging : gaugings) {
      Part part = gauging.part();
      notGauged.remove(part);
      clearAdditions(part.in(worn));
      part.thicken(worn, -gauging.lossMm(), -gauging.flangeLossMm());
      measured.add(part.in(worn));
      findings.addAll(doubts(gauging));
    }
    Optional<SectionCheck> check =
        section.getShip() == null || section.getShip().getParticulars() == null
            ? Optional.empty()
            : Optional.of(Checks.gauged(worn, measured, progress.part(0.1, 0.9)));
    HulsResult gauged =
        check.map(SectionCheck::huls).orElseGet(() -> Huls.run(worn, progress.part(0.1, 0.9)));
    HulsResult asBuilt = Huls.run(asNew, progress.part(0.9, 1));
    Stream.of(net, asBuilt, gauged).forEach(result -> findings.addAll(result.findings()));
    check.ifPresent(done -> findings.addAll(done.findings()));
    return new Gauge(gaugings, notGauged, asBuilt, net, gauged, check, List.copyOf(findings));
  }

  /** The parts of a section, for a blank table. */
  public static List<Part> parts(Section section) {
    return Part.all(section, Huls.idealise(section).topology());
  }

  /** Whether every rule check was made and is met, and every member is within its allowance. */
  public boolean passes() {
    return verdict() == Verdict.PASS;
  }

  /** A member that has lost more than its allowance is no pass, but fails no rule check. */
  public Verdict verdict() {
    Verdict checked = check.map(SectionCheck::verdict).orElse(Verdict.INCOMPLETE);
    return Verdict.of(
        checked == Verdict.FAIL,
        checked == Verdict.PASS && gaugings.stream().noneMatch(Gauging::allowanceExceeded),
        findings);
  }

  /** The gauged ultimate moment as a percentage of another section's. */
  public double percentOf(HulsResult other, Direction direction) {
    return 100
        * gauged.curve(direction).ultimateMomentKNm()
        / other.curve(direction).ultimateMomentKNm();
  }

  public MemberMap map() {
    return new MemberMap(
        "Thickness lost",
        "%",
        1,
        net.idealisation().topology(),
        gaugings.stream()
            .collect(Collectors.toMap(gauging -> gauging.part().member(), Gauging::lossPercent)));
  }

  public Set<Formula> formulas() {
    Set<Formula> used = new HashSet<>(net.formulas());
    used.addAll(gauged.formulas());
    check.ifPresent(done -> used.addAll(done.formulas()));
    return used;
  }

  /** What a mean would hide. */
  private static List<Finding> doubts(Gauging gauging) {
    Part part = gauging.part();
    List<Finding> doubts = new ArrayList<>();
    if (Math.max(Part.sum(gauging.greatestMm(), -part.thicknessMm()), -gauging.flangeLossMm())
        > EXCESS_MM) {
      doubts.add(
          Finding.unsafe(
                  "gauged-above-built",
                  Labels.quoted(part.name())
                      + " is gauged thicker than it was built, "
                      + part.scantling()
                      + ". The reading is used.")
              .withRemedy("Correct it or, if the member was renewed thicker, the ship."));
    }
    if (!gauging.allowanceExceeded()
        && Part.sum(part.thicknessMm(), -gauging.leastMm()) > part.allowanceMm()) {
      doubts.add(
          Finding.warning(
              "gauging",
              Labels.quoted(part.name())
                  + " is within its allowance at its mean, but not at its least reading, "
                  + Numbers.rounded(gauging.leastMm())
                  + " mm."));
    }
    return doubts;
  }

  private static void clearAdditions(Member member) {
    if (member instanceof Strake strake) {
      strake.setCorrosionAdditionMm(0.0);
      strake.setVoluntaryAdditionMm(null);
    } else {
      ((StiffenerRow) member).setCorrosionAdditionMm(0.0);
    }
  }
}
