package org.hogsag.ui.fields;

import java.util.List;
import java.util.Locale;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.views.properties.IPropertySheetEntry;
import org.eclipse.ui.views.properties.PropertySheetPage;
import org.eclipse.ui.views.properties.PropertySheetSorter;
import org.hogsag.ui.document.UndoActions;
import org.hogsag.ui.kit.Revision;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.SectionSession;

/**
 * The Properties view's page. It shows the selection of the current section, wherever it is made.
 */
public final class PropertiesPage extends PropertySheetPage {
  private List<EObject> shown = List.of();
  private Revision revision;

  public PropertiesPage() {
    setSorter(
        new PropertySheetSorter() {
          @Override
          public int compare(IPropertySheetEntry a, IPropertySheetEntry b) {
            return 0;
          }

          @Override
          public int compareCategories(String a, String b) {
            return Integer.compare(rank(a), rank(b));
          }
        });
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    Tree tree = (Tree) getControl();
    // The page's own layout gives the names too little room, and does so only once.
    tree.addListener(SWT.Resize, event -> Ui.later(() -> shareWidth(tree)));
    // A cell editor must finish before the tree under it is rebuilt.
    CurrentSection.onChange(getControl(), () -> Ui.later(this::update));
    update();
  }

  @Override
  public void setActionBars(IActionBars actionBars) {
    super.setActionBars(actionBars);
    UndoActions.install(actionBars, getControl(), CurrentSection::document);
  }

  @Override
  public void selectionChanged(IWorkbenchPart part, ISelection selection) {
    update();
  }

  private void update() {
    if (getControl() == null || getControl().isDisposed()) {
      return;
    }
    List<EObject> selection =
        CurrentSection.get().map(SectionSession::selectionOrSection).orElse(List.of());
    if (selection.equals(shown) && (selection.isEmpty() || revision.isCurrent())) {
      return;
    }
    shown = selection;
    // Entries are kept by id, so they would keep the category and the editor of another selection.
    super.selectionChanged(null, StructuredSelection.EMPTY);
    if (!selection.isEmpty()) {
      revision = Revision.of(selection.get(0));
      super.selectionChanged(null, new StructuredSelection(new SelectionProperties(selection)));
    }
  }

  private static void shareWidth(Tree tree) {
    if (!tree.isDisposed()) {
      int width = tree.getClientArea().width;
      tree.getColumn(0).setWidth(width * 55 / 100);
      tree.getColumn(1).setWidth(width * 43 / 100);
    }
  }

  private static int rank(String category) {
    String words = category.toLowerCase(Locale.ROOT);
    if (words.contains("strake")) {
      return 0;
    }
    return words.contains("plate") ? 1 : 2;
  }
}
