package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hogsag.core.InputException;
import org.hogsag.core.units.Numbers;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.fe.mesh.Mesh;
import org.hogsag.fe.mesh.Yields;

/** What cutting a section and sweeping share: the mesh that was read, and what it leaves unsaid. */
abstract class CuttingPage extends FormPage {
  private final MeshPage source;
  private MeshFile mesh;
  private Supplier<CutOptions> options;
  private Supplier<Optional<Path>> ship;

  CuttingPage(String title, MeshPage source) {
    super(title, "");
    this.source = source;
  }

  final void fillShared(Form form, String shipHint) {
    ship = form.optionalPath("Ship", "", shipHint, Form.Browse.OPEN);
    Supplier<OptionalDouble> spanM =
        form.optionalNumber("Span [m]", "where the mesh shows no web frames");
    Supplier<Yields> yields = MeshFields.yields(form);
    Supplier<Boolean> gross =
        form.choice("Thicknesses are", List.of(false, true), 0, each -> each ? "Gross" : "Net");
    Supplier<OptionalDouble> corrosionMm =
        form.optionalNumber(
            "Corrosion addition [mm]", "in gross thicknesses; from the ship's compartments");
    Supplier<OptionalDouble> shortestM =
        form.optionalNumber(
            "Shortest member [m]", "the breadth or depth, at most 60 % of the mesh");
    Supplier<Boolean> half =
        form.check("The mesh is one side, with centreline members at half thickness");
    options =
        () ->
            new CutOptions(
                spanM.get(),
                yields.get(),
                gross.get(),
                corrosionMm.get(),
                half.get(),
                shortestM.get());
  }

  @Override
  final void enter() {
    mesh = null;
    mesh = source.read();
    Mesh.Bounds bounds = mesh.mesh().bounds();
    setDescription(
        "The mesh has "
            + Numbers.grouped(mesh.mesh().elementCount(), 0)
            + " elements, from x = "
            + Numbers.rounded(bounds.minM().getX())
            + " to "
            + Numbers.rounded(bounds.maxM().getX())
            + " m.");
  }

  final MeshFile mesh() {
    if (mesh == null) {
      throw new InputException("The mesh was not read: go back, and mend its settings.");
    }
    return mesh;
  }

  final CutOptions options() {
    return options.get();
  }

  final Optional<Path> ship() {
    return ship.get();
  }
}
