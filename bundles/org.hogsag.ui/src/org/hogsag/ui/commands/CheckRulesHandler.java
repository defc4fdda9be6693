package org.hogsag.ui.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jdt.annotation.Nullable;
import org.hogsag.ui.Ids;
import org.hogsag.ui.kit.Selections;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.CurrentSection;

/** Checks a ship against its rules, and shows the table of checks. */
public final class CheckRulesHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) {
    Selections.withSection(
        event,
        "Check Rules",
        section -> {
          CurrentSection.show(section).results().checks().run();
          Ui.reveal(Ids.CHECKS_VIEW);
        });
    return null;
  }
}
