package org.hogsag.ui.document;

import java.nio.file.Path;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.hogsag.core.InputException;
import org.hogsag.ui.Ids;
import org.hogsag.ui.kit.Ui;

/** Between documents and the workbench's editor inputs. */
public final class ShipInputs {
  private ShipInputs() {}

  public static IEditorInput of(ShipDocument document) {
    return document
        .file()
        .<IEditorInput>map(FileEditorInput::new)
        .orElseGet(
            () ->
                new FileStoreEditorInput(
                    EFS.getLocalFileSystem().getStore(document.path().toUri())));
  }

  /** Throws {@link InputException} if the input is no readable ship file. */
  public static ShipDocument open(IEditorInput input) {
    if (input instanceof IFileEditorInput file) {
      return ShipDocuments.open(file.getFile());
    }
    if (input instanceof IURIEditorInput outside && "file".equals(outside.getURI().getScheme())) {
      return ShipDocuments.open(Path.of(outside.getURI()));
    }
    throw new InputException(input.getName() + " is not a file on a local disk.");
  }

  public static void openEditor(ShipDocument document) {
    try {
      Ui.page()
          .openEditor(
              of(document), Ids.EDITOR, true, IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
    } catch (PartInitException e) {
      Ui.showError("Open", e);
    }
  }
}
