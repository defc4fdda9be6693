package org.hogsag.cli.commands;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.core.InputException;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.model.Labels;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code cut} and {@code sweep} share. */
@NonNullByDefault({})
final class CuttingOptions {
  @Option(
      names = "--span",
      paramLabel = "METRES",
      description = "The spacing of web frames, where the mesh shows none.")
  private Double spanM;

  @Mixin private YieldOptions yields;

  @Option(
      names = "--thickness",
      paramLabel = "net|gross",
      description = "What the mesh's thicknesses are. Default: net.")
  private String thickness = "net";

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

  CutOptions options() {
    if (!List.of("net", "gross").contains(thickness)) {
      throw new InputException("--thickness must be net or gross, not " + Labels.quoted(thickness));
    }
    return new CutOptions(
        YieldOptions.optional(spanM),
        yields.yields(),
        thickness.equals("gross"),
        YieldOptions.optional(corrosionMm),
        half,
        YieldOptions.optional(shortestM));
  }
}
