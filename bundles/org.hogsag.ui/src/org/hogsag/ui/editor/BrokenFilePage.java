package org.hogsag.ui.editor;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.hogsag.ui.Ids;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.kit.Widgets;

/** What the editor shows for a file that cannot be read. */
final class BrokenFilePage {
  private static final String TEXT_EDITOR = "org.eclipse.ui.DefaultTextEditor";

  private BrokenFilePage() {}

  static Control create(Composite parent, IEditorPart editor, String cause) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(20, 20).spacing(0, 12).applyTo(page);
    Widgets.setText(Widgets.heading(page, 2), "This ship cannot be opened");
    Widgets.setText(Widgets.paragraph(page), cause);
    Composite buttons = new Composite(page, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(8).applyTo(buttons);
    Widgets.button(buttons, "Try Again", () -> reopen(editor, Ids.EDITOR));
    Widgets.button(buttons, "Open as Text", () -> reopen(editor, TEXT_EDITOR));
    return page;
  }

  private static void reopen(IEditorPart editor, String editorId) {
    IWorkbenchPage page = editor.getSite().getPage();
    IEditorInput input = editor.getEditorInput();
    page.closeEditor(editor, false);
    try {
      page.openEditor(input, editorId);
    } catch (PartInitException e) {
      Ui.showError("Open", e);
    }
  }
}
