package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.cut.Structure;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.deck.MeshFile;
import org.hogsag.importers.ocx.OcxModel;
import org.hogsag.model.Labels;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code cut} and {@code sweep} share. */
@NonNullByDefault({})
final class CuttingOptions {
  @Option(
      names = "--span",
      paramLabel = "METRES",
      description = "The spacing of web frames, where the model shows none.")
  private Double spanM;

  @Mixin private YieldOptions yields;

  @Option(
      names = "--thickness",
      paramLabel = "net|gross",
      description = "What the thicknesses are. Default: net in a mesh, gross in OCX.")
  private String thickness;

  @Option(
      names = "--corrosion",
      paramLabel = "MM",
      description =
          "The total corrosion addition in gross thicknesses. Default: from the ship's compartments.")
  private Double corrosionMm;

  @Option(
      names = "--half",
      description = "The mesh is one side, with centreline members at half thickness.")
  private boolean half;

  @Option(
      names = "--shortest",
      paramLabel = "METRES",
      description =
          "Leave out members shorter than this. Default: the breadth or depth, but at most 60%% of the mesh's length.")
  private Double shortestM;

  /**
   * Reads a mesh or an OCX model.
   *
   * @param outputs none of them may be a part of it
   */
  Structure read(Path file, MeshOptions reading, List<Path> outputs) {
    if (OcxModel.isOcx(file)) {
      CutOptions options = options("gross");
      reading.requireNoFrame(file);
      Outputs.requireApart(file, outputs);
      return Structure.of(OcxModel.read(file, Progress.NONE), options, reading.skipsUnsupported());
    }
    CutOptions options = options("net");
    MeshFile mesh = reading.read(file);
    outputs.forEach(mesh.source()::protect);
    return Outputs.naming(file, () -> Structure.of(mesh, options));
  }

  private CutOptions options(String usual) {
    String basis = thickness == null ? usual : thickness;
    if (!List.of("net", "gross").contains(basis)) {
      throw new InputException("--thickness must be net or gross, not " + Labels.quoted(thickness));
    }
    return new CutOptions(
        YieldOptions.optional(spanM),
        yields.yields(),
        basis.equals("gross"),
        YieldOptions.optional(corrosionMm),
        half,
        YieldOptions.optional(shortestM));
  }
}
