package org.hogsag.cli.commands;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hogsag.core.IoErrors;

/** Keeps a command from writing over its own input. */
final class SameFile {
  private SameFile() {}

  static boolean is(Path output, Path input) {
    try {
      return Files.exists(output) && Files.exists(input) && Files.isSameFile(output, input);
    } catch (IOException e) {
      throw IoErrors.cannotRead(input, e);
    }
  }
}
