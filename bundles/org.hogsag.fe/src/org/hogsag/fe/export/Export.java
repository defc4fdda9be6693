package org.hogsag.fe.export;

import java.nio.file.Path;
import java.util.List;

/**
 * What an exporter wrote.
 *
 * @param decks for each step, the file to give the solver; steps may share one
 * @param notes where the decks differ from the model, for the user to read
 */
public record Export(List<Path> decks, List<String> notes) {
  public Export {
    decks = List.copyOf(decks);
    notes = List.copyOf(notes);
  }
}
