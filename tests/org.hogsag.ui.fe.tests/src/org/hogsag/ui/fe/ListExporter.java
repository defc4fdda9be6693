package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.Progress;
import org.hogsag.fe.export.Export;
import org.hogsag.fe.export.Exporter;
import org.hogsag.fe.export.Job;
import org.hogsag.fe.mesh.LoadStep;

/** An exporter from outside: one file a case, which holds the case's id. */
public final class ListExporter implements Exporter {
  @Override
  public String id() {
    return "list";
  }

  @Override
  public String label() {
    return "Plain list";
  }

  @Override
  public Export export(Job job, Path directory, Progress progress) {
    List<Path> decks = new ArrayList<>();
    for (LoadStep step : job.steps()) {
      Objects.requireNonNull(step.loads().get());
      Path deck = directory.resolve(step.id() + ".txt");
      AtomicFiles.writeString(deck, step.id());
      decks.add(deck);
    }
    return new Export(decks, List.of());
  }
}
