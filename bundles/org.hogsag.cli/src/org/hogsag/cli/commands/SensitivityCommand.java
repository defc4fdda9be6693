package org.hogsag.cli.commands;

import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.design.Sensitivity;
import org.hogsag.cli.Main;
import org.hogsag.core.Progress;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.design.SensitivityReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hogsag sensitivity}. */
@NonNullByDefault({})
@Command(description = "The gain in ultimate moment for each tonne of steel added to each member.")
public final class SensitivityCommand implements Callable<Integer> {
  @Mixin private DesignOptions options;

  @Option(
      names = "--step",
      paramLabel = "MM",
      description = "The thickness added to each member in turn (default ${DEFAULT-VALUE}).")
  private double stepMm = Sensitivity.DEFAULT_STEP_MM;

  @Override
  public Integer call() {
    Ship ship = options.read(null, null);
    options.print(
        ship,
        options.each(
            options.sections(ship),
            section -> new SensitivityReport(Sensitivity.run(section, stepMm, Progress.NONE))));
    return options.exitCode(Main.DONE);
  }
}
