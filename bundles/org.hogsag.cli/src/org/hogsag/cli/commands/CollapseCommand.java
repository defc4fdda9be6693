package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.collapse.CollapseResult;
import org.hogsag.analysis.collapse.CollapseStudy;
import org.hogsag.cli.Main;
import org.hogsag.cli.Printer;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.collapse.CollapseJson;
import org.hogsag.report.collapse.CollapsePage;
import org.hogsag.report.collapse.CollapseText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hogsag collapse}. */
@NonNullByDefault({})
@Command(
    description = "Ultimate bending moments by nonlinear FE, beside Smith's.",
    sortOptions = false,
    abbreviateSynopsis = true)
public final class CollapseCommand implements Callable<Integer> {
  private static final double LONG_RUN_SECONDS = 3600;
  private static final Set<String> WITH_READ =
      Set.of("--read", "--half", "--json", "--report", "--vtu");

  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A ship file or a section table.")
  private Path file;

  @Option(names = "--half", description = "The table is one half, mirrored about y = 0.")
  private boolean half;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write the curves and the collapsed shapes.")
  private Path report;

  @Option(
      names = "--vtu",
      paramLabel = "DIR",
      description = "Write the collapsed shapes for ParaView.")
  private Path vtu;

  @Mixin private CollapseOptions model;

  @Option(names = "--estimate", description = "Only print the size, the time and the memory.")
  private boolean estimateOnly;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Keep the decks and results here. Finished runs of the same decks are reused.")
  private Path out;

  @Option(names = "--write-only", description = "Write the decks to --out, to be run elsewhere.")
  private boolean writeOnly;

  @Option(
      names = "--format",
      paramLabel = "calculix|abaqus",
      description = "Of the decks of --write-only.")
  private DeckFormat format = DeckFormat.CALCULIX;

  @Option(
      names = "--read",
      paramLabel = "DIR",
      description = "Report the results beside decks that were written earlier.")
  private Path read;

  @Option(names = "--allow-long", description = "Run even if the estimate is over an hour.")
  private boolean allowLong;

  @Option(
      names = "--ccx",
      paramLabel = "PROGRAM",
      description = "CalculiX, if it is not on the PATH.")
  private Path ccx;

  @Option(names = "--threads", paramLabel = "N", description = "The cores to use; all by default.")
  private int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public Integer call() {
    requireConsistent();
    Printer printer = new Printer(spec);
    Ship ship = ShipInput.read(file, half, printer);
    if (estimateOnly || writeOnly) {
      CollapseStudy study = model.study(ship, file);
      List<Path> decks = estimateOnly ? List.of() : study.write(out, format);
      printer.print(
          json, () -> CollapseJson.plan(study, decks), () -> CollapseText.plan(study, decks));
      return Main.DONE;
    }
    CollapseResult result =
        read == null ? run(model.study(ship, file)) : CollapseStudy.read(ship, read);
    // Printed first, so that a file that cannot be written does not lose a long run.
    printer.print(json, () -> CollapseJson.of(result), () -> CollapseText.of(result));
    if (report != null) {
      printer
          .onto(CollapsePage.of(Objects.requireNonNullElse(ship.getName(), ""), result))
          .write(report);
    }
    if (vtu != null) {
      result.writeShapes(vtu);
    }
    return Main.DONE;
  }

  private void requireConsistent() {
    Outputs.requireApart(file, Stream.ofNullable(report).toList());
    if (read != null) {
      for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
        if (!WITH_READ.contains(option.longestName())) {
          throw new InputException(
              option.longestName()
                  + " does not go with --read, which takes the settings from its folder");
        }
      }
    }
    if (writeOnly && out == null) {
      throw new InputException("--write-only needs --out DIR");
    }
    if (format != DeckFormat.CALCULIX && !writeOnly) {
      throw new InputException(
          "Hogsag runs only CalculiX: add --write-only and --out DIR for other decks");
    }
    if ((writeOnly || estimateOnly) && (report != null || vtu != null)) {
      throw new InputException(
          "--report and --vtu need results: run the decks, or --read them later");
    }
  }

  private CollapseResult run(CollapseStudy study) {
    if (study.estimate().seconds() > LONG_RUN_SECONDS && !allowLong) {
      throw new InputException(
          file
              + ": "
              + CollapseText.estimate(study)
              + " Add --allow-long to run it here, or --write-only --out DIR for another machine.");
    }
    Calculix solver = Calculix.find(Optional.ofNullable(ccx)).withThreads(threads);
    spec.commandLine().getErr().println(CollapseText.estimate(study));
    Progress progress = Outputs.progress(spec, "  ");
    return out == null ? study.runAndDiscard(solver, progress) : study.run(out, solver, progress);
  }
}
