package org.hogsag.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.SectionCheck;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.damage.Residual;
import org.hogsag.analysis.huls.Huls;
import org.hogsag.analysis.huls.HulsResult;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.Damage;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;
import org.hogsag.ui.kit.Snapshot;

/** The live results of one section. */
public final class SectionResults {
  private final Section section;
  private final Runnable changed;
  private final Live<Survey> survey;
  private final Live<Elastic> elastic;
  private final Live<Strength> intact;
  private final Live<ShipCheck> checks;
  private Damage damage;
  private Live<Strength> damaged;

  /** All the sections of a ship share the checks of the first that was looked at. */
  SectionResults(Section section, Optional<SectionResults> sibling, Runnable changed) {
    this.section = section;
    this.changed = changed;
    survey =
        new Live<>(
            "Validate", section, (snapshot, progress) -> Survey.of(snapshot.copyOf(section)));
    elastic =
        new Live<>(
            "Section properties",
            section,
            (snapshot, progress) -> Elastic.of(snapshot.copyOf(section)));
    intact =
        new Live<>(
            "Run HULS",
            section,
            (snapshot, progress) ->
                Strength.of(Huls.run(snapshot.copyOf(section), progress), snapshot));
    EObject ship = EcoreUtil.getRootContainer(section);
    checks =
        sibling
            .map(SectionResults::checks)
            .orElseGet(
                () ->
                    new Live<>(
                        "Check Rules",
                        ship,
                        (snapshot, progress) ->
                            Checks.run(
                                checkableShip(snapshot.copyOf(ship)),
                                Checks.Detail.FULL,
                                progress)));
    survey.onChange(changed);
    elastic.onChange(changed);
    intact.onChange(changed);
    checks.onChange(changed);
  }

  public Live<Survey> survey() {
    return survey;
  }

  public Live<Elastic> elastic() {
    return elastic;
  }

  public Live<Strength> intact() {
    return intact;
  }

  /** Those of the whole ship. */
  public Live<ShipCheck> checks() {
    return checks;
  }

  Live<Strength> damaged(Damage wanted) {
    if (wanted != damage) {
      damage = wanted;
      damaged =
          new Live<>(
              "Damaged strength",
              section,
              (snapshot, progress) -> {
                HulsResult huls = Huls.run(snapshot.copyOf(section), progress);
                return Strength.of(
                    huls,
                    Residual.userDamage(huls.idealisation(), snapshot.copyOf(wanted), progress),
                    Residual.interaction(huls.idealisation().smith(), progress),
                    snapshot);
              });
      damaged.onChange(changed);
    }
    return damaged;
  }

  /** This section's part of the ship's checks. */
  public Optional<SectionCheck> own(Live.Done<ShipCheck> done) {

    return done.value().sections().stream()
        .filter(each -> sectionOf(each, done.snapshot()) == section)
        .findFirst();
  }

  /** The section of the user's ship that was checked. */
  public static Section sectionOf(SectionCheck checked, Snapshot snapshot) {
    return snapshot.originalOf(checked.plan().section());
  }

  /**
   * The ship that holds a part. Throws {@link InputException} if there is none, or it has errors.
   */
  public static Ship validShip(EObject part) {
    return ship(part, ShipValidator::validate);
  }

  /** The same, but the errors of a section are left to the check, which goes on with the others. */
  public static Ship checkableShip(EObject part) {
    return ship(part, ShipValidator::validateWithoutSections);
  }

  private static Ship ship(EObject part, Function<Ship, List<Problem>> problems) {
    if (!(EcoreUtil.getRootContainer(part) instanceof Ship ship)) {
      throw new InputException(
          "The section belongs to no ship, so it has no loads to be checked against.");
    }
    for (Problem problem : problems.apply(ship)) {
      if (problem.isError()) {
        throw new InputException(problem.message());
      }
    }
    return ship;
  }
}
