package org.hogsag.fe.export;

import java.nio.file.Path;
import org.hogsag.core.Progress;

/** Writes a model and its load cases in one solver's format. */
public interface Exporter {
  /** The value of {@code --format}, in lower case. */
  String id();

  /** The name shown to users. */
  String label();

  /** Writes decks that the solver runs unchanged. Makes the directory if it is missing. */
  Export export(Job job, Path directory, Progress progress);
}
