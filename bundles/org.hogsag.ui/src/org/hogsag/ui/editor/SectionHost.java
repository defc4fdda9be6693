package org.hogsag.ui.editor;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPartSite;
import org.hogsag.ui.Ids;
import org.hogsag.ui.edits.Selection;
import org.hogsag.ui.kit.Ui;
import org.hogsag.ui.session.SectionSession;

/**
 * Holds the pane of whichever section a part shows, gives the workbench its selection as model
 * objects, and owns the context menu.
 */
final class SectionHost implements ISelectionProvider {
  private final Composite control;
  private final MenuManager menu = new MenuManager();
  private final ListenerList<ISelectionChangedListener> listeners = new ListenerList<>();
  private SectionSession session;
  private SectionPane pane;
  private ISelection published = StructuredSelection.EMPTY;
  private Selection picked = Selection.NONE;
  private boolean elementShown;

  SectionHost(Composite parent, IWorkbenchPartSite site) {
    control = new Composite(parent, SWT.NONE);
    control.setLayout(new FillLayout());
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(manager -> session().ifPresent(shown -> SectionMenu.fill(manager, shown)));
    if (site instanceof IEditorSite editorSite) {
      // Without the editor's input, which would bring in Team, Compare With and the like.
      editorSite.registerContextMenu(menu, this, false);
    } else {
      site.registerContextMenu(menu, this);
    }
  }

  Composite control() {
    return control;
  }

  Optional<SectionSession> session() {
    return Optional.ofNullable(session);
  }

  Optional<SectionPane> pane() {
    return Optional.ofNullable(pane);
  }

  /** Null for no section. */
  void show(@Nullable SectionSession shown) {
    if (shown == session) {
      return;
    }
    session = shown;
    boolean hadFocus = pane != null && pane.viewer().getControl().isFocusControl();
    pane().ifPresent(SectionPane::dispose);
    pane = shown == null ? null : new SectionPane(control, shown, menu);
    if (shown != null) {
      shown.onChange(pane, this::publish);
    }
    control.layout();
    if (hadFocus && pane != null) {
      pane.setFocus();
    }
    publish();
  }

  @Override
  public ISelection getSelection() {
    return new StructuredSelection(
        session().map(SectionSession::selectionOrSection).orElse(List.of()));
  }

  @Override
  public void setSelection(ISelection selection) {
    if (session != null && selection instanceof IStructuredSelection objects) {
      session.select(
          Stream.of(objects.toArray())
              .filter(EObject.class::isInstance)
              .map(EObject.class::cast)
              .toList());
    }
  }

  @Override
  public void addSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.add(listener);
  }

  @Override
  public void removeSelectionChangedListener(ISelectionChangedListener listener) {
    listeners.remove(listener);
  }

  private void publish() {
    ISelection selection = getSelection();
    boolean element = session != null && session.hasElementSelected();
    boolean changed = !selection.equals(published);
    published = selection;
    if (changed) {
      listeners.forEach(
          listener -> listener.selectionChanged(new SelectionChangedEvent(this, selection)));
    }
    Selection now = session().map(SectionSession::picked).orElse(Selection.NONE);
    if (element && !elementShown) {
      Ui.reveal(Ids.ELEMENT_VIEW);
    } else if (!element && !now.isEmpty() && !now.equals(picked)) {
      Ui.bringForward(IPageLayout.ID_PROP_SHEET);
    }
    elementShown = element;
    picked = now;
  }
}
