package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.cut.Structure;
import org.hogsag.analysis.cut.Sweep;
import org.hogsag.analysis.cut.SweepResult;
import org.hogsag.cli.ExitCodes;
import org.hogsag.cli.Printer;
import org.hogsag.core.Progress;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.cut.SweepReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hogsag sweep}. */
@NonNullByDefault({})
@Command(
    description = "Cut a mesh or an OCX model along its length, and find the weakest frame space.",
    sortOptions = false)
public final class SweepCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MESH", description = "The deck or the OCX model (.3docx) to read.")
  private Path mesh;

  @Option(
      names = "--ship",
      paramLabel = "SHIP",
      description = "The ship whose rule moments are compared with.")
  private Path ship;

  @Option(
      names = "--step",
      paramLabel = "METRES",
      description = "Cut at this spacing. Default: between each pair of web frames.")
  private Double stepM;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report with the plot.")
  private Path report;

  @Mixin private CuttingOptions cutting;
  @Mixin private MeshOptions reading;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--strict",
      description =
          "Exit with 1 unless every section is set against a rule moment and passes, with no unsafe finding.")
  private boolean strict;

  @Override
  public Integer call() {
    Printer printer = new Printer(spec);

    Optional<Ship> rules =
        Optional.ofNullable(ship).map(path -> ShipInput.read(path, false, printer));
    Structure structure = cutting.read(mesh, reading, Stream.ofNullable(report).toList());
    if (report != null) {

      Optional.ofNullable(ship).ifPresent(path -> Outputs.requireApart(path, List.of(report)));
    }
    SweepResult result =
        Outputs.naming(
            mesh, () -> Sweep.run(structure, YieldOptions.optional(stepM), rules, Progress.NONE));
    if (report != null) {
      printer.onto(SweepReport.page(result)).write(report);
    }
    printer.print(json, () -> SweepReport.json(result), () -> SweepReport.text(result));
    return ExitCodes.of(
        result.verdict(), result.failures().isEmpty() ? Verdict.INCOMPLETE : Verdict.PASS, strict);
  }
}
