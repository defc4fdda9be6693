package org.hogsag.model;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;

/** How large a ship file or a table may be. Each limit is far above any real ship. */
public final class Limits {
  public static final int FILE_MEGABYTES = 16;
  public static final int UNPACKED_MEGABYTES = 32;
  public static final int WORKBOOK_PARTS = 2_000;
  public static final int XML_DEPTH = 32;
  public static final int TEXT_CHARACTERS = 32_767;
  public static final int TABLE_ROWS = 20_000;

  /** As many as a worksheet has, since spreadsheets sometimes save all their empty rows. */
  public static final int TABLE_LINES = 1_048_576;

  public static final int TABLE_CELLS = 500_000;

  /** XML elements and positions of longitudinals, in a whole file. */
  public static final int SHIP_ITEMS = 200_000;

  public static final int SECTION_PLATES = 5_000;
  public static final int SECTION_LONGITUDINALS = 50_000;
  public static final int SECTION_JUNCTIONS = 50_000;
  public static final int SECTION_ELEMENTS = 200_000;

  private Limits() {}

  /** The words for a limit that is passed, as in "more than 5,000 plates, which is the limit". */
  public static String exceeded(int limit, String things) {
    return String.format(Locale.ROOT, "more than %,d %s, which is the limit", limit, things);
  }

  /** A whole file, unless it is over the size limit. */
  public static byte[] readFile(Path file) {
    if (Files.isDirectory(file)) {
      throw new InputException(file + ": this is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return readStream(in, file.toString());
    } catch (IOException e) {
      throw IoErrors.cannotRead(file, e);
    }
  }

  /** A whole stream, unless it is over the size limit. */
  public static byte[] readStream(InputStream in, String source) throws IOException {
    int limit = FILE_MEGABYTES << 20;
    byte[] content = in.readNBytes(limit + 1);
    if (content.length > limit) {
      throw new InputException(source + ": the file has " + exceeded(FILE_MEGABYTES, "MB"));
    }
    return content;
  }
}
