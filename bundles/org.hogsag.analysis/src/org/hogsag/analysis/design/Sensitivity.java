package org.hogsag.analysis.design;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.analysis.batch.Parallel;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.analysis.members.Part;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Reported;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.topology.Topology;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;
import org.hogsag.smith.Direction;

/**
 * What each strake and each row of longitudinals adds to the ultimate moments for its weight.
 *
 * @param stepMm what was added to each part in turn
 * @param gains the greatest gain in sagging first
 */
public record Sensitivity(HulsResult base, double stepMm, List<Gain> gains, List<Finding> findings)
    implements Reported {
  /** The step in which plate is ordered. */
  public static final double DEFAULT_STEP_MM = 0.5;

  private static final double LEAST_STEP_MM = 0.05;
  private static final double GREATEST_STEP_MM = 10;

  /**
   * The effect of thickening one part. Gains are in the size of the moment, so more strength is
   * positive in sagging too.
   *
   * @param addedTPerM the added steel for each metre of the ship's length
   */
  public record Gain(Part part, double addedTPerM, double hoggingKNm, double saggingKNm) {
    public double kNm(Direction direction) {
      return direction == Direction.HOGGING ? hoggingKNm : saggingKNm;
    }

    /** The gain for each tonne added to a metre of the ship's length. */
    public double kNmPerTPerM(Direction direction) {
      return kNm(direction) / addedTPerM;
    }
  }

  public Sensitivity {
    gains = List.copyOf(gains);
    findings = List.copyOf(findings);
  }

  /**
   * Thickens each part in turn, on all cores, and runs the whole section again. It only reads the
   * model.
   */
  public static Sensitivity run(Section section, double stepMm, Progress progress) {
    if (!(stepMm >= LEAST_STEP_MM && stepMm <= GREATEST_STEP_MM)) {
      throw new InputException(
          "the step must be from "
              + LEAST_STEP_MM
              + " to "
              + Numbers.rounded(GREATEST_STEP_MM)
              + " mm, but is "
              + Numbers.rounded(stepMm));
    }
    HulsResult base = Huls.run(section, progress.part(0, 0.05));
    Topology topology = base.idealisation().topology();
    List<Trial> trials =
        Parallel.map(
            Part.all(section, topology),
            progress.part(0.05, 1),
            "Thickening each member in turn",
            part -> trial(section, base, part, stepMm, progress));
    List<Finding> findings = new ArrayList<>(base.findings());
    trials.forEach(trial -> findings.addAll(trial.findings()));
    List<Gain> gains =
        trials.stream()
            .map(Trial::gain)
            .sorted(Comparator.comparingDouble(gain -> -gain.kNmPerTPerM(Direction.SAGGING)))
            .toList();
    return new Sensitivity(base, stepMm, gains, findings);
  }

  public MemberMap map(Direction direction) {
    return new MemberMap(
        "Gain in " + Huls.word(direction),
        "kNm per t/m",
        0,
        base.idealisation().topology(),
        gains.stream()
            .collect(
                Collectors.toMap(
                    gain -> gain.part().member(), gain -> gain.kNmPerTPerM(direction))));
  }

  /** The part that gives most for its weight. */
  public Gain best(Direction direction) {
    return Collections.max(gains, Comparator.comparingDouble(gain -> gain.kNmPerTPerM(direction)));
  }

  public Set<Formula> formulas() {
    return base.formulas();
  }

  private static Trial trial(
      Section section, HulsResult base, Part part, double stepMm, Progress progress) {
    Section copy = Variants.copy(section);
    part.thicken(copy, stepMm, stepMm);
    HulsResult thicker = Huls.run(copy, progress::isCancelled);
    List<Finding> findings = new ArrayList<>();
    for (Direction direction : Direction.values()) {
      if (thicker.curve(direction).status() != base.curve(direction).status()) {
        Huls.finding(
                Huls.word(direction) + " with " + Labels.quoted(part.name()) + " thickened",
                thicker.curve(direction))
            .ifPresent(findings::add);
      }
    }
    return new Trial(
        new Gain(
            part,
            Variants.netTPerM(thicker.idealisation().topology())
                - Variants.netTPerM(base.idealisation().topology()),
            thicker.hogging().ultimateMomentKNm() - base.hogging().ultimateMomentKNm(),
            base.sagging().ultimateMomentKNm() - thicker.sagging().ultimateMomentKNm()),
        findings);
  }

  private record Trial(Gain gain, List<Finding> findings) {}
}
