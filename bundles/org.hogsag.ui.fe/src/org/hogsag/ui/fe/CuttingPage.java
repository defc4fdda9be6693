package org.hogsag.ui.fe;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.hogsag.analysis.cut.Structure;
import org.hogsag.core.InputException;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.mesh.Yields;

/** What cutting a section and sweeping share: the mesh that was read, and what it leaves unsaid. */
abstract class CuttingPage extends FormPage {
  private static final String USUAL = "Net in a mesh, gross in an OCX model";

  private final MeshPage source;
  private MeshPage.Model model;
  private Supplier<CutOptions> options;
  private Supplier<Optional<Path>> ship;

  CuttingPage(String title, MeshPage source) {
    super(title, "");
    this.source = source;
  }

  final void fillShared(Form form, String shipHint) {
    ship = form.optionalPath("Ship", "", shipHint, Form.Browse.OPEN);
    Supplier<OptionalDouble> spanM =
        form.optionalNumber("Span [m]", "where the model shows no web frames");
    Supplier<Yields> yields = MeshFields.yields(form);
    Supplier<String> basis =
        form.choice("Thicknesses are", List.of(USUAL, "Net", "Gross"), 0, each -> each);
    Supplier<OptionalDouble> corrosionMm =
        form.optionalNumber(
            "Corrosion addition [mm]", "in gross thicknesses; from the ship's compartments");
    Supplier<OptionalDouble> shortestM =
        form.optionalNumber(
            "Shortest member [m]", "the breadth or depth, at most 60 % of the model");
    Supplier<Boolean> half =
        form.check("The mesh is one side, with centreline members at half thickness");
    options =
        () ->
            new CutOptions(
                spanM.get(),
                yields.get(),
                basis.get().equals(USUAL) ? model.gross() : basis.get().equals("Gross"),
                corrosionMm.get(),
                half.get(),
                shortestM.get());
  }

  @Override
  final void enter() {
    model = null;
    model = source.read();
    setDescription(model.description());
  }

  /** Reads the fields now; the rest of the work may be done on any thread. */
  final Supplier<Structure> structure() {
    MeshPage.Model read = model;
    if (read == null) {
      throw new InputException("The mesh was not read: go back, and mend its settings.");
    }
    CutOptions chosen = options.get();
    return () -> read.structure().apply(chosen);
  }

  final Optional<Path> ship() {
    return ship.get();
  }
}
