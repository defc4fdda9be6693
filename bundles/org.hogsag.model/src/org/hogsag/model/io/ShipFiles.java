package org.hogsag.model.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.InputException;
import org.hogsag.core.IoErrors;
import org.hogsag.core.finding.Finding;
import org.hogsag.model.Limits;
import org.hogsag.model.Origins;
import org.hogsag.model.ship.Ship;

/**
 * Loads and saves .hogsag files. Neither validates, so unfinished work can be kept. Every failure
 * is an {@link InputException}.
 */
public final class ShipFiles {
  public static final String EXTENSION = "hogsag";

  /** 1: the first format. 2: the scope of a check and the rules of the FE loads are settings. */
  public static final int FORMAT_VERSION = 2;

  /** In order, the first from version 1. */
  private static final List<Migration> MIGRATIONS = List.of(new FromVersion1());

  private static final Consumer<Finding> UNHEARD =
      finding -> {
        // How a profile was read, and what a migration set, show in the ship itself.
      };

  private ShipFiles() {}

  public static Ship load(Path file) {
    return read(Limits.readFile(file), new Origins(file), UNHEARD);
  }

  /** Loads a file's content in the current format, and notes the line of each part. */
  public static Ship read(byte[] content, Origins origins, Consumer<Finding> findings) {
    Ship ship = ShipReader.read(content, origins, findings);
    for (int version = ship.getFormatVersion(); version < FORMAT_VERSION; version++) {
      MIGRATIONS
          .get(version - 1)
          .migrate(ship, finding -> findings.accept(finding.at(origins.file())));
    }
    ship.setFormatVersion(FORMAT_VERSION);
    return ship;
  }

  /** Loads from a stream, which is left open; {@code source} names it in messages. */
  public static Ship load(InputStream in, String source) {
    try {
      return read(Limits.readStream(in, source), new Origins(source), UNHEARD);
    } catch (IOException e) {
      throw IoErrors.cannotRead(source, e);
    }
  }

  /** Replaces the file in one step, so that a failure leaves the old one whole. */
  public static void save(Ship ship, Path file) {
    byte[] content = toBytes(ship);
    AtomicFiles.write(file, out -> out.write(content));
  }

  /** Writes to a stream, which is left open. */
  public static void save(Ship ship, OutputStream out) throws IOException {
    out.write(toBytes(ship));
  }

  /** The file's content. A ship that would not load again is refused. */
  public static byte[] toBytes(Ship ship) {
    byte[] content = ShipWriter.write(ship).getBytes(StandardCharsets.UTF_8);
    if (content.length > Limits.FILE_MEGABYTES << 20) {
      throw ShipWriter.refusal(
          "its file would have " + Limits.exceeded(Limits.FILE_MEGABYTES, "MB"));
    }
    ShipReader.read(content, new Origins("The ship cannot be saved"), UNHEARD);
    return content;
  }
}
