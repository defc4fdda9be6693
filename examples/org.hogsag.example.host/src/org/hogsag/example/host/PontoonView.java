package org.hogsag.example.host;

import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.part.ViewPart;

/** Lists three invented pontoons. Its context menu is empty until other plug-ins add to it. */
public final class PontoonView extends ViewPart {
  public static final String ID = "org.hogsag.example.host.pontoons";

  private TableViewer viewer;

  @Override
  public void createPartControl(Composite parent) {
    viewer = new TableViewer(parent, SWT.SINGLE);
    add(new Pontoon("Harbour pontoon", new Pontoon.Design(12, 3, 1.8, 0.6, 140, 235), 10));
    add(new Pontoon("Crane barge", new Pontoon.Design(24, 6, 2.4, 0.6, 200, 355), 14));
    add(
        new Pontoon(
            "Tank barge",
            new Pontoon.Design(18, 9, 2.5, 0.75, 200, 235),
            14,
            new Pontoon.Service(100, 6, 0.95, 5)));
    MenuManager menu = new MenuManager();
    menu.add(new GroupMarker(IWorkbenchActionConstants.MB_ADDITIONS));
    viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
    getSite().registerContextMenu(menu, viewer);
    getSite().setSelectionProvider(viewer);
  }

  public void add(Object object) {
    viewer.add(object);
  }

  @Override
  public void setFocus() {
    viewer.getControl().setFocus();
  }
}
