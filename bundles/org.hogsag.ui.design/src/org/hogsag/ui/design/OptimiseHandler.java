package org.hogsag.ui.design;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.hogsag.analysis.design.Proposal;
import org.hogsag.analysis.design.ThicknessBounds;
import org.hogsag.core.units.Numbers;
import org.hogsag.report.design.ProposalReport;
import org.hogsag.ui.kit.Selections;

/** Asks for the bounds, then proposes the lightest plating. */
public final class OptimiseHandler extends AbstractHandler {
  private static final String TITLE = "Optimise Plating";
  private static final String ADD = "Most to &add, mm:";
  private static final String REMOVE = "Most to &remove, mm:";
  private static final String TABLE = "&Table of bounds:";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Selections.withSection(
        event, TITLE, section -> new BoundsDialog(DesignSession.of(section)).open());
    return null;
  }

  private static final class BoundsDialog extends ToolDialog {
    private Button profiles;

    BoundsDialog(DesignSession session) {
      super(
          session,
          TITLE,
          "Find the lightest plating that passes every check, in 0.5 mm steps.\n"
              + "The ship is not changed until you apply the proposal.");
    }

    @Override
    void addFields(Composite form) {
      field(form, ADD, Numbers.rounded(ThicknessBounds.DEFAULT_MAX_ADD_MM));
      field(form, REMOVE, "0");
      fileField(form, TABLE, "Optional: CSV or xlsx with the columns name, min and max");
      profiles = new Button(form, SWT.CHECK);
      profiles.setText("Choose the &longitudinals from the catalogue too");
      GridDataFactory.fillDefaults()
          .span(((GridLayout) form.getLayout()).numColumns, 1)
          .applyTo(profiles);
      note(form, Proposal.LIMITS);
    }

    @Override
    DesignSession.Tool tool() {
      ThicknessBounds general =
          ThicknessBounds.of(number(ADD), number(REMOVE)).withProfiles(profiles.getSelection());
      Optional<Path> table = file(TABLE);
      return (copy, tables, progress) ->
          new ProposalReport(
              Proposal.find(
                  copy,
                  table.map(file -> general.withTable(file, tables)).orElse(general),
                  progress));
    }
  }
}
