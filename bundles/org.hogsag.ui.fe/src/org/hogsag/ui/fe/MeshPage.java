package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.function.Function;
import java.util.function.Supplier;
import org.hogsag.analysis.cut.Structure;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.deck.ReadOptions;
import org.hogsag.fe.io.MeshFiles;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.importers.ocx.OcxModel;

/** Asks for a user's mesh or OCX model, and how to read it. */
final class MeshPage extends FormPage {
  /**
   * What was read.
   *
   * @param gross whether such a file usually has gross thicknesses
   */
  record Model(String description, boolean gross, Function<CutOptions, Structure> structure) {}

  private final String proposed;
  private Supplier<Path> file;
  private MeshFields reading;

  MeshPage(String proposed) {
    super(
        "Mesh",
        "Nastran bulk data, Abaqus or CalculiX input, or an OCX model. The file is never changed.");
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

  Model read() {
    Path path = file.get();
    ReadOptions options = reading.options();
    String title = "Reading " + path.getFileName();
    if (OcxModel.isOcx(path)) {
      if (reading.givesFrame()) {
        throw new InputException(
            "An OCX model states its own units, axes and origin: go back, and clear them.");
      }
      OcxModel model = compute(title, progress -> OcxModel.read(path, progress));
      boolean skip = reading.skipsUnsupported();
      return new Model(
          "The OCX model runs" + reach(model.aftM(), model.foreM()),
          true,
          cutting -> Structure.of(model, cutting, skip));
    }
    MeshFile mesh = compute(title, progress -> MeshFiles.read(path, options, progress));
    Mesh.Bounds bounds = mesh.mesh().bounds();
    return new Model(
        "The mesh has "
            + Numbers.grouped(mesh.mesh().elementCount(), 0)
            + " elements,"
            + reach(bounds.minM().getX(), bounds.maxM().getX()),
        false,
        cutting -> Structure.of(mesh, cutting));
  }

  private static String reach(double aftM, double foreM) {
    return " from x = " + Numbers.rounded(aftM) + " to " + Numbers.rounded(foreM) + " m.";
  }

  /** A path beside the mesh, named after it. */
  static String beside(String mesh, String suffix) {
    return mesh.isEmpty() ? "" : mesh.replaceFirst("\\.\\w+$", "") + suffix;
  }
}
