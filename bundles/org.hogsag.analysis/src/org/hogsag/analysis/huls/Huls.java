package org.hogsag.analysis.huls;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.units.Numbers;
import org.hogsag.idealisation.Idealisation;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.rules.RuleSets;
import org.hogsag.smith.CurvePoint;
import org.hogsag.smith.Direction;
import org.hogsag.smith.SmithResult;
import org.hogsag.smith.SmithSolver;
import org.hogsag.smith.SolverStatus;

/** Runs Smith's method on a section by its ship's rule set. It only reads the model. */
public final class Huls {
  private Huls() {}

  public static HulsResult run(Section section, Progress progress) {
    progress.report("Dividing the section into elements", 0);
    Idealisation idealisation = idealise(section);
    progress.report("Hogging", 0.5);
    SmithResult hogging = solve(idealisation, Direction.HOGGING, progress);
    progress.report("Sagging", 0.75);
    SmithResult sagging = solve(idealisation, Direction.SAGGING, progress);
    return new HulsResult(RuleSets.of(shipOf(section)).id(), idealisation, hogging, sagging);
  }

  /** Throws an {@link InputException} if the section is not valid. */
  public static Idealisation idealise(Section section) {
    List<Problem> errors =
        ShipValidator.validate(section).stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      throw new InputException(
          errors.get(0).message()
              + (errors.size() > 1 ? " (and " + (errors.size() - 1) + " more)" : ""));
    }
    return Idealisation.of(section, RuleSets.idealisation(shipOf(section)));
  }

  /** The rule procedure. Throws a {@link ComputationException} if it gives no capacity. */
  public static SmithResult solve(
      Idealisation idealisation, Direction direction, Progress progress) {
    return requireCapacity(
        "Section " + Labels.quoted(idealisation.name()),
        SmithSolver.solve(idealisation.smith(), direction, progress::checkCancelled));
  }

  /** Throws a {@link ComputationException}, naming the subject, if the run gave no capacity. */
  public static SmithResult requireCapacity(String subject, SmithResult result) {
    if (!result.status().hasCapacity()) {
      throw new ComputationException(
          subject + ", " + word(result.direction()) + ": " + result.status().description());
    }
    return result;
  }

  /** What the user must be told about a run that did not simply pass one peak. */
  public static Optional<Finding> finding(String subject, SmithResult result) {
    return result.status() == SolverStatus.PEAK_FOUND
        ? result.earlierPeak().map(peak -> earlierPeak(subject, peak))
        : Optional.of(
            Finding.warning(
                result.status().name().toLowerCase(Locale.ROOT).replace('_', '-'),
                "In " + subject + ": " + result.status().description() + "."));
  }

  private static Finding earlierPeak(String subject, CurvePoint peak) {
    return Finding.warning(
        "earlier-peak",
        "In "
            + subject
            + ": the curve has an earlier peak of "
            + Numbers.grouped(peak.momentKNm(), 0)
            + " kNm, where a part of the section collapses. The ultimate moment is the later, higher peak of what is left.");
  }

  /** "hogging" or "sagging". */
  public static String word(Direction direction) {
    return direction.name().toLowerCase(Locale.ROOT);
  }

  /** A section that a host supplies alone follows the default rule set. */
  private static Ship shipOf(Section section) {
    return section.getShip() == null ? ShipFactory.eINSTANCE.createShip() : section.getShip();
  }
}
