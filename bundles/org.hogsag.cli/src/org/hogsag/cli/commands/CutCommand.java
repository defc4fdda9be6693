package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.cut.Cut;
import org.hogsag.analysis.cut.CutResult;
import org.hogsag.analysis.cut.Structure;
import org.hogsag.cli.Main;
import org.hogsag.cli.Printer;
import org.hogsag.core.Progress;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.report.cut.CutReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hogsag cut}. */
@NonNullByDefault({})
@Command(
    description =
        "Cut an editable section from an OCX model, or a Nastran, Abaqus or CalculiX mesh.",
    sortOptions = false)
public final class CutCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "MESH", description = "The deck or the OCX model (.3docx) to read.")
  private Path mesh;

  @Option(names = "--x", required = true, paramLabel = "METRES", description = "Where to cut.")
  private double xM;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "SHIP",
      description = "The ship file to write.")
  private Path output;

  @Option(
      names = "--into",
      paramLabel = "SHIP",
      description = "Start from this ship and add the section to it.")
  private Path into;

  @Mixin private CuttingOptions cutting;
  @Mixin private MeshOptions reading;

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  @Override
  public Integer call() {

    Optional<Ship> ship = Optional.ofNullable(into).map(ShipFiles::load);
    Structure structure = cutting.read(mesh, reading, List.of(output));
    CutResult result = Outputs.naming(mesh, () -> Cut.run(structure, xM, ship, Progress.NONE));
    Printer printer = new Printer(spec);
    if (into == null) {
      NewShipFile.saveKeepingOld(result.section().getShip(), output, printer);
    } else {
      ShipFiles.save(result.section().getShip(), output);
    }
    printer.print(
        json,
        () -> CutReport.json(result),
        () ->
            "Wrote " + output + ": " + CutReport.summary(result) + "\n\n" + CutReport.text(result));
    return Main.DONE;
  }
}
