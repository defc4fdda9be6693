package org.hogsag.fe.deck;

import java.nio.file.Path;
import java.util.List;
import org.hogsag.core.Progress;
import org.hogsag.fe.export.Job;

/** Reads one family of decks. It is named in a {@code META-INF/services} file. */
public interface MeshReader {
  /** How well a file's start fits a format, from worst to best. */
  enum Fit {
    NO,
    /** The format has no signature, and nothing speaks against it. */
    POSSIBLE,
    SURE
  }

  /** The usual endings of its files, without the dot. */
  List<String> extensions();

  /**
   * @param firstLine the first that is not blank, stripped
   */
  Fit fit(String firstLine);

  MeshFile read(Path file, ReadOptions options, Progress progress);

  /** The end conditions and cases of a deck that Hogsag wrote and this reader has read. */
  Job readJob(MeshFile file);
}
