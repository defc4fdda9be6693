package org.hogsag.importers;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.core.InputException;
import org.hogsag.model.Limits;
import org.hogsag.model.Origins;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.importers.table.SectionTableReader;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.validation.Problem;
import org.hogsag.model.validation.ShipValidator;

/** Gives a valid ship from a ship file or a section table, or an {@link InputException}. */
public final class ShipInput {
  private static final int ERRORS_SHOWN = 10;

  private ShipInput() {}

  /** Reads and drops the warnings; anything that faces a user should show them instead. */
  public static Ship read(Path file, boolean half) {
    return read(file, half, TableOptions.SILENT);
  }

  /**
   * Reads a ship file or a section table.
   *
   * @param half the table is one half of a symmetric section
   * @param warnings gets each doubt about the input, as a sentence that names the file and place
   */
  public static Ship read(Path file, boolean half, Consumer<String> warnings) {
    return read(file, half, TableOptions.of(warnings));
  }

  public static Ship read(Path file, boolean half, TableOptions options) {
    return read(file, Limits.readFile(file), half, options);
  }

  private static Ship read(Path file, byte[] content, boolean half, TableOptions options) {
    Origins origins = new Origins();
    Ship ship;
    if (isShipFile(file, content)) {
      ship = ShipFiles.read(content, file.toString(), origins);
      if (half && !ship.getSections().stream().allMatch(Section::isSymmetric)) {
        throw new InputException(
            file + ": --half is for tables; in a ship file, give the section symmetric=\"true\"");
      }
    } else {
      ship = SectionTableReader.read(file, content, half, options, origins);
    }
    requireValid(ship, file, origins, options.warnings());
    return ship;
  }

  /** Reads a section table, and refuses a ship file. */
  public static Ship readTable(Path file, boolean half, TableOptions options) {
    byte[] content = Limits.readFile(file);
    if (isShipFile(file, content)) {
      throw new InputException(file + ": this is a ship file, not a CSV or xlsx table");
    }
    return read(file, content, half, options);
  }

  /** Throws an {@link InputException} that lists the ship's errors, if it has any. */
  public static void requireValid(Ship ship, Object source, Consumer<String> warnings) {
    requireValid(ship, source, new Origins(), warnings);
  }

  private static void requireValid(
      Ship ship, Object source, Origins origins, Consumer<String> warnings) {
    List<Problem> problems = ShipValidator.validate(ship);
    List<Problem> errors = problems.stream().filter(Problem::isError).toList();
    if (!errors.isEmpty()) {
      String shown =
          errors.stream()
              .limit(ERRORS_SHOWN)
              .map(error -> origins.locate(source, error.element()) + ": " + error.message())
              .collect(Collectors.joining("\n"));
      throw new InputException(errors.size() > ERRORS_SHOWN ? shown + "\n... and more" : shown);
    }
    for (Problem warning : problems) {
      warnings.accept(origins.locate(source, warning.element()) + ": " + warning.message());
    }
  }

  private static boolean isShipFile(Path file, byte[] content) {
    if (file.toString().toLowerCase(Locale.ROOT).endsWith("." + ShipFiles.EXTENSION)) {
      return true;
    }
    // Byte-order marks, the zeros of UTF-16 and white space are all at most a space, as bytes.
    StringBuilder start = new StringBuilder();
    for (int i = 0; i < content.length && start.length() < "<?xml".length(); i++) {
      if (content[i] > ' ') {
        start.append((char) content[i]);
      }
    }
    return "<?xml".contentEquals(start) || "<ship".contentEquals(start);
  }
}
