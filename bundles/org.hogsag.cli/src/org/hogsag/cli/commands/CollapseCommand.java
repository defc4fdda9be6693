package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.collapse.CollapseResult;
import org.hogsag.analysis.collapse.CollapseStudy;
import org.hogsag.analysis.collapse.RunFiles;
import org.hogsag.analysis.panels.CurveCache;
import org.hogsag.analysis.panels.PanelResult;
import org.hogsag.analysis.panels.PanelStudy;
import org.hogsag.cli.Main;
import org.hogsag.cli.Printer;
import org.hogsag.core.InputException;
import org.hogsag.fe.calculix.Calculix;
import org.hogsag.fe.deck.DeckFormat;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.Labels;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.Text;
import org.hogsag.report.collapse.CollapseJson;
import org.hogsag.report.collapse.CollapsePage;
import org.hogsag.report.collapse.CollapseText;
import org.hogsag.report.collapse.PanelJson;
import org.hogsag.report.collapse.PanelPage;
import org.hogsag.report.collapse.PanelText;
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

  private static final Set<String> NOT_WITH_PANELS =
      Set.of(
          "--bays",
          "--hold",
          "--hold-length",
          "--shells",
          "--no-symmetry",
          "--step",
          "--limit",
          "--vtu",
          "--write-only",
          "--format",
          "--read");

  private enum Method {
    SECTION,
    PANELS
  }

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
      description = "Write the curves, with the collapsed shapes or each panel's curve.")
  private Path report;

  @Option(
      names = "--vtu",
      paramLabel = "DIR",
      description = "Write the collapsed shapes for ParaView.")
  private Path vtu;

  @Option(
      names = "--method",
      paramLabel = "section|panels",
      description =
          "Bend the whole section (the default), or run Smith's method on each panel's FE curve. For a ship, use panels.")
  private Method method = Method.SECTION;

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
    if (method == Method.PANELS) {
      return panels(ship, printer);
    }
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
      printer.onto(CollapsePage.of(Labels.name(ship), result)).write(report);
    }
    if (vtu != null) {
      result.writeShapes(vtu);
    }
    return Main.DONE;
  }

  private int panels(Ship ship, Printer printer) {
    PanelStudy study = model.panels(ship, file);
    CurveCache cache = out == null ? CurveCache.ofUser() : new CurveCache(out);
    String estimate = PanelText.estimate(study, cache);
    if (estimateOnly) {
      printer.print(json, () -> PanelJson.plan(study, cache), () -> Text.wrap("", estimate));
      return Main.DONE;
    }
    if (study.estimate(cache).seconds() / Math.max(1, threads) > LONG_RUN_SECONDS && !allowLong) {
      throw new InputException(
          file + ": " + estimate + " Add --allow-long, or choose one --section.");
    }
    spec.commandLine().getErr().println(estimate);
    PanelResult result =
        inFolder(folder -> study.run(folder, cache, this::solver, Outputs.progress(spec, "  ")));
    printer.print(json, () -> PanelJson.of(result), () -> PanelText.of(result));
    if (report != null) {
      printer.onto(PanelPage.of(Labels.name(ship), result)).write(report);
    }
    return Main.DONE;
  }

  private void requireConsistent() {
    Outputs.requireApart(file, Stream.ofNullable(report).toList());
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      if (method == Method.PANELS && NOT_WITH_PANELS.contains(option.longestName())) {
        throw new InputException(
            option.longestName()
                + " is for the whole section, and does not go with --method panels");
      }
    }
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
              + " Use --method panels, which takes minutes. Or add --allow-long to run it here, or --write-only --out DIR for another machine.");
    }
    Calculix solver = solver();
    spec.commandLine().getErr().println(CollapseText.estimate(study));
    return inFolder(folder -> study.run(folder, solver, Outputs.progress(spec, "  ")));
  }

  private Calculix solver() {
    return Calculix.find(Optional.ofNullable(ccx)).withThreads(threads);
  }

  private <T> T inFolder(Function<Path, T> work) {
    return out == null ? RunFiles.inScratch(work) : work.apply(out);
  }
}
