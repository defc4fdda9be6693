package org.hogsag.ui.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.hogsag.core.InputException;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.document.ShipDocuments;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.kit.Widgets;

/** Watches an editor's file. It reloads when that loses nothing, and otherwise asks in a bar. */
final class DiskBar {
  private static final int POLL_MS = 1000;

  private final ShipDocument document;
  private final Composite bar;
  private final Label message;

  DiskBar(Composite parent, ShipDocument document, Runnable save) {
    this.document = document;
    bar = new Composite(parent, SWT.NONE);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    GridLayoutFactory.swtDefaults().numColumns(4).applyTo(bar);
    new Label(bar, SWT.NONE)
        .setImage(
            JFaceResources.getImage(org.eclipse.jface.dialogs.Dialog.DLG_IMG_MESSAGE_WARNING));
    message = Widgets.paragraph(bar);
    ((GridData) message.getLayoutData()).verticalAlignment = SWT.CENTER;
    Widgets.button(bar, "Load from Disk", document::reload);
    Widgets.button(bar, "Save Mine", save);
    Widgets.show(bar, false);
    ShipDocuments.onChange(bar, () -> Ui.later(this::check));
  }

  /** The workspace only notices changes made by other programs when it is refreshed. */
  void poll() {
    if (!bar.isDisposed()) {
      check();
      bar.getDisplay().timerExec(POLL_MS, this::poll);
    }
  }

  private void check() {
    if (bar.isDisposed()) {
      return;
    }
    String text = "";
    if (document.disk() == ShipDocument.Disk.MISSING) {
      text = "The file has been deleted or moved.";
    } else if (document.disk() == ShipDocument.Disk.CHANGED && document.isDirty()) {
      text = "The file has changed on disk, and you have unsaved edits.";
    } else {
      try {
        document.catchUpWithDisk();
      } catch (InputException e) {
        text =
            "The file has changed on disk and cannot be read, so this is the earlier ship. "
                + e.getMessage();
      }
    }
    Widgets.setText(message, text);
    Widgets.show(bar, !text.isEmpty());
  }
}
