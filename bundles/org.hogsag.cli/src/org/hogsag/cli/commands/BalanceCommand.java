package org.hogsag.cli.commands;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.balance.BalanceResult;
import org.hogsag.analysis.balance.Balances;
import org.hogsag.analysis.balance.DesignConditions;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.balance.BalanceFormula;
import org.hogsag.balance.Balancer;
import org.hogsag.balance.HoldSpace;
import org.hogsag.balance.hull.Hull;
import org.hogsag.balance.hull.OffsetsHull;
import org.hogsag.balance.statics.Block;
import org.hogsag.balance.statics.Flood;
import org.hogsag.cli.ExitCodes;
import org.hogsag.cli.Printer;
import org.hogsag.core.InputException;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.core.glob.Glob;
import org.hogsag.importers.ShipInput;
import org.hogsag.importers.table.OffsetsTable;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.importers.table.WeightsTable;
import org.hogsag.model.Labels;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.HullForm;
import org.hogsag.model.ship.LoadingCondition;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.Csv;
import org.hogsag.report.balance.BalanceJson;
import org.hogsag.report.balance.BalancePage;
import org.hogsag.report.balance.BalanceTables;
import org.hogsag.report.balance.BalanceText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hogsag balance}. */
@NonNullByDefault({})
@Command(
    description =
        "Draught, trim, shear and moment of loading conditions, intact and flooded. It is no stability calculation and no approved loading instrument.")
