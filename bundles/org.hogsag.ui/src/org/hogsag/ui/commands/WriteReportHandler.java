package org.hogsag.ui.commands;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.analysis.check.ShipCheck;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.Section;
import org.hogsag.report.check.CheckPage;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.kit.Jobs;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Selections;
import org.hogsag.ui.kit.Snapshot;
import org.hogsag.ui.session.SectionResults;

/** Writes the rule check of a ship as HTML, and opens it. */
public final class WriteReportHandler extends AbstractHandler {
  private static final String TITLE = "Write Report";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Selections.withSection(
        event,
        TITLE,
        section ->
            Reports.askForFile(TITLE, Reports.besideShip(section, "-check.html"), "*.html")
                .ifPresent(file -> write(section, file, Reports::open)));
    return null;
  }

  /** Starts the job, which gives the file to {@code done}. */
  public static void write(Section section, Path file, Consumer<Path> done) {
    if (ShipDocument.of(section).map(ShipDocument::path).equals(Optional.of(file))) {
      throw new InputException("The report must not replace the ship file.");
    }
    Section copy = Snapshot.of(section).copyOf(section);
    Jobs.run(
        TITLE,
        progress -> {
          ShipCheck result =
              SectionResults.check(EcoreUtil.getRootContainer(copy), progress.part(0, 0.5));
          CheckPage.of(copy.getShip(), result, List.of(), progress.part(0.5, 1)).write(file);
          return file;
        },
        done);
  }
}
