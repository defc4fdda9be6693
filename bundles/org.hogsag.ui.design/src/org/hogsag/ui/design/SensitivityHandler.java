package org.hogsag.ui.design;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.analysis.design.Sensitivity;
import org.hogsag.report.design.SensitivityReport;
import org.hogsag.ui.kit.Selections;

/** Maps the gain in ultimate moment for each tonne of added steel. */
public final class SensitivityHandler extends AbstractHandler {
  private static final String TITLE = "Sensitivity";

  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Selections.withSection(
        event,
        TITLE,
        section ->
            DesignSession.of(section)
                .start(
                    TITLE,
                    (copy, tables, progress) ->
                        new SensitivityReport(
                            Sensitivity.run(copy, Sensitivity.DEFAULT_STEP_MM, progress))));
    return null;
  }
}
