package org.hogsag.ui;

import java.util.List;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The drawing in the middle, its curve and its properties to the right, and tables below. */
public final class Perspective implements IPerspectiveFactory {
  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    layout
        .createFolder("left", IPageLayout.LEFT, 0.15f, editors)
        .addView(IPageLayout.ID_PROJECT_EXPLORER);
    layout
        .createFolder("outline", IPageLayout.BOTTOM, 0.36f, "left")
        .addView(IPageLayout.ID_OUTLINE);
    layout.createFolder("results", IPageLayout.RIGHT, 0.69f, editors).addView(Ids.RESULTS_VIEW);
    IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.52f, "results");
    details.addView(IPageLayout.ID_PROP_SHEET);
    details.addView(Ids.ELEMENT_VIEW);
    details.addView(Ids.WORKING_VIEW);
    IFolderLayout tables = layout.createFolder("tables", IPageLayout.BOTTOM, 0.72f, editors);
    List.of(
            Ids.CHECKS_VIEW,
            Ids.PLATES_VIEW,
            Ids.LONGITUDINALS_VIEW,
            Ids.GIRDER_VIEW,
            IPageLayout.ID_PROBLEM_VIEW)
        .forEach(tables::addView);
    tables.addPlaceholder("*");
    List.of(
            Ids.RESULTS_VIEW,
            Ids.CHECKS_VIEW,
            Ids.WORKING_VIEW,
            Ids.ELEMENT_VIEW,
            Ids.PLATES_VIEW,
            Ids.LONGITUDINALS_VIEW,
            Ids.GIRDER_VIEW,
            IPageLayout.ID_PROP_SHEET,
            IPageLayout.ID_OUTLINE,
            IPageLayout.ID_PROBLEM_VIEW,
            IPageLayout.ID_PROJECT_EXPLORER,
            IPageLayout.ID_PROGRESS_VIEW)
        .forEach(layout::addShowViewShortcut);
  }
}
