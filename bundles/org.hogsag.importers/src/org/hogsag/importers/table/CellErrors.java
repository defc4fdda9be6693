package org.hogsag.importers.table;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.hogsag.core.InputException;

/** Gathers the cells that cannot be read, so that one run names them all. */
public final class CellErrors {
  private static final int SHOWN = 200;

  private final Set<String> messages = new LinkedHashSet<>();

  /** Runs each reading, and keeps its refusal. */
  public void attempt(Runnable... readings) {

    for (Runnable reading : readings) {
      try {
        reading.run();
      } catch (InputException e) {
        messages.add(e.getMessage());
      }
    }
  }

  /** Throws one {@link InputException}, with a line for each cell. */
  public void requireNone() {
    if (!messages.isEmpty()) {
      String more =
          messages.size() > SHOWN ? "\n... and " + (messages.size() - SHOWN) + " more" : "";
      throw new InputException(
          messages.stream().limit(SHOWN).collect(Collectors.joining("\n")) + more);
    }
  }
}
