package org.hogsag.fe.deck;

import org.hogsag.fe.export.Exporter;

/** An exporter that can also add loads to a user's own deck. */
public interface DeckExporter extends Exporter {
  /**
   * For jobs on {@code file.mesh()}. Where the solver can read the user's format, it keeps that
   * text, units, axes and ids, and adds files of its own; otherwise it converts the mesh and says
   * so.
   */
  Exporter beside(MeshFile file);
}
