package org.hogsag.cli.commands;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.design.Gauge;
import org.hogsag.analysis.design.GaugingTable;
import org.hogsag.cli.ExitCodes;
import org.hogsag.cli.Main;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.Csv;
import org.hogsag.report.design.DesignReport;
import org.hogsag.report.design.GaugeReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hogsag gauge}. */
@NonNullByDefault({})
@Command(
    description = "The strength that is left in a ship in service, from gauged thicknesses.",
    footer = "%nWithout --strict the exit code is 0 even if a check is not met.")
public final class GaugeCommand implements Callable<Integer> {
  @Mixin private DesignOptions options;
  @Mixin private ScopeOption scope;

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "GAUGINGS",
      description =
          "A CSV or xlsx file with the columns name and gauged, one row for each reading.")
  private Path gaugings;

  @Option(
      names = "--template",
      paramLabel = "FILE.csv",
      description = "Write a blank table of the members, in place of reading one.")
  private Path template;

  @Option(
      names = "--strict",
      description =
          "Exit with 1 unless every check is made and met, and no member has lost more than its allowance.")
  private boolean strict;

  @Override
  public Integer call() {
    if ((gaugings == null) == (template == null)) {
      throw new InputException(
          "give either a table of gaugings, or --template FILE.csv to get a blank one");
    }
    Ship ship = options.read(gaugings, template);
    scope.applyTo(ship);
    if (template != null) {
      writeTemplate(ship);
      return Main.DONE;
    }
    GaugingTable table = GaugingTable.read(gaugings, options.tableOptions());
    List<Section> sections =
        options.namesSection() ? options.sections(ship) : table.sectionsOf(ship);
    List<Gauge> results =
        options.each(sections, section -> Gauge.run(section, table, Progress.NONE));
    options.print(ship, results.stream().<DesignReport>map(GaugeReport::new).toList());
    return options.exitCode(
        ExitCodes.of(
            Verdict.worst(results.stream().map(Gauge::verdict).toList()), Verdict.FAIL, strict));
  }

  private void writeTemplate(Ship ship) {
    if (strict || options.asksForResults()) {
      throw new InputException("--template goes without --json, --report and --strict");
    }
    if (Files.exists(template)) {
      throw new InputException(
          template + ": this file exists and may hold readings; give another name");
    }
    Csv.write(GaugeReport.blank(options.sections(ship)), template);
    options.tell(
        "Wrote " + template + ". Fill in the column gauged, and repeat a row for more readings.");
  }
}
