package org.hogsag.ui.navigator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.jface.viewers.Viewer;
import org.hogsag.core.InputException;
import org.hogsag.model.ship.Hold;
import org.hogsag.model.ship.Ship;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.document.ShipDocuments;
import org.hogsag.ui.kit.Ui;

/** The children of a ship file. They are the objects that its editor changes. */
public final class ShipContent implements ITreeContentProvider {
  /** Stands under a file that cannot be read. */
  record Unreadable(IFile file, String cause) {}

  /** The folder of a ship's holds. */
  record Holds(Ship ship) {}

  private final Map<IFile, List<String>> shown = new HashMap<>();
  private Viewer viewer;

  @Override
  public void inputChanged(Viewer newViewer, Object oldInput, Object newInput) {
    if (viewer == null && newViewer != null) {
      viewer = newViewer;
      ShipDocuments.onChange(viewer.getControl(), () -> Ui.later(this::refreshChanged));
    }
  }

  @Override
  public Object[] getElements(Object input) {
    return getChildren(input);
  }

  @Override
  public Object[] getChildren(Object parent) {
    if (parent instanceof Holds holds) {
      return holds.ship.getHolds().toArray();
    }
    if (parent instanceof IFile file && ShipDocuments.isShipFile(file)) {
      shown.put(file, outline(file));
      return children(file).toArray();
    }
    return new Object[0];
  }

  @Override
  public @Nullable Object getParent(Object child) {
    if (child instanceof Unreadable unreadable) {
      return unreadable.file;
    }
    if (child instanceof Hold hold && hold.getShip() != null) {
      return new Holds(hold.getShip());
    }
    EObject part =
        child instanceof Holds holds ? holds.ship : child instanceof EObject object ? object : null;
    return part == null ? null : ShipDocument.of(part).flatMap(ShipDocument::file).orElse(null);
  }

  @Override
  public boolean hasChildren(Object parent) {
    return parent instanceof Holds
        || parent instanceof IFile file && ShipDocuments.isShipFile(file);
  }

  private static List<Object> children(IFile file) {
    try {
      Ship ship = ShipDocuments.open(file).ship();
      List<Object> children = new ArrayList<>(ship.getSections());
      if (!ship.getHolds().isEmpty()) {
        children.add(new Holds(ship));
      }
      return children;
    } catch (InputException e) {
      return List.of(
          new Unreadable(file, e.getMessage().replace(file.getLocation() + "", file.getName())));
    }
  }

  /** Changes whenever the tree under the file would. */
  private static List<String> outline(IFile file) {
    ShipLabels labels = new ShipLabels();
    return children(file).stream()
        .flatMap(
            child ->
                child instanceof Holds holds ? holds.ship.getHolds().stream() : Stream.of(child))
        .map(child -> labels.getText(child) + " " + child.hashCode())
        .toList();
  }

  private void refreshChanged() {
    shown.keySet().removeIf(file -> !file.exists());
    for (IFile file : List.copyOf(shown.keySet())) {
      List<String> now = outline(file);
      if (!now.equals(shown.put(file, now)) && !viewer.getControl().isDisposed()) {
        ((StructuredViewer) viewer).refresh(file);
      }
    }
  }
}
