package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.check.Verdict;
import org.hogsag.analysis.design.Proposal;
import org.hogsag.analysis.design.ThicknessBounds;
import org.hogsag.cli.ExitCodes;
import org.hogsag.cli.Main;
import org.hogsag.core.Progress;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.CheckScope;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.design.DesignReport;
import org.hogsag.report.design.ProposalReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag optimise}. */
@NonNullByDefault({})
@Command(
    description =
        "Propose the lightest plating, and longitudinals if asked, that pass every check.",
    footer =
        "%n"
            + Proposal.LIMITS
            + " FILE is never changed. The exit code is 1 if a check is still not met.")
public final class OptimiseCommand implements Callable<Integer> {
  @Mixin private DesignOptions options;
  @Mixin private ScopeOption scope;

  @Option(
      names = "--profiles",
      description =
          "Choose the longitudinals from the profile catalogue too. They get lighter only with --max-remove.")
  private boolean profiles;

  @Option(
      names = "--max-add",
      paramLabel = "MM",
      description = "The most that a strake may gain (default ${DEFAULT-VALUE}).")
  private double maxAddMm = ThicknessBounds.DEFAULT_MAX_ADD_MM;

  @Option(
      names = "--max-remove",
      paramLabel = "MM",
      description = "The most that a strake may lose (default 0).")
  private double maxRemoveMm;

  @Option(
      names = "--bounds",
      paramLabel = "TABLE",
      description =
          "Gross thickness bounds of single strakes: a CSV or xlsx file with the columns name, min and max.")
  private Path table;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "SHIP",
      description = "Write a copy of the ship with the proposed thicknesses.")
  private Path output;

  @Option(
      names = "--strict",
      description = "Exit with 1 also when a criterion could not be checked.")
  private boolean strict;

  @Override
  public Integer call() {
    ThicknessBounds general = ThicknessBounds.of(maxAddMm, maxRemoveMm).withProfiles(profiles);
    Ship ship = options.read(table, output);
    CheckScope ownScope = ship.getCheckScope();
    scope.applyTo(ship);
    ThicknessBounds bounds =
        table == null ? general : general.withTable(table, options.tableOptions());
    List<Section> sections = options.sections(ship);
    List<Proposal> proposals =
        options.each(sections, section -> Proposal.find(section, bounds, Progress.NONE));
    options.print(ship, proposals.stream().<DesignReport>map(ProposalReport::new).toList());
    Verdict verdict = Verdict.worst(proposals.stream().map(Proposal::verdict).toList());
    int exitCode = options.exitCode(ExitCodes.of(verdict, Verdict.INCOMPLETE, strict));
    if (exitCode != Main.DONE) {
      if (output != null) {
        options.tell("Did not write " + output + ", as it would not pass");
      }
      return exitCode;
    }
    if (output != null) {
      for (int i = 0; i < sections.size(); i++) {
        proposals.get(i).applyTo(sections.get(i));
      }
      ship.setCheckScope(ownScope);
      ShipFiles.save(ship, output);
      options.tell(
          "Wrote "
              + output
              + (proposals.stream().allMatch(Proposal::passes)
                  ? ""
                  : "; some of its criteria were not checked"));
    }
    return Main.DONE;
  }
}
