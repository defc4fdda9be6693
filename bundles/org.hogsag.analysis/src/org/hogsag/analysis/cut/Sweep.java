package org.hogsag.analysis.cut;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.analysis.batch.Parallel;
import org.hogsag.analysis.check.Check;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.Kind;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.ComputationException;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.finding.Severity;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.ShipFactory;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;

/**
 * Cuts a model between each pair of web frames, and sets the ultimate moments against the rule's.
 */
public final class Sweep {
  private static final int MOST_BAYS = 2000;
  private static final double SHORTEST_BAY_M = 0.1;

  /**
   * @param doubts what the rule check found that forbids a pass
   */
  private record Outcome(
      Bay bay, List<Finding> notes, List<Finding> doubts, Set<Formula> formulas) {}

  private record Attempt(Optional<Outcome> outcome, String failure) {}

  private Sweep() {}

  /**
   * @param stepM cut at this spacing instead
   * @param ship gives the rule moments; the mesh's x must be measured as the ship's is
   */
  public static SweepResult run(
      MeshFile file,
      CutOptions options,
      OptionalDouble stepM,
      Optional<Ship> ship,
      Progress progress) {
    return run(Structure.of(file, options), stepM, ship, progress);
  }

  public static SweepResult run(
      Structure structure, OptionalDouble stepM, Optional<Ship> ship, Progress progress) {
    List<Double> endsM =
        ends(
            structure.aftM(),
            structure.foreM(),
            structure.webFramesM(),
            stepM,
            structure.options().spanM());
    List<Attempt> attempts =
        Parallel.map(
            IntStream.range(1, endsM.size()).boxed().toList(),
            progress,
            "Cutting sections",
            i -> bay(structure, ship, endsM.get(i - 1), endsM.get(i)));
    List<Outcome> outcomes =
        attempts.stream().flatMap(attempt -> attempt.outcome().stream()).toList();
    List<String> failures =
        attempts.stream()
            .filter(attempt -> attempt.outcome().isEmpty())
            .map(Attempt::failure)
            .toList();
    if (outcomes.isEmpty()) {
      throw new InputException(failures.get(0));
    }
    Set<Finding> notes = new LinkedHashSet<>(structure.remarks());
    Set<Formula> formulas = new HashSet<>();
    outcomes.forEach(outcome -> formulas.addAll(outcome.formulas()));
    List<Bay> bays = outcomes.stream().map(Outcome::bay).toList();
    Bay weakest = new SweepResult(structure.file(), bays, failures, List.of(), formulas).weakest();
    // The assumptions at the weakest bay, and the warnings of all.
    outcomes.forEach(
        outcome ->
            outcome.notes().stream()
                .filter(note -> outcome.bay() == weakest || note.severity() != Severity.NOTE)
                .forEach(notes::add));
    // A doubt differs from bay to bay only in the members that it names, so one bay's will do.
    Set<String> named = new HashSet<>();
    for (Outcome outcome : outcomes) {
      outcome.doubts().stream().filter(each -> !named.contains(each.id())).forEach(notes::add);
      outcome.doubts().forEach(each -> named.add(each.id()));
    }
    if (ship.isPresent()) {
      structure.placement(ship.get()).ifPresent(notes::add);
      ShipValidator.validateWithoutSections(ship.get()).stream()
          .map(Problem::toFinding)
          .filter(Finding::lowersVerdict)
          .forEach(notes::add);
    }
    return new SweepResult(structure.file(), bays, failures, List.copyOf(notes), formulas);
  }

  /** The weakest of a frame space's cuts. One that fails may be weaker still. */
  private static Attempt bay(Structure structure, Optional<Ship> given, double aftM, double foreM) {
    return structure.placesM(aftM, foreM).stream()
        .map(xM -> attempt(structure, given, aftM, foreM, xM))
        .max(
            Comparator.comparingDouble(
                attempt ->
                    attempt
                        .outcome()
                        .map(outcome -> outcome.bay().weakness())
                        .orElse(Double.POSITIVE_INFINITY)))
        .orElseThrow();
  }

