package org.hogsag.fe.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hogsag.core.Progress;
import org.hogsag.fe.abaqus.InpReader;
import org.hogsag.fe.deck.DeckLines;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.nastran.NastranReader;

/**
 * Reads Nastran, Abaqus and CalculiX decks. The content tells which, whatever the file is called.
 */
public final class MeshFiles {
  /** The usual endings of the files that are read. */
  public static final List<String> EXTENSIONS = List.of("bdf", "dat", "nas", "blk", "fem", "inp");

  private MeshFiles() {}

  public static MeshFile read(Path file, ReadOptions options, Progress progress) {
    progress.report("Reading " + file.getFileName(), 0);
    return isInp(file)
        ? InpReader.read(file, options, progress)
        : NastranReader.read(file, options, progress);
  }

  /** Reads a deck of a built-in exporter with its end conditions and cases, as a solver sees it. */
  public static Job readBack(Path deck) {
    MeshFile file =
        read(
            deck,
            new ReadOptions(Optional.empty(), Optional.empty(), Optional.empty(), true),
            Progress.NONE);
    return isInp(deck) ? InpReader.readJob(file) : NastranReader.readJob(file);
  }

  private static boolean isInp(Path file) {
    try (DeckLines lines = new DeckLines(file, Progress.NONE)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (!line.isBlank()) {
          return line.strip().startsWith("*");
        }
      }
      throw lines.error("the file is empty");
    }
  }
}
