package org.hogsag.importers;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.services.Services;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.Origins;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;

/**
 * Gives a valid ship from any file that an {@link Importer} reads, or an {@link InputException}.
 */
public final class ShipInput {
  private static final int ERRORS_SHOWN = 10;

  private ShipInput() {}

  /** Reads and drops the findings; anything that faces a user should show them instead. */
  public static Ship read(Path file, boolean half) {
    return read(file, half, TableOptions.SILENT);
  }

  /**
   * @param half the table is one half of a symmetric section
   * @param findings gets each doubt about the input, with its file and place
   */
  public static Ship read(Path file, boolean half, Consumer<Finding> findings) {
    return read(file, half, TableOptions.of(findings));
  }

  public static Ship read(Path file, boolean half, TableOptions options) {
    Ship ship = load(file, ImportOptions.of(half, options), importer -> false);
    requireValid(ship, file, options.findings());
    return ship;
  }

  /**
   * Like {@link #read}, for work that goes section by section: while one section is sound, the
   * errors inside the others are findings, and it is for the work to refuse those sections.
   */
  public static Ship readEachSection(Path file, boolean half, TableOptions options) {
    Ship ship = load(file, ImportOptions.of(half, options), importer -> false);
    List<Problem> problems = ShipValidator.validate(ship);
    boolean usable =
        problems.stream().noneMatch(Problem::isError)
            || ShipValidator.validateWithoutSections(ship).stream().noneMatch(Problem::isError)
                && ship.getSections().stream()
                    .anyMatch(
                        section ->
                            ShipValidator.validate(section).stream().noneMatch(Problem::isError));
    if (usable) {
      problems.forEach(problem -> options.findings().accept(problem.toFinding()));
    } else {
      requireValid(ship, file, options.findings());
    }
    return ship;
  }

  /** Reads a file that is to become a ship file, and refuses one that is one already. */
  public static Ship importFile(Path file, ImportOptions options) {
    Ship ship = load(file, options, ShipFileImporter.class::isInstance);
    requireValid(ship, file, options.findings());
    return ship;
  }

  private static Ship load(Path file, ImportOptions options, Predicate<Importer> ownFormat) {
    Origins origins = new Origins(file);
    Ship ship;
    try (Source source = Source.open(file)) {
      Importer importer =
          Services.all(Importer.class).stream()
              .max(Comparator.comparing(each -> each.fit(source)))
              .orElseThrow(() -> new IllegalStateException("No importer is registered"));
      if (ownFormat.test(importer)) {
        throw new InputException(file + ": this is a ship file, not a CSV or xlsx table");
      }
      ship = importer.read(source, options, origins);
    } catch (IOException e) {
      throw IoErrors.cannotRead(file, e);
    }
    ship.eAdapters().add(origins);
    return ship;
  }

  /**
   * Throws an {@link InputException} that lists the ship's errors, if it has any.
   *
   * @param source names the ship, unless it knows its own file
   */
  public static void requireValid(Ship ship, Object source, Consumer<Finding> findings) {
    Origins origins = Origins.of(ship).orElseGet(() -> new Origins(source));
    List<Problem> problems = ShipValidator.validate(ship);
    List<Problem> errors = problems.stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      String shown =
          errors.stream()
              .limit(ERRORS_SHOWN)
              .map(error -> error.toFinding(origins).sentence())
              .collect(Collectors.joining("\n"));
      throw new InputException(errors.size() > ERRORS_SHOWN ? shown + "\n... and more" : shown);
    }
    problems.forEach(problem -> findings.accept(problem.toFinding(origins)));
  }
}
