package org.hogsag.fe.io;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hogsag.core.Progress;
import org.hogsag.core.services.Services;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.MeshReader;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.export.Job;

/** Reads a deck with the reader that its content calls for, whatever the file is called. */
public final class MeshFiles {
  private MeshFiles() {}

  /** The usual endings of the files that are read. */
  public static List<String> extensions() {
    return Services.all(MeshReader.class).stream()
        .flatMap(reader -> reader.extensions().stream())
        .toList();
  }

  public static MeshFile read(Path file, ReadOptions options, Progress progress) {
    progress.report("Reading " + file.getFileName(), 0);
    return readerOf(file).read(file, options, progress);
  }

  /** Reads a deck of a built-in exporter with its end conditions and cases, as a solver sees it. */
  public static Job readBack(Path deck) {
    MeshReader reader = readerOf(deck);
    ReadOptions options =
        new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty(), true);
    return reader.readJob(reader.read(deck, options, Progress.NONE));
  }

  private static MeshReader readerOf(Path file) {
    try (DeckLines lines = new DeckLines(file, Progress.NONE)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        String first = line.strip();
        if (!first.isEmpty()) {
          return Services.all(MeshReader.class).stream()
              .filter(reader -> reader.fit(first) != MeshReader.Fit.NO)
              .max(Comparator.comparing(reader -> reader.fit(first)))
              .orElseThrow(() -> lines.error("no reader knows this format"));
        }
      }
      throw lines.error("the file is empty");
    }
  }
}
