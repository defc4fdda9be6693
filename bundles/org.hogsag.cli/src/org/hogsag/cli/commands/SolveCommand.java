package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.solve.Solve;
import org.hogsag.analysis.solve.SolveOptions;
import org.hogsag.analysis.solve.SolveResult;
import org.hogsag.cli.ExitCodes;
import org.hogsag.cli.Printer;
import org.hogsag.report.loadcases.LoadCaseJson;
import org.hogsag.report.solve.SolveReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hogsag solve}. */
@NonNullByDefault({})
@Command(
    description = "Run CalculiX on written load cases, and judge the mid hold.",
    sortOptions = false)
public final class SolveCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "DIR",
      description = "The folder that loadcases --format calculix wrote.")
  private Path folder;

  @Option(
      names = "--case",
      paramLabel = "ID",
      description = "Solve only this case; * stands for any text. May be repeated.")
  private List<String> cases = new ArrayList<>();

  @Option(
      names = "--ccx",
      paramLabel = "PROGRAM",
      description = "The solver. Default: HOGSAG_CCX, or ccx on the PATH.")
  private Path solver;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "For the solver. Default: all cores.")
  private Integer threads;

  @Mixin private YieldOptions yields;

  @Option(names = "--keep", description = "Keep CalculiX's .dat and .frd files.")
  private boolean keep;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--strict",
      description =
          "Exit with 1 also if only some of the hold's cases were solved, or a finding forbids a pass.")
  private boolean strict;

  @Override
  public Integer call() {
    SolveOptions options =
        new SolveOptions(
            cases,
            Optional.ofNullable(solver),
            threads == null ? OptionalInt.empty() : OptionalInt.of(threads),
            yields.yields(),
            keep);
    SolveResult result = Solve.run(LoadCaseJson.read(folder), options, Outputs.progress(spec, ""));
    Path page = SolveReport.write(result);
    new Printer(spec)
        .print(
            json,
            () -> SolveReport.json(result),
            () -> SolveReport.text(result) + "Wrote " + page + " and the VTU files beside it.\n");
    return ExitCodes.of(result.verdict(), Verdict.INCOMPLETE, strict);
  }
}