  private static Attempt attempt(
      Structure structure, Optional<Ship> given, double aftM, double foreM, double xM) {
    Ship ship;
    // EMF makes its lists on first use, so even copying is not safe on several threads.
    synchronized (structure) {
      ship = given.map(EcoreUtil::copy).orElseGet(ShipFactory.eINSTANCE::createShip);
    }
    try {
      List<Finding> notes = new ArrayList<>();
      Section section = Cut.add(ship, xM, structure, notes);
      // The frame space is cut through its openings too.
      notes.removeIf(note -> note.id().equals("opening-missed"));
      if (given.isEmpty()) {
        HulsResult huls = Huls.run(section, Progress.NONE);
        return new Attempt(
            Optional.of(outcome(aftM, foreM, section.getXM(), huls, List.of(), notes, List.of())),
            "");
      }
      SectionCheck checked = Checks.atItsPosition(section, Progress.NONE);
      List<Check> ultimate =
          checked.checks().stream()
              .filter(check -> check.criterion().kind() == Kind.ULTIMATE)
              .toList();
      if (ultimate.isEmpty()) {
        notes.add(
            Finding.warning(
                "no-criterion",
                "The rule set has no ultimate strength check for some of the sections."));
      }
      return new Attempt(
          Optional.of(
              outcome(
                  aftM,
                  foreM,
                  section.getXM(),
                  checked.huls(),
                  ultimate,
                  notes,
                  doubts(checked, structure.options()))),
          "");
    } catch (InputException | ComputationException e) {
      return new Attempt(
          Optional.empty(), "At x = " + Numbers.rounded(xM) + " m: " + e.getMessage());
    }
  }

  /** A net mesh has had its corrosion taken off, so its additions of 0 are right. */
  private static List<Finding> doubts(SectionCheck checked, CutOptions options) {
    return Stream.concat(
            checked.findings().stream()
                .filter(Finding::lowersVerdict)
                .filter(each -> options.gross() || !each.id().equals("corrosion-below-rule")),
            checked.notChecked().stream()
                .filter(each -> each.criterion().kind() == Kind.ULTIMATE)
                .map(
                    each ->
                        Finding.unsafe(
                            "not-checked",
                            "Not checked: "
                                + each.criterion().label()
                                + ": "
                                + each.reason()
                                + ".")))
        .toList();
  }

  private static Outcome outcome(
      double aftM,
      double foreM,
      double xM,
      HulsResult huls,
      List<Check> checks,
      List<Finding> notes,
      List<Finding> doubts) {
    notes.addAll(huls.findings());
    Set<Formula> formulas = new HashSet<>(huls.formulas());
    checks.forEach(check -> formulas.addAll(check.formulas()));
    return new Outcome(
        new Bay(
            aftM,
            foreM,
            xM,
            huls.idealisation().properties().areaM2(),
            huls.hogging().ultimateMomentKNm(),
            huls.sagging().ultimateMomentKNm(),
            checks),
        notes,
        doubts,
        formulas);
  }

  private static List<Double> ends(
      double aftM, double foreM, List<Double> framesM, OptionalDouble stepM, OptionalDouble spanM) {
    if (stepM.isEmpty() && framesM.size() >= 2) {
      List<Double> endsM = new ArrayList<>(List.of(aftM));
      framesM.stream()
          .filter(xM -> xM > aftM + SHORTEST_BAY_M && xM < foreM - SHORTEST_BAY_M)
          .forEach(endsM::add);
      endsM.add(foreM);
      return endsM;
    }
    double wantedM =
        stepM.orElseGet(
            () ->
                spanM.orElseThrow(
                    () ->
                        new InputException(
                            "The model shows no web frames to cut between. Give --step or --span")));
    double count = Math.ceil((foreM - aftM) / wantedM - 1e-6);
    if (!(count >= 1 && count <= MOST_BAYS)) {
      throw new InputException(
          "A step of " + wantedM + " m must give between 1 and " + MOST_BAYS + " sections");
    }
    return IntStream.rangeClosed(0, (int) count)
        .mapToObj(i -> Math.min(foreM, aftM + i * wantedM))
        .toList();
  }
}
