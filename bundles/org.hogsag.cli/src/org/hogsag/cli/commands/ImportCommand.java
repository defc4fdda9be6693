package org.hogsag.cli.commands;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.cli.Main;
import org.hogsag.cli.Printer;
import org.hogsag.core.InputException;
import org.hogsag.core.Progress;
import org.hogsag.importers.ImportOptions;
import org.hogsag.importers.ShipInput;
import org.hogsag.importers.table.EnvelopeTable;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.LimitCondition;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.StillWaterLimits;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hogsag import}. */
@NonNullByDefault({})
@Command(
    description =
        "Make a ship file from a section table, or add a section or still-water limits to one.")
public final class ImportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "TABLE", description = "A CSV or xlsx file.")
  private Path table;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "SHIP",
      description = "The ship file to write.")
  private Path output;

  @Option(names = "--half", description = "The table is one half, mirrored about y = 0.")
  private boolean half;

  @Option(
      names = "--into",
      paramLabel = "SHIP",
      description = "Start from this ship and add the table to it.")
  private Path into;

  @Option(
      names = "--x",
      paramLabel = "METRES",
      description = "Where along the ship the section is.")
  private Double xM;

  @Option(
      names = "--limits",
      paramLabel = "CONDITION",
      description =
          "The table is a still-water envelope: seagoing, harbour, flooded or homogeneousFullLoad. Needs --into.")
  private String limits;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The worksheet, if several hold such a table.")
  private String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The code page of a CSV file that is not Unicode, such as windows-1251 or MS949.")
  private Charset encoding;

  @Override
  public Integer call() {

    Printer printer = new Printer(spec);
    TableOptions options = new TableOptions(encoding, sheet, printer);
    Outputs.requireApart(table, List.of(output));
    printer.print((limits == null ? importSection(options) : importLimits(options)) + "\n");
    return Main.DONE;
  }

  private String importSection(TableOptions options) {
    Ship ship =
        ShipInput.importFile(
            table,
            new ImportOptions(
                half, YieldOptions.optional(xM), OptionalDouble.empty(), options, Progress.NONE));
    Section section = ship.getSections().get(0);
    if (xM != null && section.getXM() == null) {
      section.setXM(xM);
    }
    if (into != null) {
      ship = ShipFiles.load(into);
      section = Ships.addCopy(ship, section);
    }
    ShipInput.requireValid(
        ship,
        into == null ? table : into,
        (into == null ? TableOptions.SILENT : options).findings());
    if (into == null) {
      NewShipFile.save(ship, output);
    } else {
      ShipFiles.save(ship, output);
    }
    return "Wrote "
        + output
        + ": "
        + Labels.of(section)
        + " with "
        + section.getPlates().size()
        + " plates";
  }

  private String importLimits(TableOptions options) {
    LimitCondition condition = LimitCondition.get(limits);
    if (condition == null) {
      throw new InputException(
          "--limits: " + Labels.quoted(limits) + " is not one of " + LimitCondition.VALUES);
    }
    if (into == null || half || xM != null) {
      throw new InputException("--limits needs --into SHIP, and goes without --half and --x");
    }
    Ship ship = ShipFiles.load(into);
    StillWaterLimits read = EnvelopeTable.read(table, condition, options);
    Ships.putLimits(ship, read);
    ShipInput.requireValid(ship, into + " with " + table, options.findings());
    ShipFiles.save(ship, output);
    return "Wrote "
        + output
        + ": "
        + Labels.of(read)
        + " at "
        + read.getStations().size()
        + " stations";
  }
}
