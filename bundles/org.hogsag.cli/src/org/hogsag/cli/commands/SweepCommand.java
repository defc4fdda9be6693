package org.hogsag.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.cut.Sweep;
import org.hogsag.analysis.cut.SweepResult;
import org.hogsag.cli.Main;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.fe.cut.CutOptions;
import org.hogsag.fe.deck.MeshFile;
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
    description = "Cut a mesh along its length, and find the weakest frame space.",
    sortOptions = false)
public final class SweepCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MESH", description = "The deck to read.")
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

  @Override
  public Integer call() {
    CutOptions options = cutting.options();
    Optional<Ship> rules =
        Optional.ofNullable(ship)
            .map(path -> ShipInput.read(path, false, Finding.asWarnings(Outputs.warnings(spec))));
    MeshFile file = reading.read(mesh);
    if (report != null) {
      file.source().protect(report);
      Optional.ofNullable(ship).ifPresent(path -> Outputs.requireApart(path, List.of(report)));
    }
    SweepResult result =
        Outputs.naming(
            mesh,
            () -> Sweep.run(file, options, YieldOptions.optional(stepM), rules, Progress.NONE));
    if (report != null) {
      SweepReport.page(result).write(report);
    }
    PrintWriter out = spec.commandLine().getOut();
    out.print(json ? SweepReport.json(result) + "\n" : SweepReport.text(result));
    out.flush();
    return result.passed() ? Main.DONE : Main.NOT_MET;
  }
}
