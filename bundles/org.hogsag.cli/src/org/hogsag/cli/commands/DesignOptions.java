package org.hogsag.cli.commands;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.batch.EachSection;
import org.hogsag.cli.Main;
import org.hogsag.cli.Printer;
import org.hogsag.core.InputException;
import org.hogsag.importers.ShipInput;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.design.DesignReport;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The input and the outputs that the design commands share. */
@NonNullByDefault({})
final class DesignOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FILE", description = "A ship file or a section table.")
  private Path file;

  @Option(names = "--half", description = "The section table is one half, mirrored about y = 0.")
  private boolean half;

  @Option(names = "--section", paramLabel = "NAME", description = "Only this section.")
  private String sectionName;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report with a map of the section.")
  private Path report;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The worksheet of the last table given, if several would do.")
  private String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of CSV files that are not Unicode, such as windows-1251.")
  private Charset encoding;

  private Printer printer;
  private final List<RuntimeException> failures = new ArrayList<>();

  /**
   * Reads the ship, once it is sure that no output would replace an input. The command's own files
   * may be null.
   */
  Ship read(Path ownTable, Path ownOutput) {
    printer = new Printer(spec);
    List<Path> outputs = Stream.of(report, ownOutput).filter(Objects::nonNull).toList();
    Stream.of(file, ownTable)
        .filter(Objects::nonNull)
        .forEach(input -> Outputs.requireApart(input, outputs));
    Ship ship =
        ShipInput.readEachSection(
            file, half, new TableOptions(encoding, ownTable == null ? sheet : null, printer));
    if (ship.getSections().isEmpty()) {
      throw new InputException(file + ": the ship has no section");
    }
    return ship;
  }

  TableOptions tableOptions() {
    return new TableOptions(encoding, sheet, printer);
  }

  boolean namesSection() {
    return sectionName != null;
  }

  boolean asksForResults() {
    return json || report != null;
  }

  List<Section> sections(Ship ship) {
    return namesSection() ? List.of(Ships.section(ship, sectionName, file)) : ship.getSections();
  }

  /** The results of the sections that give one. */
  <T> List<T> each(List<Section> sections, Function<Section, T> tool) {
    EachSection<T> each = Outputs.each(file, sections, printer, tool);
    failures.addAll(each.failures());
    return each.results();
  }

  /** The exit code of the results, or the graver one of a section that gave none. */
  int exitCode(int ofResults) {
    return Math.max(ofResults, Main.exitCode(failures));
  }

  void print(Ship ship, List<DesignReport> reports) {
    reports.forEach(printer::carriedBy);
    if (report != null) {
      printer.onto(DesignReport.page(Labels.name(ship), reports)).write(report);
    }
    printer.print(json, () -> DesignReport.json(reports), () -> DesignReport.text(reports));
    if (report != null) {
      tell("Wrote " + report);
    }
  }

  /** A line that must stay out of the JSON. */
  void tell(String line) {
    (json ? spec.commandLine().getErr() : spec.commandLine().getOut()).println(line);
  }
}
