package org.hogsag.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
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
import org.hogsag.loadcases.cases.LoadCase;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.report.loadcases.LoadCaseFiles;
import org.hogsag.report.loadcases.LoadCaseJson;
import org.hogsag.report.loadcases.LoadCaseText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hogsag loadcases}. */
@NonNullByDefault({})
@Command(
    description = "FE load cases for a hold that reach the rule's target moments.",
    sortOptions = false)
public final class LoadcasesCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private CaseOptions source;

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
      names = "--method",
      paramLabel = "METHOD",
      description = "direct (end moments; the default) or superimposition.")
  private Method method = Method.DIRECT;

  @Override
  public Integer call() {
    checkOptions();
    LoadCasePlan plan = source.plan(Finding.asWarnings(Outputs.warnings(spec)));
    List<LoadCase> cases = source.select(plan);
    PrintWriter out = spec.commandLine().getOut();
    if (list) {
      printWarningsBesideJson(plan.warnings());
      out.print(
          json ? LoadCaseJson.preview(plan, cases) + "\n" : LoadCaseText.preview(plan, cases));
      return Main.DONE;
    }
    LoadOptions options = source.loadOptions().with(method);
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
          source.file(),
          List.of(directory.resolve(CaseFile.NAME), directory.resolve(LoadCaseFiles.SUMMARY)));
    }
  }

  private void printWarningsBesideJson(List<String> warnings) {
    if (json) {
      warnings.forEach(Outputs.warnings(spec));
    }
  }
}
