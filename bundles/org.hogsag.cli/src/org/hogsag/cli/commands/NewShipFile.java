package org.hogsag.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.Source;
import org.hogsag.model.Labels;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;

/** Saves a ship that was made from one section, without wiping out a fuller one. */
final class NewShipFile {
  private NewShipFile() {}

  static void save(Ship ship, Path file) {
    Set<String> lost = lost(ship, file);
    if (!lost.isEmpty()) {
      throw new InputException(
          "%s holds a ship with more than this would write (%s). Add the section to it with --into %s, or delete it first"
              .formatted(file, String.join(", ", lost), file));
    }
    ShipFiles.save(ship, file);
  }

  /** Where scripts rely on the file being replaced, a fuller ship is kept under another name. */
  static void saveKeepingOld(Ship ship, Path file, Consumer<Finding> findings) {
    Set<String> lost = lost(ship, file);
    if (!lost.isEmpty()) {
      Path kept = Path.of(file + ".bak");
      for (int number = 2; Files.exists(kept); number++) {
        kept = Path.of(file + ".bak" + number);
      }
      AtomicFiles.write(kept, out -> Files.copy(file, out));
      findings.accept(
          Finding.warning(
                  "ship-replaced",
                  "it held more than this writes ("
                      + String.join(", ", lost)
                      + "), and is kept as "
                      + kept
                      + ".")
              .at(file.toString())
              .withRemedy("To add a section to a ship, give --into."));
    }
    ShipFiles.save(ship, file);
  }

  private static Set<String> lost(Ship ship, Path file) {
    if (!isShipFile(file)) {
      return Set.of();
    }
    try {
      Set<String> lost = kinds(ShipFiles.load(file));
      lost.removeAll(kinds(ship));
      return lost;
    } catch (InputException e) {
      return Set.of("parts that cannot be read");
    }
  }

  private static boolean isShipFile(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (Source source = Source.open(file)) {
      return source.xmlRoot().filter("ship"::equals).isPresent();
    } catch (IOException e) {
      throw IoErrors.cannotRead(file, e);
    }
  }

  /** What the ship has beside the plates of one section and their steels. */
  private static Set<String> kinds(Ship ship) {
    Set<String> kinds = new TreeSet<>();
    ship.eContents().forEach(part -> kinds.add(kind(part)));
    ship.getSections()
        .forEach(section -> section.eContents().forEach(part -> kinds.add(kind(part))));
    kinds.removeAll(Set.of("materials", "sections", "plates"));
    if (ship.getSections().size() > 1) {
      kinds.add("several sections");
    }
    return kinds;
  }

  private static String kind(EObject part) {
    return Labels.words(part.eContainingFeature().getName());
  }
}
