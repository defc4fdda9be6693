package org.hogsag.ui.navigator;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;

/** Keeps sections and holds in the order of the file. */
public final class FileOrder extends ViewerComparator {
  @Override
  public int compare(Viewer viewer, Object one, Object other) {
    return Integer.compare(place(one), place(other));
  }

  private static int place(Object child) {
    return child instanceof EObject part && part.eContainer() != null
        ? part.eContainer().eContents().indexOf(part)
        : Integer.MAX_VALUE;
  }
}
