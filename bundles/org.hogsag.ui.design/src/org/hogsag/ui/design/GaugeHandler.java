package org.hogsag.ui.design;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.hogsag.analysis.design.Gauge;
import org.hogsag.analysis.design.GaugingTable;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.Section;
import org.hogsag.report.Csv;
import org.hogsag.report.design.GaugeReport;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Selections;
import org.hogsag.ui.kit.Widgets;

/** Asks for a table of gaugings, then shows the strength that is left. */
public final class GaugeHandler extends AbstractHandler {
  private static final String TITLE = "Apply Gaugings";
  private static final String TABLE = "&Table of gaugings:";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Selections.withSection(
        event, TITLE, section -> new GaugingsDialog(DesignSession.of(section)).open());
    return null;
  }

  private static final class GaugingsDialog extends ToolDialog {
    private final Section section;

    GaugingsDialog(DesignSession session) {
      super(
          session,
          TITLE,
          "Show the strength that gauged thicknesses leave. The ship is not changed.");
      section = session.section();
    }

    @Override
    void addFields(Composite form) {
      fileField(form, TABLE, "CSV or xlsx with the columns name and gauged");
      note(
          form,
          "Give one row for each reading. A member counts at the mean of its readings, on the thinner side if ship_side says P or S. One without any counts at the rule's net thickness.");
      GridDataFactory.swtDefaults()
          .span(COLUMNS, 1)
          .applyTo(Widgets.button(form, "&Write a Blank Table...", this::writeBlank));
    }

    @Override
    DesignSession.Tool tool() {
      Path table = file(TABLE).orElseThrow(() -> new InputException("Choose a table of gaugings."));
      return (copy, tables, progress) ->
          new GaugeReport(Gauge.run(copy, GaugingTable.read(table, tables), progress));
    }

    private void writeBlank() {
      Reports.askForFile(
              "Write a Blank Table", Reports.besideShip(section, "-gaugings.csv"), "*.csv")
          .ifPresent(
              file -> {
                Csv.write(
                    GaugeReport.blank(List.of(section)), DesignView.apartFromShip(section, file));
                Reports.refresh(file);
                setField(TABLE, file.toString());
              });
    }
  }
}
