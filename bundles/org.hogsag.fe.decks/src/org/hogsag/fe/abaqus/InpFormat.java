package org.hogsag.fe.abaqus;

import java.nio.file.Path;
import java.util.List;
import org.hogsag.core.Progress;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.MeshReader;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.export.Job;

/** Recognises and reads Abaqus and CalculiX decks. */
public final class InpFormat implements MeshReader {
  @Override
  public List<String> extensions() {
    return List.of("inp");
  }

  @Override
  public Fit fit(String firstLine) {
    return firstLine.startsWith("*") ? Fit.SURE : Fit.NO;
  }

  @Override
  public MeshFile read(Path file, ReadOptions options, Progress progress) {
    return InpReader.read(file, options, progress);
  }

  @Override
  public Job readJob(MeshFile file) {
    return InpReader.readJob(file);
  }
}
