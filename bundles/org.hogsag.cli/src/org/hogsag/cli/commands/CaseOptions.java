package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.loadcases.LoadOptions;
import org.hogsag.analysis.loadcases.PlanOptions;
import org.hogsag.analysis.loadcases.Selection;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.importers.ShipInput;
import org.hogsag.loadcases.cases.CaseFilter;
import org.hogsag.loadcases.cases.OwnCaseTable;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.model.ship.Ship;
import org.hogsag.rules.cargo.CargoSurface.SmallHeap;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Which hold of which ship is loaded, with which cases, and on which mesh. */
@NonNullByDefault({})
final class CaseOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(paramLabel = "SHIP", description = "A ship file with particulars and holds.")
  private Path file;

  @Option(
      names = "--hold",
      required = true,
      paramLabel = "NAME",
      description = "The middle one of the three holds.")
  private String hold;

  @Option(
      names = "--loads",
      paramLabel = "RULES",
      description =
          "CSR-H or CSR-BC. Default: the ship's feLoads, unless a filter names a case of the other.")
  private String loads;

  @Option(names = "--short", description = "Only the short set, which is meant to be run first.")
  private boolean shortSet;

  @Option(
      names = "--combinations",
      paramLabel = "TABLE",
      description =
          "Use this CSV or xlsx table in place of the one that loadcases --export-combinations writes.")
  private Path combinations;

  @Option(
      names = "--case",
      split = ",",
      paramLabel = "ID",
      description = "Only these cases; * stands for any text.")
  private List<String> ids = new ArrayList<>();

  @Option(
      names = "--kind",
      split = ",",
      paramLabel = "KIND",
      description = "Only bending, shear, harbour, fatigue, exchange, testing or flooding.")
  private List<String> kinds = new ArrayList<>();

  @Option(
      names = "--pattern",
      split = ",",
      paramLabel = "ID",
      description = "Only these loading patterns, such as alternate or own.")
  private List<String> patterns = new ArrayList<>();

  @Option(
      names = "--wave",
      split = ",",
      paramLabel = "NAME",
      description = "Only these wave cases, such as HSM-1, BSP-2S, H1 or R2S.")
  private List<String> waves = new ArrayList<>();

  @Option(
      names = "--own-cases",
      paramLabel = "TABLE",
      description = "Add the cases of a CSV or xlsx table.")
  private Path ownCases;

  @Option(
      names = "--plain-heap",
      description = "Keep the part-filled formula for a heap below the top of the hoppers.")
  private boolean plainHeap;

  @Option(
      names = "--element-size",
      paramLabel = "METRES",
      description = "Of the generated mesh; the default is one stiffener spacing.")
  private Double elementSizeM;

  @Option(
      names = "--mesh",
      paramLabel = "FILE",
      description = "Load this Nastran, Abaqus or CalculiX model. It is never changed.")
  private Path mesh;

  @Mixin private MeshOptions meshOptions;

  Path file() {
    return file;
  }

  List<Path> inputs() {
    return Stream.of(file, ownCases, combinations, mesh).flatMap(Stream::ofNullable).toList();
  }

  Selection select(Consumer<Finding> findings) {
    check();
    Ship ship = ShipInput.read(file, false, findings);
    PlanOptions options =
        new PlanOptions(
            Optional.ofNullable(loads),
            ownCases == null ? List.of() : OwnCaseTable.read(ownCases, findings),
            Optional.ofNullable(combinations));
    return Outputs.naming(
        file,
        () ->
            Selection.of(
                ship, hold, options, new CaseFilter(ids, kinds, patterns, waves), shortSet));
  }

  /** Reads the user's mesh, if there is one. */
  LoadOptions loadOptions() {
    return new LoadOptions(
        Optional.ofNullable(mesh).map(meshOptions::read),
        YieldOptions.optional(elementSizeM),
        Method.DIRECT,
        plainHeap ? SmallHeap.PLAIN_FORMULA : SmallHeap.CUT_BY_HOPPER);
  }

  private void check() {
    if (mesh == null
        && Stream.of("--units", "--axes", "--origin", "--skip-unsupported")
            .anyMatch(spec.commandLine().getParseResult()::hasMatchedOption)) {
      throw new InputException("--units, --axes, --origin and --skip-unsupported go with --mesh");
    }
    if (elementSizeM != null
        && (mesh != null || !(elementSizeM > 0 && Double.isFinite(elementSizeM)))) {
      throw new InputException("--element-size must be above 0 m, and does not go with --mesh");
    }
  }
}
