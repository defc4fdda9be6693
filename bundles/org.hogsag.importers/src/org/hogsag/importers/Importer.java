package org.hogsag.importers;

import java.io.IOException;
import org.hogsag.model.Origins;
import org.hogsag.model.ship.Ship;

/**
 * Makes a ship from one kind of file. An importer is named in its bundle's {@code
 * META-INF/services/org.hogsag.importers.Importer}, and the one that fits a file best reads it.
 */
public interface Importer {
  /** How well a file fits, least first. */
  enum Fit {
    NONE,
    /** Nothing marks such files, so this one may be tried. */
    POSSIBLE,
    BY_NAME,
    BY_CONTENT
  }

  /** Judges by the file's name and start alone. */
  Fit fit(Source source);

  /**
   * Reads the ship without validating it. What cannot be read is an InputException.
   *
   * @param origins gets the place in the file of each part
   */
  Ship read(Source source, ImportOptions options, Origins origins) throws IOException;
}
