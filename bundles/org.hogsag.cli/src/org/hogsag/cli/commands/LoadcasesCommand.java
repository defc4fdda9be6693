package org.hogsag.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.loadcases.LoadCasePlan;
import org.hogsag.analysis.loadcases.LoadCases;
import org.hogsag.analysis.loadcases.LoadOptions;
import org.hogsag.analysis.loadcases.Selection;
import org.hogsag.analysis.loadcases.WrittenCases;
import org.hogsag.analysis.solve.CaseFile;
import org.hogsag.cli.Main;
import org.hogsag.cli.Printer;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.export.Exporter;
import org.hogsag.fe.io.Exporters;
import org.hogsag.loadcases.girder.Method;
import org.hogsag.report.Json;
import org.hogsag.report.Text;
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
      description = "direct (the default), or superimposition with the CSR-BC loads.")
  private Method method = Method.DIRECT;

  @Option(
      names = "--export-combinations",
      paramLabel = "FILE.csv",
      description =
          "Write the built-in table of combinations, to be corrected and given to --combinations.")
  private Path exported;

  @Override
  public Integer call() {
    checkOptions();
    Printer printer = new Printer(spec);
    Selection chosen = source.select(printer);
    LoadCasePlan plan = chosen.plan();
    if (exported != null) {
      AtomicFiles.writeString(exported, plan.rules().combinations());
      if (!list && directory == null) {
        printer.print(
            json,
            () ->
                new Json()
                    .put("load_rule_set", plan.loadRules())
                    .put("combinations", exported.toString()),
            () ->
                Text.wrap(
                    "",
                    "Wrote Hogsag's table of combinations for the "
                        + plan.loadRules()
                        + " loads to "
                        + exported
                        + ". It is not the rule's table: correct it, and give it to --combinations."));
        return Main.DONE;
      }
    }
    if (list) {
      printer.print(
          json,
          () -> LoadCaseJson.preview(plan, chosen.cases()),
          () -> LoadCaseText.preview(plan, chosen.cases()));
      return Main.DONE;
    }
    LoadOptions options = source.loadOptions().with(method);
    Exporter exporter = LoadCases.exporter(LoadCases.exporters(options), format);
    WrittenCases written =
        LoadCaseFiles.write(
            plan, chosen.cases(), options, exporter, directory, printer.findings(), Progress.NONE);
    printer.carriedBy(written);
    printer.print(json, () -> LoadCaseJson.of(written), () -> LoadCaseText.of(written));
    return Main.DONE;
  }

  private void checkOptions() {
    if (exported != null) {

      if (!exported.toString().toLowerCase(Locale.ROOT).endsWith(".csv")
          || Files.exists(exported)) {
        throw new InputException(
            exported + ": give a new file that ends in .csv, so that no corrected table is lost");
      }
    }
    boolean onlyExport = exported != null && format == null && directory == null;
    if (!list && !onlyExport && (format == null || directory == null)) {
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
}
