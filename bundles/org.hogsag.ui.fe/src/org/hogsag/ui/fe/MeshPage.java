package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.io.MeshFiles;

/** Asks for a user's mesh and how to read it. */
final class MeshPage extends FormPage {
  private final String proposed;
  private Supplier<Path> file;
  private MeshFields reading;

  MeshPage(String proposed) {
    super("Mesh", "Nastran bulk data, or Abaqus or CalculiX input. The file is never changed.");
    this.proposed = proposed;
  }

  @Override
  void fill(Form form) {
    file = form.path("Mesh", proposed, Form.Browse.OPEN);
    reading = new MeshFields(form);
  }

  @Override
  void check() {
    file.get();
    reading.options();
  }

  MeshFile read() {
    Path path = file.get();
    ReadOptions options = reading.options();
    return compute(
        "Reading " + path.getFileName(), progress -> MeshFiles.read(path, options, progress));
  }

  /** A path beside the mesh, named after it. */
  static String beside(String mesh, String suffix) {
    return mesh.isEmpty() ? "" : mesh.replaceFirst("\\.\\w+$", "") + suffix;
  }
}