public final class BalanceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "SHIP",
      description = "A ship file. Without one, give --hull and --weights.")
  private Path file;

  @Option(
      names = "--hull",
      paramLabel = "OFFSETS",
      description = "A table with the columns x, z and y (half-breadth).")
  private Path offsets;

  @Option(
      names = "--weights",
      paramLabel = "TABLE",
      description =
          "A table with name, aft, fore, mass and optionally lcg: a ship's lightweight or, without a ship, all weights.")
  private Path weights;

  @Option(
      names = "--design",
      description =
          "Add the rule's design conditions. A ship with no conditions to balance gets them anyway.")
  private boolean design;

  @Option(
      names = "--condition",
      paramLabel = "NAME",
      description = "Only this condition, in full; * stands for any text.")
  private String condition;

  @Option(
      names = "--flood",
      negatable = true,
      description = "Flood each hold in turn. Default: bulk carriers from 150 m.")
  private Boolean flood;

  @Option(
      names = "--open",
      paramLabel = "AFT,FORE",
      split = ",",
      hideParamSyntax = true,
      description = "Without a ship: flood the hull between these x, at a permeability of 0.95.")
  private double[] open;

  @Option(names = "--propose", description = "Propose limits that cover all conditions.")
  private boolean propose;

  @Option(
      names = "--margin",
      paramLabel = "PERCENT",
      description = "Propose limits with this margin. Default: 5.")
  private Double marginPercent;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "SHIP",
      description = "Write the ship with the tables, conditions and limits that this run added.")
  private Path output;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write a report with side views and curves.")
  private Path report;

  @Option(
      names = "--curves",
      paramLabel = "FILE.csv",
      description = "Write load, shear and moment at every station.")
  private Path curves;

  @Option(
      names = "--strict",
      description = "Exit with 1 also when a load has no limit, or a finding forbids a pass.")
  private boolean strict;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The worksheet, if several hold such a table.")
  private String sheet;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The code page of a CSV file that is not Unicode.")
  private Charset encoding;

  @Override
  public Integer call() {
    for (Path input : Stream.of(file, offsets, weights).filter(Objects::nonNull).toList()) {
      // The ship may be written back to its own file.
      Path other =
          input.equals(file) && output != null && SameFile.is(output, file) ? null : output;
      Outputs.requireApart(
          input, Stream.of(report, curves, other).filter(Objects::nonNull).toList());
    }
    Printer printer = new Printer(spec);
    TableOptions options = new TableOptions(encoding, sheet, printer);
    BalanceResult result = file == null ? ofTables(options) : ofShip(printer, options);
    if (report != null) {
      printer.onto(BalancePage.of(result)).write(report);
    }
    if (curves != null) {
      Csv.write(BalanceTables.stations(result.conditions()), curves);
    }
    printer.print(
        json,
        () -> BalanceJson.of(result),
        () ->
            BalanceText.of(result, condition != null || file == null)
                + (output == null ? "" : "\nWrote " + output + "\n"));
    return ExitCodes.of(printer.lowered(result.verdict()), Verdict.INCOMPLETE, strict);
  }

  private BalanceResult ofTables(TableOptions options) {
    if (offsets == null || weights == null) {
      throw new InputException("give a ship file, or both --hull OFFSETS and --weights TABLE");
    }
    if (design || proposes() || flood != null || condition != null || output != null) {
      throw new InputException(
          "--design, --condition, --flood, --propose, --margin and -o need a ship file");
    }
    HullForm form = OffsetsTable.read(offsets, options);
    Hull hull = Outputs.naming(offsets, () -> new OffsetsHull(form.getStations()));
    List<Block> blocks = WeightsTable.read(weights, options).stream().map(Block::of).toList();
    Flood opened = opened(hull);
    return Outputs.naming(
        weights, () -> Balances.run(String.valueOf(weights.getFileName()), hull, blocks, opened));
  }

  private Flood opened(Hull hull) {
    if (open == null) {
      return Flood.NONE;
    }
    if (open.length != 2
        || !(hull.aftXM() <= open[0] && open[0] < open[1] && open[1] <= hull.foreXM())) {
      throw new InputException("--open takes two x within the hull, the aft one first");
    }
    return new Flood(
        open[0], open[1], (xM, levelZM) -> HoldSpace.EMPTY_PERMEABILITY * hull.areaM2(xM, levelZM));
  }

  private BalanceResult ofShip(Printer printer, TableOptions options) {
    if (open != null) {
      throw new InputException(
          "--open is for tables alone; a ship's holds are flooded with --flood");
    }
    Ship ship = ShipInput.read(file, false, printer);
    if (ship.getParticulars() == null) {
      throw new InputException(
          file + ": the ship has no particulars; a balance needs its main dimensions");
    }
    if (offsets != null) {
      ship.setHullForm(OffsetsTable.read(offsets, options));
    }
    if (weights != null) {
      ship.getWeights().clear();
      ship.getWeights().addAll(WeightsTable.read(weights, options));
    }
    ShipInput.requireValid(ship, file, printer);
    BalanceResult result = Outputs.naming(file, () -> balance(ship));
    if (output != null) {
      ShipInput.requireValid(ship, output, printer);
      ShipFiles.save(ship, output);
    }
    return result;
  }

  private BalanceResult balance(Ship ship) {
    List<Finding> findings = new ArrayList<>();
    List<Formula> formulas = new ArrayList<>();
    if (design || !Balances.hasWeighedConditions(ship)) {
      if (ship.getTanks().isEmpty()) {
        formulas.add(BalanceFormula.DEFAULT_TANKS);
      }
      formulas.add(BalanceFormula.designConditions(ship));
      findings.addAll(DesignConditions.addTo(ship));
      findings.add(
          Finding.note(
              "design-conditions", "The rule's design conditions were generated; -o keeps them."));
    }
    boolean flooded = flood == null ? Balancer.floods(ship) : flood;
    if (proposes()) {
      Balances.proposeLimits(
          ship, flooded, Objects.requireNonNullElse(marginPercent, Balances.USUAL_MARGIN_PERCENT));
    }
    BalanceResult result = Balances.run(ship, chosen(ship), flooded);
    if (result.conditions().isEmpty()) {
      throw new InputException(
          result.findings().stream()
              .filter(each -> !each.place().isEmpty())
              .map(Finding::sentence)
              .collect(Collectors.joining("\n")));
    }
    return result.with(proposes(), findings, formulas);
  }

  private boolean proposes() {
    return propose || marginPercent != null;
  }

  private Predicate<LoadingCondition> chosen(Ship ship) {
    Glob glob = new Glob(condition == null ? "*" : condition);
    Predicate<LoadingCondition> chosen =
        each -> condition == null || glob.matches(Labels.name(each));
    if (ship.getLoadingConditions().stream().noneMatch(chosen)) {
      throw new InputException(
          "no loading condition is named "
              + Labels.quoted(condition)
              + "; it has "
              + ship.getLoadingConditions().stream()
                  .map(each -> Labels.quoted(Labels.name(each)))
                  .collect(Collectors.joining(", ")));
    }
    return chosen;
  }
}
