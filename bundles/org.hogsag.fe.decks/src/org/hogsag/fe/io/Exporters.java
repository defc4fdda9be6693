package org.hogsag.fe.io;

import java.util.Comparator;
import java.util.List;
import org.hogsag.core.services.Services;
import org.hogsag.fe.deck.DeckExporter;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.export.Exporter;

/** The exporters that {@code META-INF/services} files name. */
public final class Exporters {
  private Exporters() {}

  /**
   * For a mesh that has no file. Hogsag's own come first; they write it in ship axes, in mm and N,
   * or m and N for CalculiX.
   */
  public static List<Exporter> all() {
    return Services.all(Exporter.class).stream()
        .sorted(Comparator.comparing(exporter -> !(exporter instanceof DeckExporter)))
        .toList();
  }

  /** Those that can add loads to a user's deck, set up for this one. */
  public static List<Exporter> beside(MeshFile file) {
    return all().stream()
        .filter(DeckExporter.class::isInstance)
        .map(exporter -> ((DeckExporter) exporter).beside(file))
        .toList();
  }
}
