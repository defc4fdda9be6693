package org.hogsag.ui.commands;

import java.util.Locale;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Selections;

/**
 * Writes a report and opens it. The command's parameter names the report; the default is the check.
 */
public final class WriteReportHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    String name = Objects.requireNonNullElse(event.getParameter("report"), "check");
    Report report = Report.valueOf(name.toUpperCase(Locale.ROOT));
    Selections.withSection(
        event,
        report.title,
        section ->
            Reports.askForFile(
                    report.title, Reports.besideShip(section, "-" + name + ".html"), "*.html")
                .ifPresent(file -> report.write(section, file, Reports::open)));
    return null;
  }
}
