package org.hogsag.fe.nastran;

import java.nio.file.Path;
import java.util.List;
import org.hogsag.core.Progress;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.MeshReader;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.export.Job;

/** Recognises and reads Nastran decks, which may start with any card. */
public final class BulkFormat implements MeshReader {
  @Override
  public List<String> extensions() {
    return List.of("bdf", "dat", "nas", "blk", "fem");
  }

  @Override
  public Fit fit(String firstLine) {
    return firstLine.startsWith("*") ? Fit.NO : Fit.POSSIBLE;
  }

  @Override
  public MeshFile read(Path file, ReadOptions options, Progress progress) {
    return NastranReader.read(file, options, progress);
  }

  @Override
  public Job readJob(MeshFile file) {
    return NastranReader.readJob(file);
  }
}
