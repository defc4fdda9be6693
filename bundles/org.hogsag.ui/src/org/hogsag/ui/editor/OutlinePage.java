package org.hogsag.ui.editor;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.hogsag.model.ship.MeshingSettings;
import org.hogsag.model.ship.Section;
import org.hogsag.model.ship.Ship;
import org.hogsag.model.ship.Vertex;
import org.hogsag.ui.Ids;
import org.hogsag.ui.document.ShipDocument;
import org.hogsag.ui.document.UndoActions;
import org.hogsag.ui.kit.Actions;
import org.hogsag.ui.navigator.ShipLabels;
import org.hogsag.ui.session.CurrentSection;
import org.hogsag.ui.session.SectionSession;

/** The sections of a ship and what they hold. It shares the drawing's selection. */
final class OutlinePage extends ContentOutlinePage {
  private final ShipDocument document;
  private boolean refreshing;

  OutlinePage(ShipDocument document) {
    this.document = document;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    TreeViewer tree = getTreeViewer();
    tree.setContentProvider(new Content());
    tree.setLabelProvider(new ShipLabels());
    tree.setAutoExpandLevel(2);
    tree.setInput(document.ship());
    document.onChange(getControl(), () -> quietly(tree::refresh));
    CurrentSection.onChange(getControl(), this::followSelection);
    MenuManager menu = new MenuManager();
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        manager -> session().ifPresent(session -> SectionMenu.fill(manager, session)));
    getControl().setMenu(menu.createContextMenu(getControl()));
    getSite().registerContextMenu(Ids.BUNDLE + ".outline", menu, tree);
    IActionBars bars = getSite().getActionBars();
    IAction delete =
        Actions.global(
            ActionFactory.DELETE, "&Delete", () -> session().ifPresent(SectionMenu::delete));
    bars.setGlobalActionHandler(delete.getId(), delete);
    UndoActions.install(bars, getControl(), () -> Optional.of(document));
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    List<EObject> selected = selected();
    if (!refreshing && !selected.isEmpty()) {
      EObject section = selected.get(0);
      while (!(section instanceof Section)) {
        section = section.eContainer();
      }
      SectionSession session = SectionSession.of((Section) section);
      session.select(selected);
      CurrentSection.set(session);
    }
  }

  private Optional<SectionSession> session() {
    return CurrentSection.get().filter(session -> session.section().getShip() == document.ship());
  }

  private List<EObject> selected() {
    return Stream.of(getTreeViewer().getStructuredSelection().toArray())
        .map(EObject.class::cast)
        .toList();
  }

  private void followSelection() {
    session()
        .map(
            session ->
                session.picked().isEmpty() ? session.selectionOrSection() : session.selection())
        .filter(selection -> !new HashSet<>(selection).equals(new HashSet<>(selected())))
        .ifPresent(
            selection ->
                quietly(
                    () -> getTreeViewer().setSelection(new StructuredSelection(selection), true)));
  }

  private void quietly(Runnable change) {
    refreshing = true;
    try {
      change.run();
    } finally {
      refreshing = false;
    }
  }

  private static final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object ship) {
      return ((Ship) ship).getSections().toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return ((EObject) parent)
          .eContents().stream()
              .filter(child -> !(child instanceof Vertex || child instanceof MeshingSettings))
              .toArray();
    }

    @Override
    public @Nullable Object getParent(Object child) {
      return ((EObject) child).eContainer();
    }

    @Override
    public boolean hasChildren(Object parent) {
      return getChildren(parent).length > 0;
    }
  }
}
