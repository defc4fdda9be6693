package org.hogsag.cli.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hogsag.analysis.export.SectionExport;
import org.hogsag.cli.Main;
import org.hogsag.cli.Printer;
import org.hogsag.core.AtomicFiles;
import org.hogsag.core.InputException;
import org.hogsag.importers.ShipInput;
import org.hogsag.model.Labels;
import org.hogsag.model.Ships;
import org.hogsag.model.ship.Section;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hogsag export}. */
@NonNullByDefault({})
@Command(description = "Write a section of a ship file as a CSV section table.")
public final class ExportCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "SHIP", description = "The ship file.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "TABLE.csv",
      description = "The table to write. Default: standard output.")
  private Path output;

  @Option(
      names = "--section",
      paramLabel = "NAME",
      description = "The section, if the ship has several.")
  private String sectionName;

  @Option(names = "--whole", description = "Write both halves of a symmetric section.")
  private boolean whole;

  @Override
  public Integer call() {
    if (output != null) {
      Outputs.requireApart(file, List.of(output));
      if (output.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(xlsx?|hogsag)")) {
        throw new InputException(output + ": export writes CSV; give a name that ends in .csv");
      }
    }
    Printer printer = new Printer(spec);
    Section section = Ships.section(ShipInput.read(file, false, printer), sectionName, file);
    String table = Outputs.naming(file, () -> SectionExport.table(section, whole, printer));
    boolean half = section.isSymmetric() && !whole;
    if (output == null) {
      spec.commandLine().getOut().print(table);
      if (half) {
        spec.commandLine().getErr().println("hogsag: this is one half; read it with --half");
      }
    } else {
      AtomicFiles.writeString(output, table);
      spec.commandLine()
          .getOut()
          .println(
              "Wrote "
                  + output
                  + ": "
                  + (half ? "one half of " : "")
                  + Labels.of(section)
                  + (half ? "; read it with --half" : ""));
    }
    return Main.DONE;
  }
}
