package org.hogsag.importers;

import java.io.IOException;
import org.hogsag.core.InputException;
import org.hogsag.model.Origins;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;

/** Hogsag's own files. */
public final class ShipFileImporter implements Importer {
  @Override
  public Fit fit(Source source) {
    if (source.xmlRoot().filter("ship"::equals).isPresent()) {
      return Fit.BY_CONTENT;
    }
    // Of XML that is cut short, this reader says where it breaks.
    boolean brokenXml = source.xmlRoot().isEmpty() && source.start().strip().startsWith("<?xml");
    return brokenXml || source.extension().equals(ShipFiles.EXTENSION) ? Fit.BY_NAME : Fit.NONE;
  }

  @Override
  public Ship read(Source source, ImportOptions options, Origins origins) throws IOException {
    Ship ship = ShipFiles.read(source.content(), origins, options.findings());
    if (options.half() && !ship.getSections().stream().allMatch(Section::isSymmetric)) {
      throw new InputException(
          source.file()
              + ": --half is for tables; in a ship file, give the section symmetric=\"true\"");
    }
    return ship;
  }
}
