package org.hogsag.ui.session;

import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.hogsag.ui.Ids;
import org.hogsag.ui.document.UndoActions;
import org.hogsag.ui.fields.PropertiesPage;
import org.hogsag.ui.help.Help;
import org.hogsag.ui.help.Topic;
import org.hogsag.ui.kit.Widgets;

/** A view of the current section. It shows a hint while there is none. */
public abstract class SessionView extends ViewPart {
  private final StackLayout stack = new StackLayout();
  private Control content;
  private Composite blank;
  private Label hint;

  /** Makes the view's one control. */
  protected abstract Control createContent(Composite parent);

  /** Called whenever the current section, or anything about it, has changed. */
  protected abstract void show(SectionSession session);

  /** Where F1 leads. */
  protected Topic helpTopic() {
    return Topic.RESULTS;
  }

  /** What to say in the place of the content; empty to show the content. */
  protected String hint(SectionSession session) {
    return "";
  }

  @Override
  public final void createPartControl(Composite parent) {
    Composite root = new Composite(parent, SWT.NONE);
    root.setLayout(stack);
    Help.attach(root, helpTopic());
    blank = new Composite(root, SWT.NONE);
    GridLayoutFactory.swtDefaults().margins(12, 12).applyTo(blank);
    hint = Widgets.paragraph(blank);
    content = createContent(root);
    getSite().getService(IContextService.class).activateContext(Ids.EDITOR_CONTEXT);
    UndoActions.install(getViewSite().getActionBars(), root, CurrentSection::document);
    CurrentSection.onChange(root, this::refresh);
    refresh();
  }

  @Override
  public void setFocus() {
    stack.topControl.setFocus();
  }

  @Override
  @NonNullByDefault({})
  public <T> T getAdapter(Class<T> type) {
    return type == IPropertySheetPage.class
        ? type.cast(new PropertiesPage())
        : super.getAdapter(type);
  }

  protected final void refresh() {
    Optional<SectionSession> session = CurrentSection.get();
    String text =
        session
            .map(this::hint)
            .orElse("Open a ship, or right-click a section and choose Run HULS.");
    Widgets.setText(hint, text);
    Control top = text.isEmpty() ? content : blank;
    if (stack.topControl != top) {
      stack.topControl = top;
      top.getParent().layout();
    }
    if (text.isEmpty()) {
      session.ifPresent(this::show);
    }
  }
}
