package org.hogsag.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.LoadCases;
import org.hogsag.analysis.loadcases.LoadOptions;
import org.hogsag.analysis.loadcases.WrittenCases;
import org.hogsag.analysis.solve.CaseFile;
import org.hogsag.cli.Main;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.export.Exporter;
import org.hogsag.fe.io.Exporters;
import org.hogsag.importers.ShipInput;
import org.hogsag.loadcases.cases.CaseFilter;
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.cases.OwnCase;
import org.hogsag.loadcases.cases.OwnCaseTable;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.loadcases.LoadCaseFiles;
import org.hogsag.report.loadcases.LoadCaseJson;
import org.hogsag.report.loadcases.LoadCaseText;
import org.hogsag.rules.cargo.CargoSurface.SmallHeap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hogsag loadcases}. */
@NonNullByDefault({})
@Command(
    description = "FE load cases for a hold that reach the rule's target moments.",
    sortOptions = false)
public final class LoadcasesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SHIP", description = "A ship file with particulars and holds.")
  private Path file;

  @Option(
      names = "--hold",
      required = true,
      paramLabel = "NAME",
      description = "The middle one of the three holds.")
  private String hold;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "nastran, abaqus, calculix, or nastran-nodal: pressures as nodal forces, for MYSTRAN.")
  private String format;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The folder for the decks, loadcases.json and the summary.")
  private Path directory;

  @Option(names = "--list", description = "Show the cases and their targets, and write nothing.")
  private boolean list;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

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
      description = "Only bending, shear, harbour, fatigue, exchange or testing.")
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
      description = "Only these wave cases, such as H1, P1 or R2S.")
  private List<String> waves = new ArrayList<>();

  @Option(
      names = "--own-cases",
      paramLabel = "TABLE",
      description = "Add the cases of a CSV or xlsx table.")
  private Path ownCases;

  @Option(
      names = "--method",
      paramLabel = "METHOD",
      description = "direct (end moments; the default) or superimposition.")
  private Method method = Method.DIRECT;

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

  @Override
  public Integer call() {
    checkOptions();
    Ship ship = ShipInput.read(file, false, Finding.asWarnings(Outputs.warnings(spec)));
    List<OwnCase> own =
        ownCases == null ? List.of() : OwnCaseTable.read(ownCases, Outputs.warnings(spec));
    LoadCasePlan plan = Outputs.naming(file, () -> LoadCasePlan.of(ship, hold, own));
    List<LoadCase> cases = new CaseFilter(ids, kinds, patterns, waves).select(plan.cases());
    PrintWriter out = spec.commandLine().getOut();
    if (list) {
      printWarningsBesideJson(plan.warnings());
      out.print(
          json ? LoadCaseJson.preview(plan, cases) + "\n" : LoadCaseText.preview(plan, cases));
      return Main.DONE;
    }
    LoadOptions options =
        new LoadOptions(
            Optional.ofNullable(mesh).map(meshOptions::read),
            elementSizeM == null ? OptionalDouble.empty() : OptionalDouble.of(elementSizeM),
            method,
            plainHeap ? SmallHeap.PLAIN_FORMULA : SmallHeap.CUT_BY_HOPPER);
    Exporter exporter = LoadCases.exporter(LoadCases.exporters(options), format);
    WrittenCases written =
        LoadCaseFiles.write(plan, cases, options, exporter, directory, Progress.NONE);
    printWarningsBesideJson(written.warnings());
    out.print(json ? LoadCaseJson.of(written) + "\n" : LoadCaseText.of(written));
    return Main.DONE;
  }

  private void checkOptions() {
    if (!list && (format == null || directory == null)) {
      throw new InputException(
          "give --format and --out to write the decks, or --list to see the cases");
    }
    if (format != null) {
      LoadCases.exporter(Exporters.all(), format);
    }
    if (directory != null) {
      Outputs.requireApart(
          file,
          List.of(directory.resolve(CaseFile.NAME), directory.resolve(LoadCaseFiles.SUMMARY)));
    }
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

  private void printWarningsBesideJson(List<String> warnings) {
    if (json) {
      warnings.forEach(Outputs.warnings(spec));
    }
  }
}
