package org.hogsag.ui.document;

import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Widget;
import org.hogsag.core.InputException;
import org.hogsag.ui.Ids;
import org.hogsag.ui.kit.Listeners;
import org.hogsag.ui.kit.Ui;

/** The documents in memory, one for each file. They follow changes in the workspace. */
public final class ShipDocuments {
  private static final Map<Path, ShipDocument> OPEN = new ConcurrentHashMap<>();
  private static final Listeners LISTENERS = new Listeners();

  static {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> resourceChanged(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
  }

  private ShipDocuments() {}

  public static boolean isShipFile(IFile file) {
    return Ids.FILE_EXTENSION.equalsIgnoreCase(file.getFileExtension());
  }

  /** Throws {@link InputException} if the file cannot be read. */
  public static ShipDocument open(IFile file) {
    return open(location(file));
  }

  static Path location(IFile file) {
    IPath location = file.getLocation();
    if (location == null) {
      throw new InputException(file.getFullPath() + " is not on a local disk.");
    }
    return location.toPath();
  }

  /** Throws {@link InputException} if the file cannot be read. */
  public static ShipDocument open(Path file) {
    Path key = file.toAbsolutePath().normalize();
    ShipDocument document = OPEN.get(key);
    if (document == null) {
      document = new ShipDocument(key);
      OPEN.put(key, document);
      ProblemMarkers.update(document);
    } else {
      document.catchUpWithDisk();
    }
    return document;
  }

  /** Calls the listener when any document or ship file has changed, while the widget lives. */
  public static void onChange(Widget owner, Runnable listener) {
    LISTENERS.add(owner, listener);
  }

  static void changed(ShipDocument document) {
    ProblemMarkers.update(document);
    LISTENERS.fire();
  }

  static void register(ShipDocument document, Path file) {
    forget(document);
    OPEN.put(file, document);
  }

  static void forget(ShipDocument document) {
    OPEN.values().remove(document);
  }

  private static void resourceChanged(IResourceDelta delta) {
    for (IResourceDelta child : delta.getAffectedChildren()) {
      resourceChanged(child);
    }
    if (!(delta.getResource() instanceof IFile file) || !isShipFile(file)) {
      return;
    }
    if ((delta.getFlags() & IResourceDelta.MOVED_TO) != 0) {
      // The files of a renamed project have no location any more.
      IPath from =
          Objects.requireNonNullElse(
              file.getLocation(),
              file.getWorkspace().getRoot().getLocation().append(file.getFullPath()));
      IPath to = file.getWorkspace().getRoot().getFile(delta.getMovedToPath()).getLocation();
      ShipDocument moved = OPEN.get(from.toPath());
      if (moved != null && to != null) {
        Ui.later(() -> moved.movedTo(to.toPath()));
      }
    } else if (delta.getFlags() != IResourceDelta.MARKERS) {
      Ui.later(
          () -> {
            OPEN.values()
                .removeIf(each -> !each.hasEditor() && each.disk() == ShipDocument.Disk.MISSING);
            LISTENERS.fire();
          });
    }
  }
}
