package org.hogsag.ui.fields;

import org.eclipse.jface.dialogs.MessageDialog;
import org.hogsag.ui.edits.Joints;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.Option;
import org.hogsag.ui.session.SectionSession;

/** Typed coordinates keep the joints that dragging keeps. */
public final class Coordinates {
  private Coordinates() {}

  /**
   * Within an edit, makes a change that may set a coordinate, and keeps the joints if that is
   * wanted.
   */
  public static void change(SectionSession session, Runnable change) {
    if (!session.has(Option.KEEP_JOINTS)) {
      change.run();
      return;
    }
    int lost = Joints.typed(session.section(), change);
    if (lost > 0) {
      // Typing the right number afterwards would not bring them back.
      Ui.later(
          () ->
              MessageDialog.openWarning(
                  Ui.shell(),
                  "Longitudinals Removed",
                  lost
                      + (lost == 1
                          ? " longitudinal no longer fits"
                          : " longitudinals no longer fit")
                      + " on the shorter plate. If the number was a slip, use Edit > Undo."));
    }
  }
}
