package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.assess.Assess;
import org.hogsag.analysis.assess.AssessOptions;
import org.hogsag.analysis.assess.Assessment;
import org.hogsag.analysis.assess.HoldStudy;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.loadcases.Selection;
import org.hogsag.cli.ExitCodes;
import org.hogsag.cli.Printer;
import org.hogsag.core.InputException;
import org.hogsag.report.assess.AssessFiles;
import org.hogsag.report.assess.AssessJson;
import org.hogsag.report.assess.AssessPage;
import org.hogsag.report.assess.AssessText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hogsag assess}. */
@NonNullByDefault({})
@Command(
    description = "Solve every load case of a hold, and judge its yield and buckling.",
    sortOptions = false)
public final class AssessCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private CaseOptions source;

  @Mixin private YieldOptions yields;

  @Option(
      names = "--corrosion",
      paramLabel = "MM",
      description = "The total corrosion addition of your mesh, which has half of it taken off.")
  private Double corrosionMm;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write the report, the JSON and envelope.vtu here.")
  private Path folder;

  @Option(names = "--vtu-each", description = "Also write a VTU file for each case to --out.")
  private boolean caseFiles;

  @Option(names = "--report", paramLabel = "FILE.html", description = "Write the report alone.")
  private Path report;

  @Option(names = "--threads", paramLabel = "N", description = "Default: all cores.")
  private int threads = AssessOptions.DEFAULT.threads();

  @Option(names = "--strict", description = "Exit with 1 also when only some cases were solved.")
  private boolean strict;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() {
    AssessOptions options =
        new AssessOptions(yields.yields(), YieldOptions.optional(corrosionMm), threads);
    checkOutputs();
    Printer printer = new Printer(spec);
    Selection chosen = source.select(printer);
    HoldStudy study =
        new HoldStudy(chosen.plan(), chosen.cases(), source.loadOptions(), printer.findings());
    if (folder != null) {
      AssessFiles.clear(folder);
    }
    Assessment result =
        Assess.run(
            study,
            options,
            (loadCase, solution) -> {
              if (caseFiles) {
                AssessFiles.writeCase(loadCase, solution, folder);
              }
            },
            Outputs.shares(spec));
    // The result holds the input's findings already, and is printed before a write can fail.
    if (json) {
      printer.print(AssessJson.of(result, caseFiles));
    } else {
      spec.commandLine().getOut().print(AssessText.of(result));
    }
    if (folder != null) {
      wrote(AssessFiles.write(result, folder, caseFiles));
    }
    if (report != null) {
      AssessPage.of(result).write(report);
      wrote(report);
    }
    return ExitCodes.of(
        result.verdict(), result.isSound() ? Verdict.INCOMPLETE : Verdict.PASS, strict);
  }

  private void checkOutputs() {
    if (corrosionMm != null && !spec.commandLine().getParseResult().hasMatchedOption("--mesh")) {
      throw new InputException(
          "--corrosion goes with --mesh; a generated mesh has the ship's own additions");
    }
    if (caseFiles && folder == null) {
      throw new InputException("--vtu-each goes with --out");
    }
    List<Path> outputs =
        Stream.concat(
                Stream.ofNullable(report),
                Stream.ofNullable(folder)
                    .flatMap(it -> AssessFiles.NAMES.stream().map(it::resolve)))
            .toList();
    source.inputs().forEach(input -> Outputs.requireApart(input, outputs));
  }

  private void wrote(Path page) {
    (json ? spec.commandLine().getErr() : spec.commandLine().getOut()).println("Wrote " + page);
  }
}
