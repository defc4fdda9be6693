package org.hogsag.fe.io;

import java.util.List;
import java.util.Optional;
import org.hogsag.fe.abaqus.InpExporter;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.export.Exporter;
import org.hogsag.fe.nastran.NastranExporter;

/** The built-in exporters. */
public final class Exporters {
  private Exporters() {}

  /**
   * For a mesh that has no file. They write it in ship axes, in mm and N, or m and N for CalculiX.
   */
  public static List<Exporter> builtIn() {
    return all(Optional.empty());
  }

  /**
   * For jobs on {@code file.mesh()}. Where the solver can read the user's format, they keep its
   * text, units, axes and ids, and add files of their own; otherwise they convert the mesh and say
   * so.
   */
  public static List<Exporter> beside(MeshFile file) {
    return all(Optional.of(file));
  }

  private static List<Exporter> all(Optional<MeshFile> user) {
    return List.of(
        new NastranExporter(user),
        new InpExporter(DeckFormat.ABAQUS, user),
        new InpExporter(DeckFormat.CALCULIX, user));
  }
}
