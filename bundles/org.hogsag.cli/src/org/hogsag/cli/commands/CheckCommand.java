package org.hogsag.cli.commands;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.check.BrokenSection;
import org.hogsag.analysis.check.Checks;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.cli.ExitCodes;
import org.hogsag.cli.Main;
import org.hogsag.cli.ManyFiles;
import org.hogsag.cli.Printer;
import org.hogsag.core.Progress;
import org.hogsag.core.finding.Finding;
import org.hogsag.core.formula.Formula;
import org.hogsag.importers.ShipInput;
import org.hogsag.importers.table.TableOptions;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.Json;
import org.hogsag.report.Table;
import org.hogsag.report.Text;
import org.hogsag.report.check.CheckCsv;
import org.hogsag.report.check.CheckJson;
import org.hogsag.report.check.CheckPage;
import org.hogsag.report.check.CheckTables;
import org.hogsag.report.check.CheckText;
import org.hogsag.report.check.Verdicts;
import org.hogsag.rules.RuleSets;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hogsag check}. */
@NonNullByDefault({})
@Command(
    description =
        "Checks the hull girder, its plates and its longitudinals against the ship's rule set.")
public final class CheckCommand implements Callable<Integer>, ManyFiles<ShipCheck> {
  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "SHIP",
      description = "Ship files. Several give one summary.")
  private List<Path> files;

  @Option(names = "--json", description = "Print JSON.")
  private boolean asJson;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Write the report, with every check worked out.")
  private Path report;

  @Option(
      names = "--csv",
      paramLabel = "DIR",
      description = "Write the report's tables into this folder.")
  private Path csvFolder;

  @Option(
      names = "--rules",
      paramLabel = "ID",
      description = "CSR-H, CSR-BC, CSR-OT, UR-S11A or UR-S11, in place of the ship's.")
  private String ruleSet;

  @Option(names = "--strict", description = "Exit with 1 on anything short of a pass.")
  private boolean strict;

  @Mixin private ScopeOption scope;
  @Mixin private ExtraChapters extras;

  @Override
  public Integer call() {
    if (report == null && extras.asked()) {
      throw new ParameterException(spec.commandLine(), "further chapters need --report FILE.html");
    }
    if (files.size() > 1) {
      if (report != null || csvFolder != null) {
        throw new ParameterException(
            spec.commandLine(), "--report and --csv take one ship at a time");
      }
      return run(spec, files, asJson);
    }
    PrintWriter err = spec.commandLine().getErr();
    Path file = files.get(0);
    List<Path> outputs = Stream.of(report, csvFolder).filter(Objects::nonNull).toList();
    Outputs.requireApart(file, outputs);
    extras.requireApart(outputs);
    Printer printer = new Printer(spec);
    Ship ship = read(file, printer);
    ShipCheck result = check(file, ship).withInputFindings(printer.findings());
    printer.carriedBy(result);
    writeFiles(ship, result, printer);
    printer.print(asJson, () -> json(result), () -> CheckText.of(result));
    if (asJson) {
      Verdicts.worstFailures(result)
          .forEach(
              check -> err.println("hogsag: not met, " + Text.oneLine(Verdicts.describe(check))));
    }
    return exitCode(result);
  }

  private void writeFiles(Ship ship, ShipCheck result, Printer printer) {
    PrintWriter err = spec.commandLine().getErr();
    if (report != null) {
      List<Section> sound = result.sections().stream().map(each -> each.plan().section()).toList();
      printer
          .onto(CheckPage.of(ship, result, extras.parts(ship, sound, printer), Progress.NONE))
          .write(report);
      err.println("Wrote " + report);
    }
    if (csvFolder != null) {
      err.println("Wrote " + CheckCsv.write(result, csvFolder).size() + " tables in " + csvFolder);
    }
  }

  private Ship read(Path file, Consumer<Finding> findings) {
    Ship ship = ShipInput.readEachSection(file, false, TableOptions.of(findings));
    scope.applyTo(ship);
    if (ruleSet != null) {
      ship.setRuleSet(RuleSets.byId(ruleSet).id());
    }
    return ship;
  }

  private static ShipCheck check(Path file, Ship ship) {
    return Outputs.naming(file, () -> Checks.run(ship, Checks.Detail.FULL, Progress.NONE));
  }

  @Override
  public ShipCheck compute(Path file, Consumer<Finding> findings) {
    List<Finding> read = new ArrayList<>();
    return check(file, read(file, findings.andThen(read::add))).withInputFindings(read);
  }

  @Override
  public Table summary(Map<Path, ShipCheck> results) {
    return CheckTables.files(results);
  }

  @Override
  public Json json(ShipCheck result) {
    return CheckJson.of(result);
  }

  @Override
  public Collection<? extends Formula> formulas(ShipCheck result) {
    return result.formulas();
  }

  @Override
  public List<Finding> findings(ShipCheck result) {
    List<Finding> all = new ArrayList<>(result.findings());
    all.removeAll(result.inputFindings());
    Verdicts.notChecked(result)
        .forEach(line -> all.add(Finding.warning("not-checked", "not checked: " + line)));
    return all;
  }

  @Override
  public int exitCode(ShipCheck result) {
    return Math.max(
        ExitCodes.of(result.verdict(), Verdict.INCOMPLETE, strict),
        Main.exitCode(result.broken().stream().map(BrokenSection::cause).toList()));
  }
}
