package org.hogsag.importers.table;

import java.io.IOException;
import org.hogsag.core.InputException;
import org.hogsag.importers.ImportOptions;
import org.hogsag.importers.Importer;
import org.hogsag.importers.Source;
import org.hogsag.model.Origins;
import org.hogsag.model.ship.Ship;

/** Section tables, as CSV or xlsx. Delimited text has no mark, so any file may be one. */
public final class TableImporter implements Importer {
  @Override
  public Fit fit(Source source) {
    return Fit.POSSIBLE;
  }

  @Override
  public Ship read(Source source, ImportOptions options, Origins origins) throws IOException {
    byte[] content;
    try {
      content = source.content();
    } catch (InputException tooLarge) {
      OtherFormats.refuse(source.file(), source.start());
      throw tooLarge;
    }
    return SectionTableReader.read(
        source.file(), content, options.half(), options.table(), origins);
  }
}
