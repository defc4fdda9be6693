package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.holds.Holds;
import org.hogsag.analysis.holds.HoldsResult;
import org.hogsag.cli.ExitCodes;
import org.hogsag.cli.Printer;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.Csv;
import org.hogsag.report.holds.HoldsJson;
import org.hogsag.report.holds.HoldsPage;
import org.hogsag.report.holds.HoldsTables;
import org.hogsag.report.holds.HoldsText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hogsag holds}. */
@NonNullByDefault({})
@Command(
    description = "Hold mass curves, and the loads on the corrugated bulkheads of a flooded hold.")
public final class HoldsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SHIP", description = "The ship file of a bulk carrier.")
  private Path file;

  @Option(
      names = "--hold",
      paramLabel = "NAME",
      description = "Only this hold and its pairs, in full.")
  private String holdName;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report with the plots.")
  private Path report;

  @Option(
      names = "--curves",
      paramLabel = "FILE.csv",
      description = "Write the corners of the mass curves.")
  private Path curves;

  @Option(names = "--flooding", paramLabel = "FILE.csv", description = "Write every flooded case.")
  private Path flooding;

  @Option(
      names = "--strict",
      description =
          "Exit with 1 if a loading condition is outside the mass curves, or something is not computed.")
  private boolean strict;

  @Override
  public Integer call() {
    Outputs.requireApart(
        file, Stream.of(report, curves, flooding).filter(Objects::nonNull).toList());
    Printer printer = new Printer(spec);
    Ship ship = ShipInput.read(file, false, printer);
    HoldsResult result = Outputs.naming(file, () -> Holds.run(ship, holds(ship), Progress.NONE));
    if (report != null) {
      printer.onto(HoldsPage.of(result)).write(report);
    }
    if (curves != null) {
      Csv.write(HoldsTables.curves(result.curves()), curves);
    }
    if (flooding != null) {
      Csv.write(HoldsTables.flooding(result.bulkheads()), flooding);
    }
    printer.print(json, () -> HoldsJson.of(result), () -> HoldsText.of(result, holdName != null));
    return ExitCodes.of(printer.lowered(result.verdict()), Verdict.FAIL, strict);
  }

  private List<Hold> holds(Ship ship) {
    List<Hold> holds =
        ship.getHolds().stream()
            .filter(hold -> holdName == null || holdName.equals(hold.getName()))
            .toList();
    if (holds.isEmpty() && !ship.getHolds().isEmpty()) {
      throw new InputException(
          "no hold is named "
              + Labels.quoted(holdName)
              + "; it has "
              + ship.getHolds().stream()
                  .map(hold -> Labels.quoted(Labels.name(hold)))
                  .collect(Collectors.joining(", ")));
    }
    return holds;
  }
}
