package org.hogsag.ui.document;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.gef.commands.CommandStackEventListener;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.part.FileEditorInput;
import org.hogsag.core.InputException;
import org.hogsag.model.io.ShipFiles;
import org.hogsag.model.ship.Ship;
import org.hogsag.ui.kit.Attachment;
import org.hogsag.ui.kit.Listeners;
import org.hogsag.ui.kit.Reports;
import org.hogsag.ui.kit.Ui;

/**
 * A ship and its file. The editor, the Project Explorer and the commands share one document, so all
 * of them see unsaved edits. For the UI thread.
 */
public final class ShipDocument {
  /** How the file differs from what was last read or written. */
  public enum Disk {
    SAME,
    CHANGED,
    MISSING
  }

  private final Ship ship;
  private final CommandStack commands = new CommandStack();
  private final Listeners listeners = new Listeners();
  private Path path;
  private String stamp;
  private int editors;

  ShipDocument(Path path) {
    this.path = path;
    stamp = stamp(path);
    ship = ShipFiles.load(path);
    // The change recorder adopts any object that has neither a container nor a resource.
    new ResourceImpl().getContents().add(ship);
    Attachment.put(ship, this);
    commands.addCommandStackEventListener(
        event -> {
          if ((event.getDetail()
                  & (CommandStack.POST_EXECUTE | CommandStack.POST_UNDO | CommandStack.POST_REDO))
              != 0) {
            changed();
          }
        });
  }

  /** The document that holds the object; empty for a section that another modeler supplied. */
  public static Optional<ShipDocument> of(EObject object) {
    return Attachment.get(EcoreUtil.getRootContainer(object), ShipDocument.class);
  }

  /** The same object for the document's whole life, even across a reload. */
  public Ship ship() {
    return ship;
  }

  public Path path() {
    return path;
  }

  /** The file's name without its extension. */
  public String baseName() {
    return path.getFileName().toString().replaceFirst("\\.[^.]*$", "");
  }

  /** Empty for a file outside the workspace. */
  public Optional<IFile> file() {
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri()))
        .filter(IFile::exists)
        .findFirst();
  }

  public CommandStack commands() {
    return commands;
  }

  /** Makes a change as one undoable step. If it throws, the ship is left as it was. */
  public void edit(String label, Runnable change) {
    ModelChange.make(label, ship, change).ifPresent(commands::execute);
    // Edits that no editor shows could be neither saved nor noticed.
    Ui.later(
        () -> {
          if (isDirty() && !hasEditor()) {
            ShipInputs.openEditor(this);
          }
        });
  }

  /** Calls the listener after each edit, undo, redo, save and reload, while the widget lives. */
  public void onChange(Widget owner, Runnable listener) {
    listeners.add(owner, listener);
  }

  /** After each undo and redo, gives the listener the parts of the ship that it changed. */
  public void onUndo(Widget owner, Consumer<List<EObject>> listener) {
    CommandStackEventListener adapter =
        event -> {
          if ((event.getDetail() & (CommandStack.POST_UNDO | CommandStack.POST_REDO)) != 0
              && event.getCommand() instanceof ModelChange change) {
            listener.accept(
                change.touched().stream()
                    .filter(part -> part != ship && EcoreUtil.isAncestor(ship, part))
                    .toList());
          }
        };
    commands.addCommandStackEventListener(adapter);
    owner.addDisposeListener(event -> commands.removeCommandStackEventListener(adapter));
  }

  public boolean isDirty() {
    return commands.isDirty();
  }

  /** Writes atomically. */
  public void save() {
    write(path);
  }

  /** Writes atomically, and from then on stands for the given file. */
  public void saveAs(IFile target) {
    Path location = ShipDocuments.location(target);
    Optional<IFile> old = file();
    if (!location.equals(path) && Ui.page().findEditor(new FileEditorInput(target)) != null) {
      throw new InputException(target.getName() + " is open in another editor. Close that first.");
    }
    write(location);
    old.filter(file -> !file.equals(target)).ifPresent(ProblemMarkers::clear);
  }

  private void write(Path target) {
    ShipFiles.save(ship, target);
    stamp = stamp(target);
    commands.markSaveLocation();
    for (IFile written :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(target.toUri())) {
      try {
        written.refreshLocal(IResource.DEPTH_ZERO, null);
      } catch (CoreException e) {
        Ui.log(e);
      }
    }
    movedTo(target);
  }

  void movedTo(Path target) {
    ShipDocuments.register(this, target);
    path = target;
    changed();
  }

  /** Drops unsaved edits and the undo history. A file that cannot be read changes nothing. */
  public void reload() {
    String read = stamp(path);
    InPlace.replace(ship, ShipFiles.load(path));
    if (!read.equals(stamp)) {
      // The workspace refuses to rename or move what it has not seen change.
      Reports.refresh(path);
    }
    stamp = read;
    commands.flush();
    changed();
  }

  public void editorOpened() {
    editors++;
  }

  public boolean hasEditor() {
    return editors > 0;
  }

  /** Unsaved edits go with the last editor, even if the file can no longer be read. */
  public void editorClosed() {
    editors--;
    if (hasEditor() || !isDirty() && disk() != Disk.MISSING) {
      return;
    }
    try {
      reload();
    } catch (InputException e) {
      ShipDocuments.forget(this);
    }
  }

  public Disk disk() {
    String now = stamp(path);
    if (now.isEmpty()) {
      return Disk.MISSING;
    }
    return now.equals(stamp) ? Disk.SAME : Disk.CHANGED;
  }

  /** Reloads a file that has changed, unless that would lose edits. */
  public void catchUpWithDisk() {
    if (!isDirty() && disk() != Disk.SAME) {
      reload();
    }
  }

  private void changed() {
    listeners.fire();
    ShipDocuments.changed(this);
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.lastModifiedTime() + " " + attributes.size();
    } catch (IOException e) {
      return "";
    }
  }
}
